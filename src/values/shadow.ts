import { blendNumbers, blendPairs, padList, type Blend } from './blend.js';
import { blendComputedColors, COLOR } from './color/color-type.js';
import { TRANSPARENT, type Rgba } from './color/color.js';
import type { ComputedColor, SpecifiedColor } from './color/expression.js';
import { LENGTH, NON_NEGATIVE_LENGTH } from './length.js';
import { commaListType, type PartType } from './list.js';
import type { SpecifiedNumeric } from './numeric.js';
import { printPixels } from './print.js';
import type { ValueReader } from './value-reader.js';
import type { UseContext } from './value-type.js';

export interface Shadow<C = Rgba, Length = number> {
  readonly color: C;
  readonly x: Length;
  readonly y: Length;
  /** The standard deviation in `drop-shadow()`, but twice that in `text-shadow`. */
  readonly blur: Length;
}

export type SpecifiedShadow = Shadow<SpecifiedColor, SpecifiedNumeric>;
export type ComputedShadow = Shadow<ComputedColor>;

/** `<color>? && <length>{2,3}` */
export const SHADOW: PartType<SpecifiedShadow, ComputedShadow, Shadow> = {
  parse: (reader) => reader.attempt(readShadow),
  compute: ({ color, x, y, blur }, context) => ({
    color: COLOR.compute(color, context),
    x: LENGTH.compute(x, context),
    y: LENGTH.compute(y, context),
    blur: NON_NEGATIVE_LENGTH.compute(blur, context),
  }),
  print: ({ color, x, y, blur }, context) =>
    `${COLOR.print(color, context)} ${[x, y, blur].map(printPixels).join(' ')}`,
  use: (shadow, context) => ({ ...shadow, color: COLOR.use(shadow.color, context) }),
};

export const NO_SHADOW: ComputedShadow = { color: TRANSPARENT, x: 0, y: 0, blur: 0 };

const SHADOWS = commaListType(SHADOW);

/** https://drafts.csswg.org/css-text-decor-3/#text-shadow-property. `none` is the empty list. */
export const TEXT_SHADOW: typeof SHADOWS = {
  ...SHADOWS,
  parse: (reader) => (reader.keyword('none') ? [] : SHADOWS.parse(reader)),
  print: (shadows, context) => SHADOWS.print(shadows, context) || 'none',
  interpolate: blendShadowLists,
  add: (base, shadows) => [...base, ...shadows],
  accumulate: (base, shadows, context) => blendShadowLists(base, shadows, 'add', context),
};

export function blendShadows(
  from: ComputedShadow,
  to: ComputedShadow,
  how: Blend,
  context: UseContext,
): ComputedShadow {
  return {
    color: blendComputedColors(from.color, to.color, how, context),
    x: blendNumbers(from.x, to.x, how),
    y: blendNumbers(from.y, to.y, how),
    blur: Math.max(0, blendNumbers(from.blur, to.blur, how)),
  };
}

function blendShadowLists(
  from: readonly ComputedShadow[],
  to: readonly ComputedShadow[],
  how: Blend,
  context: UseContext,
): readonly ComputedShadow[] | undefined {
  const starts = padList(from, to, () => NO_SHADOW);
  const ends = padList(to, from, () => NO_SHADOW);
  return blendPairs(starts, ends, (start, end) => blendShadows(start, end, how, context));
}

function readShadow(reader: ValueReader): SpecifiedShadow | undefined {
  const leadingColor = COLOR.parse(reader);
  const x = LENGTH.parse(reader);
  const y = LENGTH.parse(reader);
  if (x === undefined || y === undefined) return undefined;
  const blur = NON_NEGATIVE_LENGTH.parse(reader) ?? 0;
  return { color: leadingColor ?? COLOR.parse(reader) ?? 'currentcolor', x, y, blur };
}
