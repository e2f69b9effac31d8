/** https://drafts.fxtf.org/filter-effects-1/#feDropShadowElement */

import type { Box, Point } from '../../geometry/box.js';
import type { Rgba } from '../../values/color/color.js';
import { shift, unite } from './area.js';
import { convertColor } from './color-space.js';
import { gaussianBlur } from './gaussian-blur.js';
import { drawOver } from './merge.js';
import type { Operation } from './operation.js';
import type { ColorSpace } from './raster.js';

export function dropShadow(
  offset: Point,
  deviation: Point,
  color: Rgba,
  space: ColorSpace,
): Operation {
  const [dx, dy] = [Math.round(offset.x), Math.round(offset.y)];
  const blur = gaussianBlur(deviation.x, deviation.y);
  // A blur spreads as far as it reads, so its extent serves in both directions.
  const withShadow = (box: Box, sign: number): Box =>
    unite([box, blur.extent([shift(box, sign * dx, sign * dy)])]);
  return {
    space,
    cost: blur.cost,
    lineCost: blur.lineCost,
    extent: ([input]) => withShadow(input, 1),
    needs: (area) => withShadow(area, -1),
    run([input], area, painter) {
      const caster = { area: shift(input.area, dx, dy), data: input.data, space: undefined };
      const shape = blur.run([caster], area, painter);
      const result = { area, data: tint(shape.data, convertColor(color, space)), space };
      drawOver(result, input);
      return result;
    },
  };
}

function tint(shape: Uint8ClampedArray, color: Rgba): Uint8ClampedArray {
  const { red, green, blue, alpha } = color;
  const result = new Uint8ClampedArray(shape.length);
  for (let at = 0; at < shape.length; at += 4) {
    if (shape[at + 3] === 0) continue;
    const coverage = (shape[at + 3] * alpha) / 255;
    result[at] = red * coverage;
    result[at + 1] = green * coverage;
    result[at + 2] = blue * coverage;
    result[at + 3] = 255 * coverage;
  }
  return result;
}
