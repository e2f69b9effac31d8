import { blendable, blendNumbers } from '../blend.js';
import { keywordOr, withNamedValues } from '../keyword.js';
import { lengthPercentageType, NON_NEGATIVE_LENGTH } from '../length.js';
import { NON_NEGATIVE_NUMBER, type NumericType, type SpecifiedNumeric } from '../numeric.js';
import type { ValueType } from '../value-type.js';

/** https://drafts.csswg.org/css-text-4/#word-spacing-property */
export const WORD_SPACING = withNamedValues(
  lengthPercentageType({ axis: 'font-size', unitless: 'quirk' }),
  { normal: 0 },
);

/** https://drafts.csswg.org/css-text-4/#letter-spacing-property */
export const LETTER_SPACING: typeof WORD_SPACING = {
  ...WORD_SPACING,
  print: (spacing, context) => (spacing === 0 ? 'normal' : WORD_SPACING.print(spacing, context)),
};

/** https://svgwg.org/svg2-draft/text.html#BaselineShiftProperty */
export const BASELINE_SHIFT = withNamedValues(
  keywordOr(['sub', 'super'], lengthPercentageType({ axis: 'font-size', unitless: 'always' })),
  { baseline: 0 },
);

export interface TabSize<Size = number> {
  readonly size: Size;
  readonly unit: 'spaces' | 'px';
}

const TAB_SIZES: Readonly<Record<TabSize['unit'], NumericType>> = {
  spaces: NON_NEGATIVE_NUMBER,
  px: NON_NEGATIVE_LENGTH,
};

/** https://drafts.csswg.org/css-text-3/#tab-size-property */
export const TAB_SIZE: ValueType<TabSize<SpecifiedNumeric>, TabSize> = {
  parse(reader) {
    const spaces = TAB_SIZES.spaces.parse(reader);
    const size = spaces ?? TAB_SIZES.px.parse(reader);
    return size === undefined ? undefined : { size, unit: spaces === undefined ? 'px' : 'spaces' };
  },
  compute: ({ size, unit }, context) => ({ size: TAB_SIZES[unit].compute(size, context), unit }),
  print: ({ size, unit }) => TAB_SIZES[unit].print(size),
  use: (tabSize) => tabSize,
  ...blendable<TabSize>(({ size, unit }, to, how) =>
    unit === to.unit ? { size: Math.max(0, blendNumbers(size, to.size, how)), unit } : undefined,
  ),
};
