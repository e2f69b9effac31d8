/** https://drafts.fxtf.org/filter-effects-1/#feColorMatrixElement */

import type { ColorMatrix } from '../../values/color/matrices.js';
import { EVERYWHERE } from './area.js';
import type { Operation } from './operation.js';
import { copyOf, premultiply, unpremultiply, type ColorSpace } from './raster.js';

export function colorMatrix(matrix: ColorMatrix, space: ColorSpace): Operation {
  const fillsTransparent = matrix[19] > 0;
  const weights = Float64Array.from(matrix);
  return recolor(space, fillsTransparent, (data) => {
    for (let at = 0; at < data.length; at += 4) {
      const alpha = data[at + 3];
      if (alpha === 0 && !fillsTransparent) continue;
      const red = data[at];
      const green = data[at + 1];
      const blue = data[at + 2];
      for (let channel = 0, row = 0; channel < 4; channel++, row += 5) {
        const color = weights[row] * red + weights[row + 1] * green + weights[row + 2] * blue;
        data[at + channel] = color + weights[row + 3] * alpha + weights[row + 4] * 255;
      }
    }
  });
}

/** An operation that changes each pixel by itself, in place and not premultiplied. */
export function recolor(
  space: ColorSpace,
  fillsTransparent: boolean,
  change: (data: Uint8ClampedArray) => void,
): Operation {
  return {
    space,
    cost: 3,
    extent: ([input]) => (fillsTransparent ? EVERYWHERE : input),
    run([input], area) {
      const { data } = copyOf(input, area);
      unpremultiply(data);
      change(data);
      premultiply(data);
      return { area, data, space };
    },
  };
}
