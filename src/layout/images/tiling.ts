/** Where the copies of a layer's image go: https://drafts.csswg.org/css-backgrounds-3/#background-size */

import type { Box, Size } from '../../geometry/box.js';
import type { Repetition } from '../../values/layer.js';
import { resolveLengthPercentage, type LengthPercentage } from '../../values/length.js';
import type { ImageLayer } from './layers.js';

/** What an image says of its own size. A gradient says nothing. */
export interface NaturalSize {
  readonly width?: number;
  readonly height?: number;
  /** The width over the height. */
  readonly ratio?: number;
}

/** The tiles along one axis that touch the painted area. */
export interface TileRow {
  readonly start: number;
  readonly length: number;
  /** From the start of one tile to that of the next. */
  readonly step: number;
  readonly count: number;
}

export interface Tiling {
  readonly x: TileRow;
  readonly y: TileRow;
}

type Extent = readonly [start: number, length: number];

/** The image is placed in `area`, and repeated over `painted`. Undefined if none of it shows. */
export function tilingOf(
  layer: ImageLayer,
  natural: NaturalSize,
  area: Box,
  painted: Box,
): Tiling | undefined {
  const { position, repeat } = layer;
  const { width, height } = rounded(tileSize(layer, natural, area), layer, area);
  if (!(width > 0 && height > 0 && Number.isFinite(width * height))) return undefined;
  const x = rowOf(width, position.x, repeat.x, [area.x, area.width], [painted.x, painted.width]);
  const y = rowOf(height, position.y, repeat.y, [area.y, area.height], [painted.y, painted.height]);
  return x.count > 0 && y.count > 0 ? { x, y } : undefined;
}

export function tileAt({ x, y }: Tiling, column: number, row: number): Box {
  const corner = { x: x.start + column * x.step, y: y.start + row * y.step };
  return { ...corner, width: x.length, height: y.length };
}

function tileSize({ size }: ImageLayer, natural: NaturalSize, area: Size): Size {
  if (typeof size === 'string')
    return fitted(natural, area, size === 'cover' ? Math.max : Math.min);
  const [width, height] = [area.width, area.height].map((basis, axis) =>
    size[axis] === 'auto' ? undefined : resolveLengthPercentage(size[axis], basis),
  );
  return concreteSize(natural, area, width, height);
}

/** https://drafts.csswg.org/css-images-3/#default-sizing, where `area` is the default size. */
export function concreteSize(
  natural: NaturalSize,
  area: Size,
  givenWidth?: number,
  givenHeight?: number,
): Size {
  const { ratio } = natural;
  const isAuto = (givenWidth ?? givenHeight) === undefined;
  const [width, height] = isAuto ? [natural.width, natural.height] : [givenWidth, givenHeight];
  if (width !== undefined) {
    return { width, height: height ?? (ratio ? width / ratio : (natural.height ?? area.height)) };
  }
  if (height === undefined) return fitted(natural, area, Math.min);
  return { width: ratio ? height * ratio : (natural.width ?? area.width), height };
}

function fitted({ ratio }: NaturalSize, area: Size, pick: typeof Math.min): Size {
  if (ratio === undefined) return area;
  const width = pick(area.width, area.height * ratio);
  return { width, height: width / ratio };
}

/** With `round`, a whole number of tiles fits, and a side that is `auto` follows the other. */
function rounded(tile: Size, { repeat, size }: ImageLayer, area: Size): Size {
  const scaleOf = (side: keyof Size, repetition: Repetition): number | undefined =>
    repetition === 'round'
      ? area[side] / Math.max(1, Math.round(area[side] / tile[side])) / tile[side]
      : undefined;
  const [x, y] = [scaleOf('width', repeat.x), scaleOf('height', repeat.y)];
  return {
    width: tile.width * (x ?? (size[0] === 'auto' ? y : 1) ?? 1),
    height: tile.height * (y ?? (size[1] === 'auto' ? x : 1) ?? 1),
  };
}

function rowOf(
  length: number,
  position: LengthPercentage,
  repetition: Repetition,
  [areaStart, room]: Extent,
  [from, span]: Extent,
): TileRow {
  const fitting = repetition === 'space' ? Math.floor(room / length) : 0;
  const isSpaced = fitting > 1;
  const anchor = areaStart + (isSpaced ? 0 : resolveLengthPercentage(position, room - length));
  if (repetition === 'no-repeat' || (repetition === 'space' && !isSpaced)) {
    const shows = anchor < from + span && anchor + length > from;
    return { start: anchor, length, step: length, count: Number(shows) };
  }
  const step = isSpaced ? (room - length) / (fitting - 1) : length;
  const slack = 1e-6;
  const start = anchor + (Math.floor((from - anchor - length) / step + slack) + 1) * step;
  return { start, length, step, count: Math.ceil((from + span - start) / step - slack) };
}
