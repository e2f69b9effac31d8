/** The weight, width and slant by which a face is chosen from a family. */

import { blendable, blendNumbers, type Blendable } from '../blend.js';
import { withNamedValues } from '../keyword.js';
import { clamp } from '../math/units.js';
import { angleType, numberType, percentageType, type SpecifiedNumeric } from '../numeric.js';
import type { ValueReader } from '../value-reader.js';
import type { ValueType } from '../value-type.js';

export const STRETCH_KEYWORDS = {
  'ultra-condensed': 50,
  'extra-condensed': 62.5,
  condensed: 75,
  'semi-condensed': 87.5,
  normal: 100,
  'semi-expanded': 112.5,
  expanded: 125,
  'extra-expanded': 150,
  'ultra-expanded': 200,
} as const;

/** A number is the angle of `oblique`, in degrees. */
export type FontStyle = 'normal' | 'italic' | 'oblique' | number;

const DEFAULT_SLANT = 14;
const STEEPEST_SLANT = 90;
const LARGEST_AXIS_VALUE = 8191.75;

const WEIGHT = withNamedValues(numberType({ min: 1, max: 1000 }), { normal: 400, bold: 700 });
const STRETCH = withNamedValues(percentageType({ min: 0 }), STRETCH_KEYWORDS);
const SLANT = angleType();

/** https://drafts.csswg.org/css-fonts-4/#font-weight-prop */
export const FONT_WEIGHT: ValueType<'bolder' | 'lighter' | SpecifiedNumeric, number> = {
  ...WEIGHT,
  parse: (reader) => reader.keyword('bolder', 'lighter') ?? WEIGHT.parse(reader),
  compute(specified, context, inherited) {
    if (specified === 'bolder') return bolderThan(inherited);
    if (specified === 'lighter') return lighterThan(inherited);
    return toQuarters(WEIGHT.compute(specified, context));
  },
  ...blendableAxis(1, 1000),
};

/** A percentage of the normal width: https://drafts.csswg.org/css-fonts-4/#font-width-prop */
export const FONT_STRETCH: ValueType<SpecifiedNumeric, number> = {
  ...STRETCH,
  compute: (specified, context) => toQuarters(STRETCH.compute(specified, context)),
  ...blendableAxis(0, Infinity),
};

/** https://drafts.csswg.org/css-fonts-4/#font-style-prop */
export const FONT_STYLE: ValueType<FontStyle | SpecifiedNumeric, FontStyle> = {
  parse(reader) {
    const keyword = reader.keyword('normal', 'italic', 'oblique');
    return keyword === 'oblique' ? (readSlant(reader) ?? keyword) : keyword;
  },
  compute(specified, context) {
    if (typeof specified === 'string') return specified;
    return styleOfSlant(SLANT.compute(specified, context));
  },
  print: (style) => (typeof style === 'string' ? style : `oblique ${SLANT.print(style)}`),
  use: (style) => style,
  ...blendable<FontStyle>((from, to, how) =>
    from === 'italic' || to === 'italic'
      ? undefined
      : styleOfSlant(blendNumbers(slantOf(from), slantOf(to), how)),
  ),
};

function blendableAxis(min: number, max: number): Blendable<number> {
  return blendable((from, to, how) => toQuarters(clamp(blendNumbers(from, to, how), min, max)));
}

function styleOfSlant(degrees: number): FontStyle {
  return toQuarters(clamp(degrees, -STEEPEST_SLANT, STEEPEST_SLANT)) || 'normal';
}

function slantOf(style: FontStyle): number {
  if (typeof style === 'number') return style;
  return style === 'normal' ? 0 : DEFAULT_SLANT;
}

/** Chromium checks the range on the number as written, whatever its unit. */
function readSlant(reader: ValueReader): SpecifiedNumeric | undefined {
  return Math.abs(reader.peek?.number ?? 0) > STEEPEST_SLANT ? undefined : SLANT.parse(reader);
}

function bolderThan(weight: number): number {
  if (weight < 350) return 400;
  return weight < 550 ? 700 : Math.max(weight, 900);
}

function lighterThan(weight: number): number {
  if (weight < 550) return Math.min(weight, 100);
  return weight < 750 ? 400 : 700;
}

/** Chromium holds all three axes in 16 bits, two of them for the fraction. */
function toQuarters(value: number): number {
  return Math.min(Math.trunc(value * 4) / 4, LARGEST_AXIS_VALUE);
}
