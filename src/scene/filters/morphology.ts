/** https://drafts.fxtf.org/filter-effects-1/#feMorphologyElement */

import type { Point } from '../../geometry/box.js';
import { clamp } from './area.js';
import type { Operation } from './operation.js';
import type { ColorSpace } from './raster.js';
import { separable, type LineFilter } from './separable.js';

/** In pixels, as in Chromium. It bounds the margin that is read. */
const MAX_RADIUS = 256;

export function morphology(
  operator: 'erode' | 'dilate',
  { x, y }: Point,
  space: ColorSpace,
): Operation {
  const sign = operator === 'dilate' ? 1 : -1;
  return separable(extreme(x, sign), extreme(y, sign), space);
}

/**
 * The greatest value in a sliding window, or with a `sign` of -1 the least. The queue holds the
 * places of the values that may yet win, best first, so each enters and leaves it once.
 */
function extreme(radius: number, sign: number): LineFilter {
  const reach = Math.round(clamp(radius, 0, MAX_RADIUS));
  let queue = new Int32Array(0);
  return {
    reach,
    apply(line, target, start, stride) {
      if (queue.length < line.length) queue = new Int32Array(line.length);
      let head = 0;
      let tail = 0;
      for (let index = 0, at = start; index < line.length; index++) {
        while (tail > head && sign * (line[index] - line[queue[tail - 1]]) >= 0) tail--;
        queue[tail++] = index;
        if (index < 2 * reach) continue;
        if (queue[head] < index - 2 * reach) head++;
        target[at] = line[queue[head]];
        at += stride;
      }
    },
  };
}
