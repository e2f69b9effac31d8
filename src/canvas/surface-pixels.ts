/**
 * The ways in which pixels enter and leave a surface. Skia frees a surface when it is resized, but
 * an `ImageData` or a pattern only between tasks, so those count until the painting ends.
 */

import { obtain } from '../core/maps.js';
import type { Tile } from './brush.js';
import type { Bitmap, Pixels, Repetition } from './context-2d.js';
import type { PaintBudget } from './paint-budget.js';
import type { Painter } from './painter.js';

const BLOCK_SIDE = 128;

/** All that one painting writes goes through one small `ImageData`. */
const blocks = new WeakMap<PaintBudget, Pixels>();
/**
 * The collector does not know how large a pattern is, and would leave gigabytes of them lying. It
 * does know of a buffer, whose pages take no memory while they are untouched.
 */
const ballast = new WeakMap<object, ArrayBuffer>();

export function freeSurface(surface: Bitmap): void {
  Object.assign(surface, { width: 1, height: 1 });
}

export function readPixels({ context, size, budget }: Painter): Pixels {
  budget.retain(size);
  return context.getImageData(0, 0, size.width, size.height);
}

/** Replaces all the pixels of a surface. */
export function writePixels({ context, size, budget }: Painter, data: Uint8ClampedArray): void {
  const block = obtain(blocks, budget, () => context.createImageData(BLOCK_SIDE, BLOCK_SIDE));
  const target = block.data;
  for (let top = 0; top < size.height; top += BLOCK_SIDE) {
    for (let left = 0; left < size.width; left += BLOCK_SIDE) {
      const rows = Math.min(BLOCK_SIDE, size.height - top);
      const length = Math.min(BLOCK_SIDE, size.width - left) * 4;
      for (let row = 0; row < rows; row++) {
        const start = ((top + row) * size.width + left) * 4;
        target.set(data.subarray(start, start + length), row * BLOCK_SIDE * 4);
      }
      context.putImageData(block, left, top);
    }
  }
}

/** Turns a surface into a tile, which has a copy of the pixels, and frees the surface. */
export function intoTile(surface: Painter, repeat: Repetition): Tile {
  const { context, bitmap, budget, size } = surface;
  budget.retain(size);
  const pattern = context.createPattern(bitmap, repeat);
  if (pattern !== null) ballast.set(pattern, new ArrayBuffer(size.width * size.height * 4));
  freeSurface(bitmap);
  return { ...size, pattern };
}
