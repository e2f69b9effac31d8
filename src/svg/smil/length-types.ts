import { listArithmetic, mix, type Arithmetic } from '../../animation/value-kind.js';
import { resolverOf } from '../../cascade/variables/resolver.js';
import { hasReferences, parseTemplate } from '../../cascade/variables/template.js';
import { normalizedDiagonal } from '../../geometry/box.js';
import { parseValue } from '../../sac/parse-value.js';
import { LENGTH_PERCENTAGE, resolveLengthPercentage } from '../../values/length.js';
import { isQuantity, quantity } from '../../values/math/node.js';
import { canonicalValue } from '../../values/math/units.js';
import type { SpecifiedNumeric } from '../../values/numeric.js';
import { ValueReader } from '../../values/value-reader.js';
import { viewportOf } from '../viewport.js';
import { printSingle, type AnimatedType, type Key, type Surroundings } from './animated-type.js';

/** A length is animated in user units, and written in the unit of the nearer of its two ends. */
interface Length {
  readonly pixels: number;
  /** Empty for every absolute unit. */
  readonly unit: string;
}

/** What 100% is in the viewport. */
type Direction = 'width' | 'height' | 'diagonal';

const ZERO: Length = { pixels: 0, unit: '' };

const LENGTHS: Arithmetic<Length> = {
  interpolate: (from, to, share) => ({
    pixels: mix(from.pixels, to.pixels, share),
    unit: share < 0.5 ? from.unit : to.unit,
  }),
  add: ({ pixels, unit }, addend, times) => ({ pixels: pixels + addend.pixels * times, unit }),
  distance: (from, to) => Math.abs(to.pixels - from.pixels),
};

function parseLengths(text: string): SpecifiedNumeric[] | undefined {
  if (text.trim() === '') return [];
  const units = parseValue(text);
  if (units === undefined) return undefined;
  return new ValueReader(units, { mode: 'attribute', baseUrl: undefined })
    .parseAll((reader) => reader.commaList(() => reader.spaceList(LENGTH_PERCENTAGE)))
    ?.flat();
}

function wholeOf(direction: Direction, { node }: Surroundings): number {
  const viewport = viewportOf(node);
  return direction === 'diagonal' ? normalizedDiagonal(viewport) : viewport[direction];
}

function measure(length: SpecifiedNumeric, direction: Direction, around: Surroundings): Length {
  if (typeof length === 'number') return { pixels: length, unit: '' };
  const computed = LENGTH_PERCENTAGE.compute(length, around.style);
  const whole = typeof computed === 'number' ? 0 : wholeOf(direction, around);
  const unit = isQuantity(length) && length.unit !== 'px' ? length.unit : '';
  return { pixels: resolveLengthPercentage(computed, whole), unit };
}

function printLength({ pixels, unit }: Length, direction: Direction, around: Surroundings): string {
  const size =
    unit === '%'
      ? wholeOf(direction, around) / 100
      : canonicalValue(quantity(1, unit), around.style);
  return printSingle(size === 0 ? 0 : pixels / size) + unit;
}

/** A length with `var()` in it is 0 if it turns out invalid. */
function withVariables(text: string, direction: Direction): Key<Length> | undefined {
  const units = parseValue(text);
  const template = units && hasReferences(units) ? parseTemplate(text) : undefined;
  if (!template) return undefined;
  return (around) => {
    const lengths = parseLengths(resolverOf(around.node, around.style).substitute(template) ?? '');
    return lengths?.length === 1 ? { ...measure(lengths[0], direction, around), unit: '' } : ZERO;
  };
}

export function lengthType(direction: Direction): AnimatedType<Length> {
  return {
    description: 'a length',
    zero: ZERO,
    arithmetic: LENGTHS,
    parse(text) {
      const lengths = parseLengths(text);
      if (lengths === undefined) return withVariables(text, direction);
      return lengths.length === 1 ? (around) => measure(lengths[0], direction, around) : undefined;
    },
    print: (length, around) => printLength(length, direction, around),
  };
}

export function lengthListType(direction: Direction): AnimatedType<readonly Length[]> {
  return {
    description: 'a list of lengths',
    zero: [],
    arithmetic: listArithmetic(ZERO, LENGTHS),
    parse(text) {
      const lengths = parseLengths(text);
      return lengths && ((around) => lengths.map((each) => measure(each, direction, around)));
    },
    print: (lengths, around) =>
      lengths.map((length) => printLength(length, direction, around)).join(' ') || null,
  };
}
