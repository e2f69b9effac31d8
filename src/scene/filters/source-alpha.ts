import type { Operation } from './operation.js';
import { createRaster, reframe } from './raster.js';

/** Black, with the alpha of its input. */
export const SOURCE_ALPHA: Operation = {
  extent: ([input]) => input,
  run([input], area) {
    const { data } = reframe(input, area);
    const result = createRaster(area, undefined);
    for (let at = 3; at < data.length; at += 4) result.data[at] = data[at];
    return result;
  },
};
