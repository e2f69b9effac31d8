import { LexicalUnit } from '../sac/lexical-unit.js';
import { blendable, blendNumbers } from './blend.js';
import { censor, evaluateMath } from './math/evaluate.js';
import { everyLeaf, isQuantity, operation, quantity, type MathNode } from './math/node.js';
import { parseMath } from './math/parse.js';
import { clamp, isRelativeLength, kindOfUnit, quantityOf, type NumericKind } from './math/units.js';
import { printNumber } from './print.js';
import type { Read, ValueReader } from './value-reader.js';
import type { ComputeContext, ValueType } from './value-type.js';

/** A number in its kind's canonical unit, or what must wait for the element to be known. */
export type SpecifiedNumeric = number | MathNode;

/** A literal outside the range is invalid; a calculation is clamped to it. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
}

export const NON_NEGATIVE: Range = { min: 0 };

/** A type whose computed value is one number, in its kind's canonical unit. */
export interface NumericType extends ValueType<SpecifiedNumeric, number> {
  compute(specified: SpecifiedNumeric, context: ComputeContext): number;
  print(computed: number): string;
  use(computed: number): number;
}

export function numberType(range: Range = {}): NumericType {
  return numericType((reader) => readNumeric(reader, 'number', range), range, '');
}

export function integerType({ min = -(2 ** 31), max = 2 ** 31 - 1 }: Range = {}): NumericType {
  const number = numberType();
  const toInteger = (value: number): number => censor(clamp(Math.round(value), min, max));
  return {
    ...number,
    parse(reader) {
      const unit = reader.peek;
      if (unit?.type !== LexicalUnit.SAC_INTEGER) {
        return unit?.isFunction() ? number.parse(reader) : undefined;
      }
      const value = clamp(unit.number, -(2 ** 31), 2 ** 31 - 1);
      if (value < min || value > max) return undefined;
      reader.next();
      return value;
    },
    compute: (specified, context) => toInteger(number.compute(specified, context)),
    print: String,
    ...blendable<number>((from, to, how) => {
      const value = blendNumbers(from, to, how);
      // Unlike in a calculation, Chromium rounds a half away from zero here.
      return toInteger(Math.sign(value) * Math.round(Math.abs(value)));
    }),
  };
}

/** 50% computes to 50. */
export function percentageType(range: Range = {}): NumericType {
  return numericType((reader) => readNumeric(reader, 'percentage', range), range, '%');
}

/** A number, or a percentage that stands for one: 50% computes to 0.5. */
export function numberOrPercentageType(range: Range = {}): NumericType {
  const { min = -Infinity, max = Infinity } = range;
  const percentages = { min: min * 100, max: max * 100 };
  const parse: Read<SpecifiedNumeric> = (reader) => {
    const percentage = readNumeric(reader, 'percentage', percentages);
    if (percentage === undefined) return readNumeric(reader, 'number', range);
    if (typeof percentage === 'number') return percentage / 100;
    return operation('product', [percentage, operation('invert', [quantity(100, '%')])]);
  };
  return numericType(parse, range, '');
}

export interface AngleOptions extends Range {
  /** Whether a bare `0` is an angle, as it is in transforms, filters and gradients. */
  readonly unitlessZero?: boolean;
}

/** Computes to degrees. */
export function angleType(options: AngleOptions = {}): NumericType {
  const parse: Read<SpecifiedNumeric> = (reader) => {
    const isZero = reader.peek?.isNumber() && reader.peek.number === 0;
    return readNumeric(reader, options.unitlessZero && isZero ? 'number' : 'angle', options);
  };
  return numericType(parse, options, 'deg');
}

/** Computes to seconds. */
export function timeType(range: Range = {}): NumericType {
  return numericType((reader) => readNumeric(reader, 'time', range), range, 's');
}

export const NUMBER = numberType();
export const NON_NEGATIVE_NUMBER = numberType(NON_NEGATIVE);
export const INTEGER = integerType();
export const PERCENTAGE = percentageType();
export const NUMBER_OR_PERCENTAGE = numberOrPercentageType();
export const ANGLE = angleType();
export const ANGLE_OR_ZERO = angleType({ unitlessZero: true });
export const TIME = timeType();

/** A limit under 1 is valid, but an animation stops there. */
export const MITER_LIMIT: NumericType = {
  ...NON_NEGATIVE_NUMBER,
  ...blendable<number>((from, to, how) => Math.max(1, blendNumbers(from, to, how))),
};

/** Computes to dots per pixel. */
export const RESOLUTION = numericType(
  (reader) => readNumeric(reader, 'resolution', NON_NEGATIVE),
  NON_NEGATIVE,
  'dppx',
);

/** Any number or percentage is valid, and computes to the nearest number from 0 to 1. */
export const ALPHA = numericType(
  (reader) => NUMBER_OR_PERCENTAGE.parse(reader),
  { min: 0, max: 1 },
  '',
);

export function numericType(
  parse: Read<SpecifiedNumeric>,
  { min = -Infinity, max = Infinity }: Range,
  unit: string,
): NumericType {
  return {
    parse,
    compute(specified, context) {
      const value =
        typeof specified === 'number' ? specified : evaluateMath(specified, { context });
      return clamp(value, min, max);
    },
    print: (computed) => printNumber(computed) + unit,
    use: (computed) => computed,
    ...blendable<number>((from, to, how) => censor(clamp(blendNumbers(from, to, how), min, max))),
  };
}

/** Reads a literal or a math function of one kind. What needs no context becomes a number. */
export function readNumeric(
  reader: ValueReader,
  kind: NumericKind,
  { min = -Infinity, max = Infinity }: Range = {},
): SpecifiedNumeric | undefined {
  const unit = reader.peek;
  if (unit === null) return undefined;
  if (unit.isFunction()) {
    const root = parseMath(reader, { accepts: [kind] })?.root;
    return root !== undefined && isConstant(root) ? clamp(evaluateMath(root), min, max) : root;
  }
  const literal = quantityOf(unit);
  if (literal === undefined || kindOfUnit(literal.unit) !== kind) return undefined;
  if (literal.value < min || literal.value > max) return undefined;
  reader.next();
  return isRelativeLength(literal.unit) ? literal : censor(literal.value);
}

function isConstant(node: MathNode): boolean {
  return everyLeaf(node, (leaf) => isQuantity(leaf) && !isRelativeLength(leaf.unit));
}
