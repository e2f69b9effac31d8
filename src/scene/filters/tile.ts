/** https://drafts.fxtf.org/filter-effects-1/#feTileElement */

import type { Box } from '../../geometry/box.js';
import { EVERYWHERE, isEmpty } from './area.js';
import { TRANSPARENT, type Operation } from './operation.js';
import { createRaster, indexIn, pixelsOf, type Raster } from './raster.js';

/** Brings a coordinate into the `size` pixels from `start` on. */
export type EdgeRule = (value: number, start: number, size: number) => number;

export const wrap: EdgeRule = (value, start, size) =>
  start + ((((value - start) % size) + size) % size);

export function tiling(tile: Box): Operation {
  if (isEmpty(tile)) return TRANSPARENT;
  return {
    extent: () => EVERYWHERE,
    needs: (area) => wrappedPart(area, tile),
    run: ([input], area) => extend(input, tile, area, wrap),
  };
}

/** The part of a tile that its repetitions show in `area`. */
export function wrappedPart(area: Box, tile: Box): Box {
  const x = wrap(area.x, tile.x, tile.width);
  const y = wrap(area.y, tile.y, tile.height);
  return {
    ...tile,
    ...(x + area.width <= tile.x + tile.width && { x, width: area.width }),
    ...(y + area.height <= tile.y + tile.height && { y, height: area.height }),
  };
}

/** Fills `area` with what `input` has within `tile`, continued beyond the tile by `rule`. */
export function extend(input: Raster, tile: Box, area: Box, rule: EdgeRule): Raster {
  const result = createRaster(area, input.space);
  const source = pixelsOf(input);
  const target = pixelsOf(result);
  const { x: left, y: top, width, height } = input.area;
  const columns = new Int32Array(area.width).map(
    (_, column) => rule(area.x + column, tile.x, tile.width) - left,
  );
  for (let row = 0; row < area.height; row++) {
    const y = rule(area.y + row, tile.y, tile.height);
    if (y < top || y >= top + height) continue;
    const from = indexIn(input.area, left, y);
    for (let column = 0, to = row * area.width; column < columns.length; column++, to++) {
      const x = columns[column];
      if (x >= 0 && x < width) target[to] = source[from + x];
    }
  }
  return result;
}
