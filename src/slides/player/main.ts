/** The script of the page that page.ts writes. */

import { listen } from './controls.js';
import { elementOf, showFailure } from './elements.js';
import type { PackedDeck } from './packing.js';
import { Player } from './player.js';

const deck = JSON.parse(elementOf('deck').textContent) as PackedDeck;
Player.start(deck).then(listen).catch(showFailure);
