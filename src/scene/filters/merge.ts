/** https://drafts.fxtf.org/filter-effects-1/#feMergeElement */

import { intersect, unite } from './area.js';
import type { Operation } from './operation.js';
import { createRaster, indexIn, scaleByte, type ColorSpace, type Raster } from './raster.js';

export function merge(space: ColorSpace): Operation {
  return {
    space,
    extent: unite,
    run(layers, area) {
      const result = createRaster(area, space);
      for (const layer of layers) drawOver(result, layer);
      return result;
    },
  };
}

export function drawOver(backdrop: Raster, layer: Raster): void {
  const { x, y, width, height } = intersect(backdrop.area, layer.area);
  const source = layer.data;
  const target = backdrop.data;
  for (let row = y; row < y + height; row++) {
    let from = indexIn(layer.area, x, row) * 4;
    let to = indexIn(backdrop.area, x, row) * 4;
    for (const end = from + width * 4; from < end; from += 4, to += 4) {
      const rest = 255 - source[from + 3];
      if (rest === 255) continue;
      target[to] = source[from] + scaleByte(target[to], rest);
      target[to + 1] = source[from + 1] + scaleByte(target[to + 1], rest);
      target[to + 2] = source[from + 2] + scaleByte(target[to + 2], rest);
      target[to + 3] = source[from + 3] + scaleByte(target[to + 3], rest);
    }
  }
}
