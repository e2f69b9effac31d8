import type { Size } from '../../geometry/box.js';
import { ditherThreshold } from '../indexed/palette.js';
import type { FramePixels } from './patches.js';

const OPAQUE_BITS = 0xff << 24;
const HALF_OPAQUE = 128;
/** Neighbours in a translucent area, or in a shadow, differ by no more than this. */
const GENTLE_STEP = 24;

/**
 * Makes each pixel opaque or transparent, and tells how many of them lay in translucent areas.
 * An edge is cut where it is half covered, and keeps the shape's colour, so that no page shows a halo.
 * What is translucent is dithered, since a fade or a faint shape would otherwise be lost.
 */
export function reduceAlpha(frame: FramePixels, { width, height }: Size): number {
  let alphas: Uint8Array | undefined;
  let inAreas = 0;
  for (let index = 0; index < frame.length; index++) {
    const alpha = frame[index] >>> 24;
    if (alpha === 0 || alpha === 0xff) continue;
    alphas ??= alphasOf(frame);
    const x = index % width;
    const y = (index - x) / width;
    const left = x > 0 ? alphas[index - 1] : alpha;
    const right = x < width - 1 ? alphas[index + 1] : alpha;
    const above = y > 0 ? alphas[index - width] : alpha;
    const below = y < height - 1 ? alphas[index + width] : alpha;
    const isArea = isGentle(alpha, left, right) && isGentle(alpha, above, below);
    const isEdge = !isArea && Math.max(alpha, left, right, above, below) >= HALF_OPAQUE;
    const threshold = isEdge ? HALF_OPAQUE : 16 * ditherThreshold(x, y) + 8;
    frame[index] = alpha >= threshold ? frame[index] | OPAQUE_BITS : 0;
    if (isArea && alpha > GENTLE_STEP && alpha < 0xff - GENTLE_STEP) inAreas++;
  }
  return inAreas;
}

function isGentle(alpha: number, before: number, after: number): boolean {
  return Math.abs(alpha - before) <= GENTLE_STEP && Math.abs(alpha - after) <= GENTLE_STEP;
}

function alphasOf(frame: FramePixels): Uint8Array {
  const alphas = new Uint8Array(frame.length);
  for (let index = 0; index < frame.length; index++) alphas[index] = frame[index] >>> 24;
  return alphas;
}
