import { EMPTY_BOX, type Box } from '../../geometry/box.js';
import { intersect } from './area.js';

export type ColorSpace = 'srgb' | 'linearrgb';

/** Premultiplied RGBA, transparent outside its area. Once made it is shared, and never changed. */
export interface Raster {
  readonly area: Box;
  readonly data: Uint8ClampedArray;
  /** Undefined if it is all black, which is the same in both. */
  readonly space: ColorSpace | undefined;
}

export function createRaster(area: Box, space: ColorSpace | undefined): Raster {
  return { area, data: new Uint8ClampedArray(area.width * area.height * 4), space };
}

export function emptyRaster(): Raster {
  return createRaster(EMPTY_BOX, undefined);
}

/** A view in which one element is one pixel, for copying pixels whole. */
export function pixelsOf({ data }: Raster): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, data.length / 4);
}

/** The number of a pixel, counting along the rows of an area. */
export function indexIn(area: Box, x: number, y: number): number {
  return (y - area.y) * area.width + x - area.x;
}

/** The same picture, cut or padded to exactly `area`. */
export function reframe(raster: Raster, area: Box): Raster {
  const { x, y, width, height } = raster.area;
  const fits = x === area.x && y === area.y && width === area.width && height === area.height;
  return fits ? raster : copyOf(raster, area);
}

/** Like {@link reframe}, but the caller may write to the result. */
export function copyOf(raster: Raster, area: Box): Raster {
  const result = createRaster(area, raster.space);
  const shared = intersect(raster.area, area);
  for (let y = shared.y; y < shared.y + shared.height; y++) {
    const start = indexIn(raster.area, shared.x, y) * 4;
    const row = raster.data.subarray(start, start + shared.width * 4);
    result.data.set(row, indexIn(area, shared.x, y) * 4);
  }
  return result;
}

/** Tells whether any pixel had a colour other than black. */
export function premultiply(data: Uint8ClampedArray): boolean {
  let colors = 0;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    const color = data[at] | data[at + 1] | data[at + 2];
    colors |= color;
    if (alpha === 255 || color === 0) continue;
    data[at] = scaleByte(data[at], alpha);
    data[at + 1] = scaleByte(data[at + 1], alpha);
    data[at + 2] = scaleByte(data[at + 2], alpha);
  }
  return colors !== 0;
}

export function unpremultiply(data: Uint8ClampedArray): void {
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha === 255 || alpha === 0) continue;
    const factor = 255 / alpha;
    data[at] *= factor;
    data[at + 1] *= factor;
    data[at + 2] *= factor;
  }
}

/** `value * factor / 255`, rounded, without dividing. */
export function scaleByte(value: number, factor: number): number {
  const product = value * factor + 128;
  return (product + (product >> 8)) >> 8;
}
