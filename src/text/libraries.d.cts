import type { Bidi } from 'bidi-js';
import type * as Linebreak from 'linebreak';

export function createBidi(): Bidi;
export function linebreak(): typeof Linebreak;
