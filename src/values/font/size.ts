import { blendable, blendNumbers } from '../blend.js';
import { keywordType } from '../keyword.js';
import { lengthPercentageType, resolveLengthPercentage } from '../length.js';
import { everyLeaf, isQuantity } from '../math/node.js';
import { clamp } from '../math/units.js';
import type { SpecifiedNumeric } from '../numeric.js';
import { printPixels } from '../print.js';
import type { ValueType } from '../value-type.js';
import type { FontFamily } from './family.js';

const KEYWORD_SIZES = {
  'xx-small': { proportional: 9, monospace: 9 },
  'x-small': { proportional: 10, monospace: 10 },
  small: { proportional: 13, monospace: 12 },
  medium: { proportional: 16, monospace: 13 },
  large: { proportional: 18, monospace: 16 },
  'x-large': { proportional: 24, monospace: 20 },
  'xx-large': { proportional: 32, monospace: 26 },
  'xxx-large': { proportional: 48, monospace: 39 },
} as const;

/** `math` also scales by the change in `math-depth`: see {@link scriptSize}. */
const STEPS = { larger: 1.2, smaller: 1 / 1.2, math: 1 } as const;

export type SizeKeyword = keyof typeof KEYWORD_SIZES;
export type SizeStep = keyof typeof STEPS;
export type SpecifiedFontSize = SizeKeyword | SizeStep | SpecifiedNumeric;

export interface FontSize {
  readonly pixels: number;
  /** A keyword, a `multiple` of an ancestor's keyword, or a `length` that no keyword affects. */
  readonly source: SizeKeyword | 'multiple' | 'length';
}

export const MEDIUM_FONT_SIZE = sizeOfKeyword('medium');

export const SCRIPT_SCALE = 0.71;

const LARGEST_SIZE = 10_000;
/** To Chromium, less is no size at all. */
const LEAST_SIZE = 2 ** -23;

/** Chromium reports no less for a multiple of a keyword, but measures and draws with less. */
const SMALLEST_REPORTED_MULTIPLE = 6;

const PARENT_RELATIVE_UNITS = ['%', 'em', 'ex', 'ch', 'cap', 'ic', 'lh'];

const KEYWORD = keywordType(
  Object.keys({ ...KEYWORD_SIZES, ...STEPS }) as (SizeKeyword | SizeStep)[],
  {
    '-webkit-xxx-large': 'xxx-large',
  },
);

const LENGTH = lengthPercentageType({ min: 0, unitless: 'quirk' });

/** https://drafts.csswg.org/css-fonts-4/#font-size-prop */
export const FONT_SIZE: ValueType<SpecifiedFontSize, FontSize, number> = {
  parse: (reader) => KEYWORD.parse(reader) ?? LENGTH.parse(reader),
  compute(specified, context, inherited) {
    if (typeof specified === 'string') {
      if (!isStep(specified)) return sizeOfKeyword(specified);
      return scaledSize(inherited.pixels * STEPS[specified], inherited.source !== 'length');
    }
    const pixels = resolveLengthPercentage(LENGTH.compute(specified, context), inherited.pixels);
    return scaledSize(pixels, inherited.source !== 'length' && isParentRelative(specified));
  },
  print({ pixels, source }) {
    if (pixels < LEAST_SIZE) return printPixels(0);
    return printPixels(
      source === 'multiple' ? Math.max(pixels, SMALLEST_REPORTED_MULTIPLE) : pixels,
    );
  },
  use: ({ pixels }) => pixels,
  ...blendable<FontSize>((from, to, how) =>
    scaledSize(blendNumbers(from.pixels, to.pixels, how), false),
  ),
};

/**
 * Browsers have a smaller `medium` for text whose family is just `monospace`. Call this once for an
 * element that declares a family or a size, with the size that it computed or inherited.
 */
export function adjustFontSizeForFamily(
  size: FontSize,
  family: readonly FontFamily[],
  parentFamily: readonly FontFamily[],
): FontSize {
  const { source } = size;
  if (source === 'length') return size;
  const { medium } = KEYWORD_SIZES;
  const pixels =
    source === 'multiple'
      ? size.pixels * (medium[pitchOf(family)] / medium[pitchOf(parentFamily)])
      : KEYWORD_SIZES[source][pitchOf(family)];
  return pixels === size.pixels ? size : { pixels, source };
}

/** The size of a script that lies some levels deeper than its parent, in a font with no MATH table. */
export function scriptSize({ pixels, source }: FontSize, levels: number): FontSize {
  return scaledSize(pixels && pixels * SCRIPT_SCALE ** levels, source !== 'length');
}

function pitchOf(family: readonly FontFamily[]): 'monospace' | 'proportional' {
  const isMonospace = family.length === 1 && family[0].generic && family[0].name === 'monospace';
  return isMonospace ? 'monospace' : 'proportional';
}

function sizeOfKeyword(keyword: SizeKeyword): FontSize {
  return { pixels: KEYWORD_SIZES[keyword].proportional, source: keyword };
}

function scaledSize(pixels: number, isMultiple: boolean): FontSize {
  return { pixels: clamp(pixels, 0, LARGEST_SIZE), source: isMultiple ? 'multiple' : 'length' };
}

function isStep(keyword: string): keyword is SizeStep {
  return Object.hasOwn(STEPS, keyword);
}

/** To Chromium, a calculation is relative only when it is made of percentages. */
function isParentRelative(size: SpecifiedNumeric): boolean {
  if (typeof size === 'number') return false;
  if (isQuantity(size)) return PARENT_RELATIVE_UNITS.includes(size.unit);
  const hasOnly = (units: readonly string[]): boolean =>
    everyLeaf(size, (leaf) => isQuantity(leaf) && units.includes(leaf.unit));
  return hasOnly(['%', '']) && !hasOnly(['']);
}
