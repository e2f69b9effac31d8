/** What a matrix does to lengths and angles. */

import { scalesOf } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';

const TOLERANCE = 1e-3;

export function largestScaleOf(matrix: Matrix): number {
  if (matrix.b === 0 && matrix.c === 0) return Math.max(Math.abs(matrix.a), Math.abs(matrix.d));
  const { x, y } = scalesOf(matrix);
  return Math.max(x, y);
}

/** Whether circles stay circles. */
export function keepsShapes(matrix: Matrix): boolean {
  const { a, b, c, d } = matrix;
  const error = Math.min(Math.abs(a - d) + Math.abs(b + c), Math.abs(a + d) + Math.abs(b - c));
  return error <= TOLERANCE * (Math.abs(a) + Math.abs(b));
}

/** Whether it neither turns nor mirrors. */
export function isUpright({ a, b, c, d }: Matrix): boolean {
  return b === 0 && c === 0 && a > 0 && d > 0;
}
