/** The records of COLR version 1. Those that can vary are read at their defaults. */

import {
  aroundPoint,
  rotation,
  scaling,
  skewing,
  translation,
  type Matrix,
} from '../../../geometry/matrix.js';

/** A format that can vary has the number after that of its plain form. */
export const PAINT = {
  layers: 1,
  solid: 2,
  linear: 4,
  radial: 6,
  glyph: 10,
  colorGlyph: 11,
  transform: 12,
  translate: 14,
  scale: 16,
  uniformScale: 20,
  rotate: 24,
  composite: 32,
} as const;

/** Where an offset of three bytes in a paint points. */
export function paintAfter(colr: DataView, paint: number, field = 1): number {
  return paint + (colr.getUint32(paint + field - 1) & 0xffffff);
}

export function fractionAt(colr: DataView, at: number): number {
  return colr.getInt16(at) / 0x4000;
}

/** For the formats from `transform` up to `composite`. */
export function transformOf(colr: DataView, at: number): Matrix {
  const format = colr.getUint8(at) & ~1;
  if (format === PAINT.transform) {
    const start = paintAfter(colr, at, 4);
    const [a, b, c, d, e, f] = [0, 4, 8, 12, 16, 20].map(
      (to) => colr.getInt32(start + to) / 0x10000,
    );
    return { a, b, c, d, e, f };
  }
  if (format === PAINT.translate) return translation(colr.getInt16(at + 4), colr.getInt16(at + 6));
  // Each of the rest is followed by a format that adds a centre.
  const [kind, hasCenter] = [format & ~2, (format & 2) !== 0];
  const count = kind === PAINT.uniformScale || kind === PAINT.rotate ? 1 : 2;
  const [first, last] = [fractionAt(colr, at + 4), fractionAt(colr, at + 2 + 2 * count)];
  const turned = (): Matrix =>
    kind === PAINT.rotate ? rotation(180 * first) : skewing(-180 * first, 180 * last);
  const matrix = kind <= PAINT.uniformScale ? scaling(first, last) : turned();
  if (!hasCenter) return matrix;
  const center = at + 4 + 2 * count;
  return aroundPoint(matrix, { x: colr.getInt16(center), y: colr.getInt16(center + 2) });
}
