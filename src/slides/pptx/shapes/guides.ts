/** The formulas of shapes: ECMA-376 part 1, 20.1.9.11. Lengths are in English Metric Units. */
import type { Size } from '../../../geometry/box.js';
import { cosDegrees, sinDegrees, toDegrees } from '../../../geometry/matrix.js';
import type { FigureWords } from './figure.js';

export const UNITS_PER_DEGREE = 60_000;

/** Such as `wd2` for half the width, or `3cd4` for three quarters of a circle. */
const FRACTION = /^(\d?)(w|h|ss|c)d(\d+)$/;

const OPERATORS = new Map<string, (x: number, y: number, z: number) => number>([
  ['val', (x) => x],
  ['*/', (x, y, z) => (x * y) / z],
  ['+-', (x, y, z) => x + y - z],
  ['+/', (x, y, z) => (x + y) / z],
  ['?:', (x, y, z) => (x > 0 ? y : z)],
  ['abs', (x) => Math.abs(x)],
  ['max', (x, y) => Math.max(x, y)],
  ['min', (x, y) => Math.min(x, y)],
  ['mod', (x, y, z) => Math.hypot(x, y, z)],
  ['pin', (x, y, z) => (y < x ? x : Math.min(y, z))],
  ['sqrt', (x) => Math.sqrt(x)],
  ['at2', (x, y) => toDegrees(Math.atan2(y, x)) * UNITS_PER_DEGREE],
  ['cat2', (x, y, z) => x * Math.cos(Math.atan2(z, y))],
  ['sat2', (x, y, z) => x * Math.sin(Math.atan2(z, y))],
  ['cos', (x, y) => x * cosDegrees(y / UNITS_PER_DEGREE)],
  ['sin', (x, y) => x * sinDegrees(y / UNITS_PER_DEGREE)],
  ['tan', (x, y) => (x * sinDegrees(y / UNITS_PER_DEGREE)) / cosDegrees(y / UNITS_PER_DEGREE)],
]);

/** A division by zero, like all else that has no usable result, gives 0. */
const usable = (value: number): number => (Math.abs(value) < 1e100 ? value : 0);

/** Works the guides out in their order, and gives the value of any operand. */
export function evaluateGuides(
  guides: readonly FigureWords[],
  { width: w, height: h }: Size,
): (operand: string) => number {
  const [ss, ls, c] = [Math.min(w, h), Math.max(w, h), 360 * UNITS_PER_DEGREE];
  const builtIn = { l: 0, t: 0, r: w, b: h, hc: w / 2, vc: h / 2, w, h, ss, ls, c };
  const values = new Map(Object.entries(builtIn));
  const valueOf = (operand = '0'): number => {
    const known = values.get(operand);
    if (known !== undefined) return known;
    const match = FRACTION.exec(operand);
    if (match === null) return usable(Number(operand));
    const [, times, whole, parts] = match;
    return usable((Number(times || 1) * valueOf(whole)) / Number(parts));
  };
  for (const [name, operator, x, y, z] of guides) {
    values.set(name, usable(OPERATORS.get(operator)?.(valueOf(x), valueOf(y), valueOf(z)) ?? 0));
  }
  return valueOf;
}
