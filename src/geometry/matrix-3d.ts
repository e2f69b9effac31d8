import { cosDegrees, IDENTITY, sinDegrees, type Matrix } from './matrix.js';

/** Sixteen numbers, column by column, as `matrix3d()` lists them. */
export type Matrix3d = readonly number[];

export const IDENTITY_3D = toMatrix3d(IDENTITY);

export function toMatrix3d({ a, b, c, d, e, f }: Matrix): Matrix3d {
  return [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1];
}

/** Drops depth and perspective, as Chromium does to the transform of an SVG element. */
export function flattenMatrix(matrix: Matrix3d): Matrix {
  return { a: matrix[0], b: matrix[1], c: matrix[4], d: matrix[5], e: matrix[12], f: matrix[13] };
}

export function isFlat(matrix: Matrix3d): boolean {
  return toMatrix3d(flattenMatrix(matrix)).every((value, index) => value === matrix[index]);
}

/** The matrix that applies `inner` and then `outer`. */
export function multiply3d(outer: Matrix3d, inner: Matrix3d): Matrix3d {
  if (outer === IDENTITY_3D) return inner;
  return outer.map((_, index) => {
    const row = index % 4;
    const column = index - row;
    let sum = 0;
    for (let step = 0; step < 4; step++) sum += outer[step * 4 + row] * inner[column + step];
    return sum;
  });
}

export function translation3d(x: number, y: number, z: number): Matrix3d {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
}

export function scaling3d(x: number, y: number, z: number): Matrix3d {
  return [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1];
}

/** https://drafts.csswg.org/css-transforms-2/#Rotate3dDefined */
export function rotation3d(axis: readonly number[], degrees: number): Matrix3d {
  const length = Math.hypot(...axis);
  if (length === 0) return IDENTITY_3D;
  const [x, y, z] = axis.map((component) => component / length);
  const sin = sinDegrees(degrees);
  const cos = cosDegrees(degrees);
  const versine = 1 - cos;
  const diagonal = (component: number): number => component ** 2 + (1 - component ** 2) * cos;
  // prettier-ignore
  return [
    diagonal(x), x * y * versine + z * sin, x * z * versine - y * sin, 0,
    x * y * versine - z * sin, diagonal(y), y * z * versine + x * sin, 0,
    x * z * versine + y * sin, y * z * versine - x * sin, diagonal(z), 0,
    0, 0, 0, 1,
  ];
}

/** A distance under one pixel counts as one. */
export function perspective(distance: number): Matrix3d {
  return IDENTITY_3D.with(11, -1 / Math.max(distance, 1));
}
