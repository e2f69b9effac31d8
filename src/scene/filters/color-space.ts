/** https://drafts.fxtf.org/filter-effects-1/#ColorInterpolationFiltersProperty */

import { obtain } from '../../core/maps.js';
import type { Rgba } from '../../values/color/color.js';
import { SRGB_TRANSFER } from '../../values/color/gamuts.js';
import { createRaster, scaleByte, type ColorSpace, type Raster } from './raster.js';

/** For each space, the value in it of a premultiplied value in the other, at `alpha << 8 | value`. */
const TABLES = new Map<ColorSpace, Uint8Array>();

export function convertRaster(raster: Raster, space: ColorSpace): Raster {
  if (raster.space === space || raster.space === undefined) return raster;
  const table = obtain(TABLES, space, () => buildTable(space));
  const result = createRaster(raster.area, space);
  const from = raster.data;
  const to = result.data;
  let colors = 0;
  for (let at = 0; at < from.length; at += 4) {
    const alpha = from[at + 3];
    if (alpha === 0) continue;
    const row = alpha << 8;
    to[at] = table[row | from[at]];
    to[at + 1] = table[row | from[at + 1]];
    to[at + 2] = table[row | from[at + 2]];
    to[at + 3] = alpha;
    colors |= to[at] | to[at + 1] | to[at + 2];
  }
  // The darkest greys become black in linear light, and then only their alpha needs any work.
  return colors === 0 ? { ...result, space: undefined } : result;
}

export function convertColor(color: Rgba, space: ColorSpace): Rgba {
  if (space === 'srgb') return color;
  const [red, green, blue] = [color.red, color.green, color.blue].map((value) =>
    convertLevel(value, space),
  );
  return { red, green, blue, alpha: color.alpha };
}

function buildTable(space: ColorSpace): Uint8Array {
  const opaque = Uint8ClampedArray.from({ length: 256 }, (_, value) => convertLevel(value, space));
  const table = new Uint8Array(256 * 256);
  for (let alpha = 1; alpha < 256; alpha++) {
    for (let value = 0; value < 256; value++) {
      const straight = Math.min(255, Math.round((value * 255) / alpha));
      table[(alpha << 8) | value] = scaleByte(opaque[straight], alpha);
    }
  }
  return table;
}

/** Both values go from 0 to 255. */
export function convertLevel(level: number, to: ColorSpace): number {
  const transfer = to === 'srgb' ? SRGB_TRANSFER.encode : SRGB_TRANSFER.decode;
  return Math.round(transfer(level / 255) * 255);
}
