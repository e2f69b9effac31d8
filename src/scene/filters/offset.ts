/** https://drafts.fxtf.org/filter-effects-1/#feOffsetElement */

import { shift } from './area.js';
import type { Operation } from './operation.js';
import { readNumber, type Primitive } from './primitive.js';
import { reframe } from './raster.js';

/** Moves by whole pixels, which keeps the picture sharp. */
export function readOffset({ node, units }: Primitive): Operation {
  const dx = Math.round(readNumber(node, 'dx', 0) * units.a);
  const dy = Math.round(readNumber(node, 'dy', 0) * units.d);
  return {
    extent: ([input]) => shift(input, dx, dy),
    needs: (area) => shift(area, -dx, -dy),
    run: ([input], area) => reframe({ ...input, area: shift(input.area, dx, dy) }, area),
  };
}
