import { normalizedDiagonal } from '../geometry/box.js';
import { blendable, blendNumbers, type Blend } from './blend.js';
import { censor, evaluateMath, resolveLengths } from './math/evaluate.js';
import { isOperation, isQuantity, operation, quantity, type MathNode } from './math/node.js';
import { parseMath } from './math/parse.js';
import { printMath } from './math/print.js';
import { simplify } from './math/simplify.js';
import { canonicalValue, clamp } from './math/units.js';
import {
  NON_NEGATIVE,
  numericType,
  readNumeric,
  type NumericType,
  type Range,
  type SpecifiedNumeric,
} from './numeric.js';
import { printPixels } from './print.js';
import type { ValueReader } from './value-reader.js';
import type { ComputeContext, UseContext, ValueType } from './value-type.js';

/** Pixels; a percentage, as a quantity in `%`; or a simplified calculation with both. */
export type LengthPercentage = number | MathNode;

export interface LengthOptions extends Range {
  /**
   * Where a bare number other than 0 means pixels, beside presentation attributes: `always`, as in
   * `stroke-width`, or in quirks mode for a property that has the unitless length `quirk`.
   */
  readonly unitless?: 'always' | 'quirk';
}

/** What 100% is: a side or the normalized diagonal of the viewport, or the font size. */
export type Axis = 'x' | 'y' | 'diagonal' | 'font-size';

export interface LengthPercentageOptions extends LengthOptions {
  /** The default is `diagonal`. */
  readonly axis?: Axis;
}

export interface LengthPercentageType extends ValueType<
  SpecifiedNumeric,
  LengthPercentage,
  number
> {
  compute(specified: SpecifiedNumeric, context: ComputeContext): LengthPercentage;
  print(computed: LengthPercentage): string;
}

/** Chromium lays out in fixed point, and bounds lengths to what that holds. */
const LARGEST_LENGTH = 33_554_428;

/** Computes to pixels. */
export function lengthType(options: LengthOptions = {}): NumericType {
  return numericType((reader) => readLength(reader, options), options, 'px');
}

export function lengthPercentageType(options: LengthPercentageOptions = {}): LengthPercentageType {
  const { min = -Infinity, max = Infinity, axis = 'diagonal' } = options;
  const fit = (pixels: number): number =>
    clamp(clamp(pixels, min, max), -LARGEST_LENGTH, LARGEST_LENGTH);
  return {
    parse: (reader) => readLengthPercentage(reader, options),
    compute(specified, context) {
      if (typeof specified === 'number') return fit(specified);
      const computed = computeMath(specified, context);
      if (typeof computed === 'number') return fit(computed);
      const isBelowRange = isQuantity(computed) && computed.value < min;
      return isBelowRange ? percentage(min) : computed;
    },
    print: printLengthPercentage,
    use(computed, context) {
      if (typeof computed === 'number') return computed;
      return fit(resolveLengthPercentage(computed, basisOf(axis, context)));
    },
    ...blendable<LengthPercentage>((from, to, how) => blendLengths(from, to, how, min)),
  };
}

export const LENGTH = lengthType();
export const NON_NEGATIVE_LENGTH = lengthType(NON_NEGATIVE);
export const LENGTH_PERCENTAGE = lengthPercentageType();
export const NON_NEGATIVE_LENGTH_PERCENTAGE = lengthPercentageType(NON_NEGATIVE);

/** Such a length is its own computed value, so a value made of them needs no copy. */
export function isPixels(length: SpecifiedNumeric): length is number {
  return typeof length === 'number' && Math.abs(length) <= LARGEST_LENGTH;
}

/** The value, specified or computed, that is written `value%`. */
export function percentage(value: number): LengthPercentage {
  return quantity(value, '%');
}

/** Pixels, given the pixels that 100% stands for. A calculation is not clamped to any range. */
export function resolveLengthPercentage(computed: LengthPercentage, basis: number): number {
  return typeof computed === 'number'
    ? computed
    : evaluateMath(computed, { percentageBasis: basis });
}

export function printLengthPercentage(computed: LengthPercentage): string {
  return typeof computed === 'number' ? printPixels(computed) : printMath(computed);
}

/** Pixels and percentages blend apart, into a calculation, which is not held to `min`. */
export function blendLengths(
  from: LengthPercentage,
  to: LengthPercentage,
  how: Blend,
  min = -Infinity,
): LengthPercentage {
  const fit = (pixels: number): number =>
    clamp(Math.max(pixels, min), -LARGEST_LENGTH, LARGEST_LENGTH);
  if (typeof from === 'number' && typeof to === 'number') return fit(blendNumbers(from, to, how));
  const terms =
    how === 'add'
      ? [weighted(from, 1), weighted(to, 1)]
      : [weighted(from, 1 - how), weighted(to, how)];
  const sum = settle(simplify(operation('sum', terms)));
  if (typeof sum === 'number') return fit(sum);
  return isQuantity(sum) && sum.value < min ? percentage(min) : sum;
}

function weighted(length: LengthPercentage, weight: number): MathNode {
  if (typeof length === 'number') return quantity(length * weight, 'px');
  return operation('product', [quantity(weight, ''), length]);
}

/** The specified value `calc(100% - a - b...)`, which measures from the far edge. */
export function fromFarEdge(...offsets: readonly SpecifiedNumeric[]): SpecifiedNumeric {
  const terms = offsets.map((offset) =>
    operation('negate', [typeof offset === 'number' ? quantity(offset, 'px') : offset]),
  );
  return operation('sum', [quantity(100, '%'), ...terms]);
}

function allowsUnitless({ context }: ValueReader, { unitless }: LengthOptions): boolean {
  if (unitless === 'always' || context.mode === 'attribute') return true;
  return unitless === 'quirk' && context.mode === 'quirks';
}

function readLength(reader: ValueReader, options: LengthOptions): SpecifiedNumeric | undefined {
  const unit = reader.peek;
  const isPixels = unit?.isNumber() && (unit.number === 0 || allowsUnitless(reader, options));
  return readNumeric(reader, isPixels ? 'number' : 'length', options);
}

function readLengthPercentage(
  reader: ValueReader,
  options: LengthOptions,
): SpecifiedNumeric | undefined {
  if (reader.peek?.isFunction()) return readCalculation(reader, options);
  const length = readLength(reader, options);
  if (length !== undefined) return length;
  const value = readNumeric(reader, 'percentage', options);
  return typeof value === 'number' ? percentage(value) : value;
}

function readCalculation(reader: ValueReader, { unitless }: LengthOptions): MathNode | undefined {
  // The unitless length quirk does not reach into functions.
  const takesNumber = unitless === 'always' || reader.context.mode === 'attribute';
  const accepts = takesNumber ? (['length', 'number'] as const) : (['length'] as const);
  const calculation = parseMath(reader, { accepts, percentages: 'length' });
  return calculation && operation('sum', [calculation.root]);
}

function computeMath(specified: MathNode, context: ComputeContext): LengthPercentage {
  if (isQuantity(specified)) {
    return specified.unit === '%' ? specified : canonicalValue(specified, context);
  }
  return settle(simplify(resolveLengths(specified, context)));
}

/** The computed form of a simplified calculation. */
function settle(node: MathNode): LengthPercentage {
  if (isQuantity(node)) {
    const value = censor(node.value);
    if (node.unit === 'px') return value;
    // Chromium keeps a calculated bare number as a calculation: calc(2 * 3) is calc(6px).
    if (node.unit === '' && value !== 0) return operation('sum', [quantity(value, 'px')]);
    return percentage(value);
  }
  if (!isOperation(node, 'sum') || !node.operands.every(isQuantity)) return node;
  if (node.operands.some(({ value }) => Number.isNaN(value))) return percentage(0);
  const [share, pixels] = node.operands.map(({ value, unit }) => quantity(censor(value), unit));
  return pixels.value === 0 ? share : operation('sum', [share, pixels]);
}

function basisOf(axis: Axis, { viewport, fontSize }: UseContext): number {
  switch (axis) {
    case 'x':
      return viewport.width;
    case 'y':
      return viewport.height;
    case 'diagonal':
      return normalizedDiagonal(viewport);
    case 'font-size':
      return fontSize;
  }
}
