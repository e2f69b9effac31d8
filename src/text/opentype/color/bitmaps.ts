/** Glyphs that are PNG pictures. The largest is taken, since a face knows no size. */

import type { GlyphLayer } from '../../face.js';
import { tagAt } from '../container.js';
import type { ParsedFont } from '../parsed-font.js';

/** In pixels, with y pointing up from the baseline. */
interface StrikePicture {
  readonly png: DataView;
  readonly pixelsPerEm: number;
  readonly left: number;
  readonly bottom: number;
}

interface PictureRecord {
  readonly format: number;
  /** In CBDT. */
  readonly start: number;
  /** Where CBLC has the metrics, for a format that leaves them out. */
  readonly sharedMetrics: number;
}

const MOST_STRIKES = 64;
const LARGEST_SIDE = 2048;
/** How many bytes of metrics precede the picture, in each of the formats for PNG. */
const METRICS_SIZES = new Map([[17, 5], [18, 8], [19, 0]]); // prettier-ignore

export function bitmapOf(font: ParsedFont, id: number): GlyphLayer | undefined {
  const picture = pictureInCbdt(font, id) ?? pictureInSbix(font, id);
  if (picture === undefined) return undefined;
  const { png, pixelsPerEm, left, bottom } = picture;
  const [width, height] = [png.getUint32(16), png.getUint32(20)];
  const hasSize = [width, height].every((side) => side > 0 && side <= LARGEST_SIDE);
  if (tagAt(png, 0) !== '\x89PNG' || !hasSize || pixelsPerEm === 0) {
    throw new RangeError('the picture of a glyph is damaged');
  }
  const scale = font.unitsPerEm / pixelsPerEm;
  return {
    kind: 'bitmap',
    png: new Uint8Array(png.buffer, png.byteOffset, png.byteLength),
    box: {
      x: left * scale,
      y: -(bottom + height) * scale,
      width: width * scale,
      height: height * scale,
    },
  };
}

function partOf(table: DataView, start: number, length: number): DataView {
  if (start + length > table.byteLength) throw new RangeError('a picture lies outside its table');
  return new DataView(table.buffer, table.byteOffset + start, length);
}

/** https://learn.microsoft.com/typography/opentype/spec/cbdt */
function pictureInCbdt({ stream }: ParsedFont, id: number): StrikePicture | undefined {
  const [index, data] = [stream.table('CBLC'), stream.table('CBDT')];
  if (index === undefined || data === undefined) return undefined;
  const sizeOf = (strike: number): number => index.getUint8(strike + 45);
  const length = Math.min(index.getUint32(4), MOST_STRIKES);
  const strikes = Array.from({ length }, (_, strike) => 8 + 48 * strike);
  for (const strike of strikes.sort((a, b) => sizeOf(b) - sizeOf(a))) {
    stream.allowance.spend(index.getUint32(strike + 8));
    const record = recordInStrike(index, strike, id);
    const metricsSize = METRICS_SIZES.get(record?.format ?? 0);
    if (record === undefined || metricsSize === undefined) continue;
    const { start, sharedMetrics } = record;
    const metrics = metricsSize > 0 ? partOf(data, start, 4) : partOf(index, sharedMetrics, 4);
    return {
      png: partOf(data, start + metricsSize + 4, data.getUint32(start + metricsSize)),
      pixelsPerEm: sizeOf(strike),
      left: metrics.getInt8(2),
      bottom: metrics.getInt8(3) - metrics.getUint8(0),
    };
  }
  return undefined;
}

/** https://learn.microsoft.com/typography/opentype/spec/eblc#indexsubtables */
function recordInStrike(index: DataView, strike: number, id: number): PictureRecord | undefined {
  const list = index.getUint32(strike);
  for (let range = 0; range < index.getUint32(strike + 8); range++) {
    const at = list + 8 * range;
    if (id < index.getUint16(at) || id > index.getUint16(at + 2)) continue;
    const header = list + index.getUint32(at + 4);
    const [from, to] = spanIn(index, header, id, id - index.getUint16(at));
    if (to <= from) return undefined;
    const start = index.getUint32(header + 4) + from;
    return { format: index.getUint16(header + 2), start, sharedMetrics: header + 12 };
  }
  return undefined;
}

function spanIn(index: DataView, header: number, id: number, place: number): number[] {
  const [format, body] = [index.getUint16(header), header + 8];
  const span = (at: number, offsetOf: (at: number) => number): number[] =>
    at < 0 ? [0, 0] : [offsetOf(at), offsetOf(at + 1)];
  const placeInList = (count: number, stride: number): number => {
    const length = Math.min(index.getUint32(count), 0xffff);
    for (let at = 0; at < length; at++)
      if (index.getUint16(count + 4 + stride * at) === id) return at;
    return -1;
  };
  const evenly = (at: number): number => at * index.getUint32(body);
  if (format === 1) return span(place, (at) => index.getUint32(body + 4 * at));
  if (format === 2) return span(place, evenly);
  if (format === 3) return span(place, (at) => index.getUint16(body + 2 * at));
  if (format === 4) return span(placeInList(body, 4), (at) => index.getUint16(body + 6 + 4 * at));
  return span(placeInList(body + 12, 2), evenly);
}

/** https://learn.microsoft.com/typography/opentype/spec/sbix */
function pictureInSbix({ stream }: ParsedFont, id: number): StrikePicture | undefined {
  const sbix = stream.table('sbix');
  if (sbix === undefined) return undefined;
  const length = Math.min(sbix.getUint32(4), MOST_STRIKES);
  const strikes = Array.from({ length }, (_, strike) => sbix.getUint32(8 + 4 * strike));
  for (const strike of strikes.sort((a, b) => sbix.getUint16(b) - sbix.getUint16(a))) {
    const dataOf = (glyph: number): DataView | undefined => {
      const [from, to] = [4, 8].map((at) => sbix.getUint32(strike + at + 4 * glyph));
      return to > from ? partOf(sbix, strike + from, to - from) : undefined;
    };
    let data = dataOf(id);
    if (data && tagAt(data, 4) === 'dupe') data = dataOf(data.getUint16(8));
    if (data === undefined || tagAt(data, 4) !== 'png ') continue;
    const png = partOf(data, 8, data.byteLength - 8);
    return {
      png,
      pixelsPerEm: sbix.getUint16(strike),
      left: data.getInt16(0),
      bottom: data.getInt16(2),
    };
  }
  return undefined;
}
