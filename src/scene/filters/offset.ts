/** https://drafts.fxtf.org/filter-effects-1/#feOffsetElement */

import type { Point } from '../../geometry/box.js';
import { shift } from './area.js';
import type { Operation } from './operation.js';
import { reframe } from './raster.js';

/** Moves by whole pixels, which keeps the picture sharp. */
export function offset({ x, y }: Point): Operation {
  const [dx, dy] = [Math.round(x), Math.round(y)];
  return {
    extent: ([input]) => shift(input, dx, dy),
    needs: (area) => shift(area, -dx, -dy),
    run: ([input], area) => reframe({ ...input, area: shift(input.area, dx, dy) }, area),
  };
}
