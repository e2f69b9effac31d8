/** What the shorthands share whose values are comma-separated lists of layers. */

import { TokenType } from '../../../grammar/token-type.js';
import { Scanner } from '../../syntax/scanner.js';
import type { Longhand } from './property.js';
import { PROPERTIES } from './table.js';

const MASK_IMAGE = PROPERTIES['mask-image'];
const BACKGROUND_IMAGE = PROPERTIES['background-image'];
const BACKGROUND_COLOR = PROPERTIES['background-color'];

/** A value, or `undefined`, for each longhand of the shorthand. */
export type Layer = readonly unknown[];

/** Every initial layer is plain enough to be its own specified value. */
export type LayeredLonghand = Longhand<unknown, readonly unknown[]>;

/** Whether a longhand has an item for each image of a mask or a background. */
export function isLayerList({ id }: Longhand): boolean {
  return id > MASK_IMAGE.id && id < BACKGROUND_COLOR.id && id !== BACKGROUND_IMAGE.id;
}

export function layerImagesOf({ name }: Longhand): LayeredLonghand {
  return PROPERTIES[name.startsWith('mask') ? 'mask-image' : 'background-image'];
}

export function toLonghandLists(
  layers: readonly Layer[],
  longhands: readonly LayeredLonghand[],
): unknown[] {
  return longhands.map(({ initial }, index) =>
    layers.length === 1 && layers[0][index] === undefined
      ? undefined
      : layers.map((layer) => layer[index] ?? initial[0]),
  );
}

/** The texts of each layer. The first list says how many there are, and shorter lists repeat. */
export function splitLayers(longhands: readonly string[]): string[][] {
  const lists = longhands.map(splitAtCommas);
  return lists[0].map((_, layer) => lists.map((list) => list[layer % list.length]));
}

function splitAtCommas(text: string): string[] {
  if (!text.includes(',')) return [text];
  const scanner = new Scanner(text);
  const items: string[] = [];
  let start = 0;
  let depth = 0;
  for (let token = scanner.next(); token !== TokenType.EOF; token = scanner.next()) {
    if (token === TokenType.FUNCTION || token === TokenType.LEFT_PAREN) depth++;
    if (token === TokenType.RIGHT_PAREN) depth--;
    if (token !== TokenType.COMMA || depth > 0) continue;
    items.push(text.slice(start, scanner.getStart()));
    start = scanner.getEnd();
  }
  return [...items, text.slice(start)].map((item) => item.trim());
}
