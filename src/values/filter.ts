import { blendAs, blendPairs, padList, type Blend } from './blend.js';
import type { Rgba } from './color/color.js';
import type { ComputedColor, SpecifiedColor } from './color/expression.js';
import { NON_NEGATIVE_LENGTH } from './length.js';
import {
  ANGLE_OR_ZERO,
  NON_NEGATIVE,
  numberOrPercentageType,
  numericType,
  type NumericType,
  type SpecifiedNumeric,
} from './numeric.js';
import { blendShadows, NO_SHADOW, SHADOW, type Shadow } from './shadow.js';
import { printUrl, readUrl, type UrlReference } from './url.js';
import { ValueReader } from './value-reader.js';
import type { ComputeContext, UseContext, ValueType } from './value-type.js';

export interface UrlFilter extends UrlReference {
  readonly kind: 'url';
}

export interface AmountFilter<Amount> {
  readonly kind:
    | 'blur'
    | 'brightness'
    | 'contrast'
    | 'grayscale'
    | 'hue-rotate'
    | 'invert'
    | 'opacity'
    | 'saturate'
    | 'sepia';
  /** A standard deviation in user units for `blur`, degrees for `hue-rotate`; otherwise 1 is 100%. */
  readonly amount: Amount;
}

export interface ShadowFilter<C, Length> extends Shadow<C, Length> {
  readonly kind: 'drop-shadow';
}

/** One step of the `filter` property. */
export type Filter<C = Rgba, Amount = number> =
  UrlFilter | AmountFilter<Amount> | ShadowFilter<C, Amount>;
export type ComputedFilter = Filter<ComputedColor>;
type SpecifiedFilter = Filter<SpecifiedColor, SpecifiedNumeric>;

type AmountKind = AmountFilter<number>['kind'];

const FACTOR = numberOrPercentageType(NON_NEGATIVE);

/** More than 100% is valid, and computes to 100%. */
const PROPORTION = numericType((reader) => FACTOR.parse(reader), { min: 0, max: 1 }, '');

interface AmountRules {
  readonly type: NumericType;
  /** What the function means with no argument. */
  readonly omitted: number;
  /** What leaves the picture as it is. */
  readonly neutral: number;
}

const AMOUNTS: Readonly<Record<AmountKind, AmountRules>> = {
  blur: { type: NON_NEGATIVE_LENGTH, omitted: 0, neutral: 0 },
  brightness: { type: FACTOR, omitted: 1, neutral: 1 },
  contrast: { type: FACTOR, omitted: 1, neutral: 1 },
  grayscale: { type: PROPORTION, omitted: 1, neutral: 0 },
  'hue-rotate': { type: ANGLE_OR_ZERO, omitted: 0, neutral: 0 },
  invert: { type: PROPORTION, omitted: 1, neutral: 0 },
  opacity: { type: PROPORTION, omitted: 1, neutral: 1 },
  saturate: { type: FACTOR, omitted: 1, neutral: 1 },
  sepia: { type: PROPORTION, omitted: 1, neutral: 0 },
};

/** https://drafts.fxtf.org/filter-effects-1/#FilterProperty. `none` is the empty list. */
export const FILTER: ValueType<
  readonly SpecifiedFilter[],
  readonly ComputedFilter[],
  readonly Filter[]
> = {
  parse: (reader) => (reader.keyword('none') ? [] : reader.spaceList(readFilter)),
  compute: (filters, context) => filters.map((filter) => computeFilter(filter, context)),
  print: (filters, context) =>
    filters.map((filter) => printFilter(filter, context)).join(' ') || 'none',
  use: (filters, context) =>
    filters.map((filter) =>
      filter.kind === 'drop-shadow'
        ? { kind: filter.kind, ...SHADOW.use(filter, context) }
        : filter,
    ),
  interpolate: blendFilterLists,
  add(base, filters) {
    const all = [...base, ...filters];
    return all.some(({ kind }) => kind === 'url') ? undefined : all;
  },
  accumulate: (base, filters, context) => blendFilterLists(base, filters, 'add', context),
};

function readFilter(reader: ValueReader): SpecifiedFilter | undefined {
  const kind = reader.functionName;
  if (kind === undefined) {
    const reference = readUrl(reader);
    return reference && { kind: 'url', ...reference };
  }
  if (kind === 'drop-shadow') {
    const shadow = reader.enter(SHADOW);
    return shadow && { kind, ...shadow };
  }
  if (!isAmountKind(kind)) return undefined;
  const amount = reader.enter((inside) => readAmount(inside, kind));
  return amount === undefined ? undefined : { kind, amount };
}

function isAmountKind(name: string): name is AmountKind {
  return Object.hasOwn(AMOUNTS, name);
}

function readAmount(reader: ValueReader, kind: AmountKind): SpecifiedNumeric | undefined {
  const { type, omitted } = AMOUNTS[kind];
  if (reader.atEnd) return omitted;
  // Even in a presentation attribute, Chromium wants a unit here, though not in `drop-shadow()`.
  return new ValueReader(reader.next(), { ...reader.context, mode: 'standard' }).attempt(type);
}

function computeFilter(filter: SpecifiedFilter, context: ComputeContext): ComputedFilter {
  if (filter.kind === 'url') return filter;
  if (filter.kind === 'drop-shadow')
    return { kind: filter.kind, ...SHADOW.compute(filter, context) };
  return { kind: filter.kind, amount: AMOUNTS[filter.kind].type.compute(filter.amount, context) };
}

function printFilter(filter: ComputedFilter, context: UseContext): string {
  if (filter.kind === 'url') return printUrl(filter);
  if (filter.kind === 'drop-shadow') return `drop-shadow(${SHADOW.print(filter, context)})`;
  return `${filter.kind}(${AMOUNTS[filter.kind].type.print(filter.amount)})`;
}

/** https://drafts.fxtf.org/filter-effects-1/#interpolation-of-filters. Here `add` is accumulation. */
function blendFilterLists(
  from: readonly ComputedFilter[],
  to: readonly ComputedFilter[],
  how: Blend,
  context: UseContext,
): readonly ComputedFilter[] | undefined {
  return blendPairs(padList(from, to, neutralOf), padList(to, from, neutralOf), (start, end) =>
    blendFilters(start, end, how, context),
  );
}

function neutralOf(filter: ComputedFilter): ComputedFilter {
  if (filter.kind === 'url') return filter;
  const { kind } = filter;
  return kind === 'drop-shadow' ? { kind, ...NO_SHADOW } : { kind, amount: AMOUNTS[kind].neutral };
}

function blendFilters(
  from: ComputedFilter,
  to: ComputedFilter,
  how: Blend,
  context: UseContext,
): ComputedFilter | undefined {
  if (from.kind === 'drop-shadow' && to.kind === 'drop-shadow') {
    return { kind: from.kind, ...blendShadows(from, to, how, context) };
  }
  if (from.kind !== to.kind || !('amount' in from && 'amount' in to)) return undefined;
  const { type, neutral } = AMOUNTS[from.kind];
  const amount = blendAs(
    type,
    from.amount,
    how === 'add' ? to.amount - neutral : to.amount,
    how,
    context,
  );
  return amount === undefined ? undefined : { kind: from.kind, amount };
}
