/** Boxes of whole pixels. */

import {
  EMPTY_BOX,
  hasArea,
  inflateBox,
  intersectBoxes,
  roundOut,
  unionBoxes,
  type Box,
} from '../../geometry/box.js';

const FAR = 2 ** 28;
/** Keeps an edge that rounding errors have pushed just past a pixel from taking the next one. */
const TOLERANCE = 1e-3;

export const EVERYWHERE: Box = { x: -FAR, y: -FAR, width: 2 * FAR, height: 2 * FAR };

export function isEmpty(box: Box): boolean {
  return !hasArea(box);
}

export function intersect(first: Box, second: Box): Box {
  return intersectBoxes(first, second) ?? EMPTY_BOX;
}

/** Empty boxes count for nothing, wherever they lie. */
export function unite(boxes: readonly Box[]): Box {
  const filled = boxes.filter((box) => !isEmpty(box));
  return filled.length === 0 ? EMPTY_BOX : filled.reduce(unionBoxes);
}

export function grow(box: Box, x: number, y: number): Box {
  if (isEmpty(box)) return EMPTY_BOX;
  return { x: box.x - x, y: box.y - y, width: box.width + 2 * x, height: box.height + 2 * y };
}

export function shift({ x, y, width, height }: Box, dx: number, dy: number): Box {
  return { x: x + dx, y: y + dy, width, height };
}

/** The pixels that a box touches. */
export function pixelsUnder(box: Box): Box {
  return intersect(roundOut(inflateBox(intersect(box, EVERYWHERE), -TOLERANCE)), EVERYWHERE);
}

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}
