import { COLOR } from './color/color-type.js';
import type { Rgba } from './color/color.js';
import type { ComputedColor, SpecifiedColor } from './color/expression.js';
import { LENGTH, NON_NEGATIVE_LENGTH } from './length.js';
import { commaListType, type PartType } from './list.js';
import type { SpecifiedNumeric } from './numeric.js';
import { printPixels } from './print.js';
import type { ValueReader } from './value-reader.js';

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

const SHADOWS = commaListType(SHADOW);

/** https://drafts.csswg.org/css-text-decor-3/#text-shadow-property. `none` is the empty list. */
export const TEXT_SHADOW: typeof SHADOWS = {
  ...SHADOWS,
  parse: (reader) => (reader.keyword('none') ? [] : SHADOWS.parse(reader)),
  print: (shadows, context) => SHADOWS.print(shadows, context) || 'none',
};

function readShadow(reader: ValueReader): SpecifiedShadow | undefined {
  const leadingColor = COLOR.parse(reader);
  const x = LENGTH.parse(reader);
  const y = LENGTH.parse(reader);
  if (x === undefined || y === undefined) return undefined;
  const blur = NON_NEGATIVE_LENGTH.parse(reader) ?? 0;
  return { color: leadingColor ?? COLOR.parse(reader) ?? 'currentcolor', x, y, blur };
}
