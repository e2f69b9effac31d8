import { cosDegrees, sinDegrees, toDegrees } from '../../geometry/matrix.js';
import { clamp } from './units.js';

export interface MathFunction {
  /** The fewest and the most operands. */
  readonly arity: readonly [number, number];
  /** Operands are all of one type, which may be `any`. An angle is in degrees. */
  readonly takes: 'any' | 'number' | 'angle';
  readonly gives: 'same' | 'number' | 'angle';
  apply(operands: readonly number[], keyword: string): number;
}

function define(
  arity: MathFunction['arity'],
  takes: MathFunction['takes'],
  gives: MathFunction['gives'],
  apply: MathFunction['apply'],
): MathFunction {
  return { arity, takes, gives, apply };
}

function fold(combine: (first: number, second: number) => number, start: number): MathFunction {
  return define([1, Infinity], 'any', 'same', (all) => all.reduce((a, b) => combine(a, b), start));
}

/** https://drafts.csswg.org/css-values-4/#math */
export const MATH_FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map([
  ['min', fold(Math.min, Infinity)],
  ['max', fold(Math.max, -Infinity)],
  ['hypot', fold(Math.hypot, 0)],
  ['clamp', define([3, 3], 'any', 'same', ([min, value, max]) => clamp(value, min, max))],
  ['round', define([2, 2], 'any', 'same', ([value, step], how) => round(value, step, how))],
  ['mod', define([2, 2], 'any', 'same', ([value, step]) => modulo(value, step))],
  ['rem', define([2, 2], 'any', 'same', ([value, step]) => value % step)],
  ['abs', define([1, 1], 'any', 'same', ([value]) => Math.abs(value))],
  ['sign', define([1, 1], 'any', 'number', ([value]) => Math.sign(value))],
  ['progress', define([3, 3], 'any', 'number', progress)],
  ['sin', define([1, 1], 'angle', 'number', ([angle]) => sinDegrees(angle))],
  ['cos', define([1, 1], 'angle', 'number', ([angle]) => cosDegrees(angle))],
  ['tan', define([1, 1], 'angle', 'number', ([angle]) => sinDegrees(angle) / cosDegrees(angle))],
  ['asin', define([1, 1], 'number', 'angle', ([value]) => toDegrees(Math.asin(value)))],
  ['acos', define([1, 1], 'number', 'angle', ([value]) => toDegrees(Math.acos(value)))],
  ['atan', define([1, 1], 'number', 'angle', ([value]) => toDegrees(Math.atan(value)))],
  ['atan2', define([2, 2], 'any', 'angle', ([y, x]) => toDegrees(Math.atan2(y, x)))],
  ['pow', define([2, 2], 'number', 'number', ([base, power]) => base ** power)],
  ['sqrt', define([1, 1], 'number', 'number', ([value]) => Math.sqrt(value))],
  ['exp', define([1, 1], 'number', 'number', ([value]) => Math.exp(value))],
  ['log', define([1, 2], 'number', 'number', logarithm)],
]);

/** The functions, and the operators that `calc()` writes as signs. */
export function applyOperator(
  operator: string,
  operands: readonly number[],
  keyword: string,
): number {
  switch (operator) {
    case 'sum':
      return operands.reduce((sum, term) => sum + term);
    case 'negate':
      return -operands[0];
    case 'product':
      return operands.reduce((product, factor) => product * factor);
    case 'invert':
      return 1 / operands[0];
    default:
      return MATH_FUNCTIONS.get(operator)?.apply(operands, keyword) ?? NaN;
  }
}

/** https://drafts.csswg.org/css-values-4/#round-func */
function round(value: number, step: number, strategy: string): number {
  if (step === 0 || Number.isNaN(step)) return NaN;
  if (!Number.isFinite(value)) return Number.isFinite(step) ? value : NaN;
  if (!Number.isFinite(step)) {
    if (strategy === 'up' && value > 0) return Infinity;
    return strategy === 'down' && value < 0 ? -Infinity : value * 0;
  }
  const size = Math.abs(step);
  if (strategy === 'up') return Math.ceil(value / size) * size;
  if (strategy === 'down') return Math.floor(value / size) * size;
  if (strategy === 'to-zero') return Math.trunc(value / size) * size;
  return Math.round(value / size) * size;
}

/** The remainder that has the sign of the step. */
function modulo(value: number, step: number): number {
  const remainder = value % step;
  if (isNegative(value) === isNegative(step)) return remainder;
  if (!Number.isFinite(step)) return NaN;
  return remainder === 0 ? -remainder : remainder + step;
}

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

function progress([value, start, end]: readonly number[]): number {
  return clamp((value - start) / (end - start), 0, 1);
}

function logarithm([value, base = Math.E]: readonly number[]): number {
  return Math.log(value) / Math.log(base);
}
