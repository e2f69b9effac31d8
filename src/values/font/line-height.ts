import { blendable, blendNumbers } from '../blend.js';
import {
  NON_NEGATIVE_LENGTH_PERCENTAGE,
  percentage,
  resolveLengthPercentage,
  type LengthPercentage,
} from '../length.js';
import { isQuantity } from '../math/node.js';
import { NON_NEGATIVE_NUMBER, type SpecifiedNumeric } from '../numeric.js';
import { printPixels } from '../print.js';
import type { ValueType } from '../value-type.js';

/** Pixels, or a factor that each descendant applies to its own font size. */
export type LineHeight<Numeric = number> = 'normal' | Numeric | { readonly factor: Numeric };

/** https://drafts.csswg.org/css-inline-3/#line-height-property */
export const LINE_HEIGHT: ValueType<LineHeight<SpecifiedNumeric>, LineHeight, 'normal' | number> = {
  parse(reader) {
    const factor = NON_NEGATIVE_NUMBER.parse(reader);
    if (factor !== undefined) return { factor };
    return reader.keyword('normal') ?? NON_NEGATIVE_LENGTH_PERCENTAGE.parse(reader);
  },
  compute(specified, context) {
    if (specified === 'normal') return specified;
    if (typeof specified === 'object' && 'factor' in specified) {
      return { factor: NON_NEGATIVE_NUMBER.compute(specified.factor, context) };
    }
    const length = NON_NEGATIVE_LENGTH_PERCENTAGE.compute(specified, context);
    const pixels = Math.max(0, resolveLengthPercentage(toWholePercent(length), context.font.em));
    // Chromium resolves a calculation with percentages in its layout's units.
    return typeof length === 'number' || isQuantity(length) ? pixels : Math.floor(pixels * 64) / 64;
  },
  print: (height, { fontSize }) =>
    height === 'normal' ? height : printPixels(lineHeightInPixels(height, fontSize)),
  use: (height, { fontSize }) =>
    height === 'normal' ? height : lineHeightInPixels(height, fontSize),
  ...blendable<LineHeight>((from, to, how) => {
    const blend = (start: number, end: number): number =>
      Math.max(0, blendNumbers(start, end, how));
    if (typeof from === 'number' && typeof to === 'number') return blend(from, to);
    if (typeof from !== 'object' || typeof to !== 'object') return undefined;
    return { factor: blend(from.factor, to.factor) };
  }),
};

export function lineHeightInPixels(
  height: Exclude<LineHeight, 'normal'>,
  fontSize: number,
): number {
  return typeof height === 'number' ? height : height.factor * fontSize;
}

/** Chromium drops the fraction of a percentage here. */
function toWholePercent(length: LengthPercentage): LengthPercentage {
  return typeof length === 'object' && isQuantity(length)
    ? percentage(Math.trunc(length.value))
    : length;
}
