/** The script of the page that page.ts writes. */

import { bytesOfByteString } from '../../input/bytes.js';
import { listen } from './controls.js';
import { elementOf, showFailure } from './elements.js';
import type { PackedDeck, PackedFont } from './packing.js';
import { Player } from './player.js';

async function addFont({ family, descriptors, base64 }: PackedFont): Promise<void> {
  const face = new FontFace(family, bytesOfByteString(atob(base64)).slice(), descriptors);
  document.fonts.add(await face.load());
}

const deck = JSON.parse(elementOf('deck').textContent) as PackedDeck;
// Text whose font the browser refuses falls back on the next of its families.
Promise.allSettled((deck.fonts ?? []).map(addFont))
  .then(() => Player.start(deck))
  .then(listen)
  .catch(showFailure);
