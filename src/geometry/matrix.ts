import type { Point } from './box.js';

/** Maps (x, y) to (ax + cy + e, bx + dy + f), as SVG's `matrix(a b c d e f)` does. */
export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
}

export const IDENTITY: Matrix = Object.freeze({ a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 });

export function isIdentity({ a, b, c, d, e, f }: Matrix): boolean {
  return a === 1 && b === 0 && c === 0 && d === 1 && e === 0 && f === 0;
}

export function translation(x: number, y: number): Matrix {
  return { a: 1, b: 0, c: 0, d: 1, e: x, f: y };
}

export function scaling(x: number, y: number): Matrix {
  return { a: x, b: 0, c: 0, d: y, e: 0, f: 0 };
}

export function rotation(degrees: number): Matrix {
  const sin = sinDegrees(degrees);
  const cos = cosDegrees(degrees);
  return { a: cos, b: sin, c: 0 - sin, d: cos, e: 0, f: 0 };
}

export function skewing(xDegrees: number, yDegrees: number): Matrix {
  const b = Math.tan(toRadians(yDegrees));
  const c = Math.tan(toRadians(xDegrees));
  return { a: 1, b, c, d: 1, e: 0, f: 0 };
}

/** The matrix that applies `inner` and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  return {
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
    e: outer.a * inner.e + outer.c * inner.f + outer.e,
    f: outer.b * inner.e + outer.d * inner.f + outer.f,
  };
}

/** A matrix that collapses the plane has no inverse. */
export function invert({ a, b, c, d, e, f }: Matrix): Matrix | undefined {
  const determinant = a * d - b * c;
  if (determinant === 0 || !Number.isFinite(determinant)) return undefined;
  return {
    a: d / determinant,
    b: (0 - b) / determinant,
    c: (0 - c) / determinant,
    d: a / determinant,
    e: (c * f - d * e) / determinant,
    f: (b * e - a * f) / determinant,
  };
}

/** The same transformation, with its origin moved to a point. */
export function aroundPoint(matrix: Matrix, { x, y }: Point): Matrix {
  if (x === 0 && y === 0) return matrix;
  return multiply(multiply(translation(x, y), matrix), translation(-x, -y));
}

export function transformPoint({ a, b, c, d, e, f }: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

export function toDegrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

const SINES_OF_EIGHTHS = [
  0,
  Math.SQRT1_2,
  1,
  Math.SQRT1_2,
  0,
  -Math.SQRT1_2,
  -1,
  -Math.SQRT1_2,
] as const;

/** Exact at multiples of 45 degrees, so that a quarter turn leaves no dust in a matrix. */
export function sinDegrees(degrees: number): number {
  const reduced = degrees % 360;
  if (reduced % 45 === 0) return SINES_OF_EIGHTHS[(reduced / 45 + 8) % 8];
  return Math.sin(toRadians(reduced));
}

export function cosDegrees(degrees: number): number {
  const reduced = degrees % 360;
  return reduced % 45 === 0 ? sinDegrees(reduced + 90) : Math.cos(toRadians(reduced));
}
