/** https://drafts.fxtf.org/filter-effects-1/#feGaussianBlurElement */

import type { Operation } from './operation.js';
import type { ColorSpace } from './raster.js';
import { separable, type LineFilter } from './separable.js';

/** In pixels, as in Chromium. It bounds the margin that a blur reads. */
const MAX_DEVIATION = 532;
/** Below this, three boxes are too coarse a likeness of the bell. */
const MIN_BOX_DEVIATION = 2;
/** Below this, no neighbour weighs enough to change a byte. */
const MIN_DEVIATION = 0.25;

export function gaussianBlur(x: number, y: number, space?: ColorSpace): Operation {
  return separable(lineBlur(x), lineBlur(y), space);
}

function lineBlur(deviation: number): LineFilter {
  if (deviation >= MIN_BOX_DEVIATION) return threeBoxes(Math.min(deviation, MAX_DEVIATION));
  return weightedSum(deviation >= MIN_DEVIATION ? bell(deviation) : [1]);
}

/** The weights from the centre outwards. */
function bell(deviation: number): number[] {
  const weights = Array.from({ length: Math.ceil(3 * deviation) + 1 }, (_, distance) =>
    Math.exp(-0.5 * (distance / deviation) ** 2),
  );
  const total = 2 * weights.reduce((sum, weight) => sum + weight) - weights[0];
  return weights.map((weight) => weight / total);
}

function weightedSum(weights: readonly number[]): LineFilter {
  const kernel = Float64Array.from(weights);
  const reach = kernel.length - 1;
  return {
    reach,
    apply(line, target, start, stride) {
      for (let index = reach, at = start; index < line.length - reach; index++, at += stride) {
        let sum = line[index] * kernel[0];
        for (let distance = 1; distance <= reach; distance++) {
          sum += (line[index - distance] + line[index + distance]) * kernel[distance];
        }
        target[at] = sum;
      }
    },
  };
}

/**
 * A box blur is a difference of running sums, so three of them are a third difference of the
 * thrice-summed line: six terms, whatever the size. The last box is odd, to keep the centre.
 */
function threeBoxes(deviation: number): LineFilter {
  const size = Math.floor((deviation * 3 * Math.sqrt(2 * Math.PI)) / 4 + 0.5);
  const odd = size | 1;
  const span = 2 * size + odd;
  const weight = 1 / (size * size * odd);
  return {
    reach: (span + 3) >> 1,
    apply(line, target, start, stride) {
      sumThrice(line);
      for (let low = 0, at = start; low + span + 3 < line.length; low++, at += stride) {
        const high = low + odd;
        const upper = line[high + 2 * size] - 2 * line[high + size] + line[high];
        const lower = line[low + 2 * size] - 2 * line[low + size] + line[low];
        target[at] = (upper - lower) * weight;
      }
    },
  };
}

function sumThrice(line: Float64Array): void {
  let once = 0;
  let twice = 0;
  let thrice = 0;
  for (let index = 0; index < line.length; index++) {
    once += line[index];
    twice += once;
    thrice += twice;
    line[index] = thrice;
  }
}
