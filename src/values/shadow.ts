import { COLOR } from './color/color-type.js';
import type { Rgba } from './color/color.js';
import type { ComputedColor, SpecifiedColor } from './color/expression.js';
import { LENGTH, NON_NEGATIVE_LENGTH } from './length.js';
import type { SpecifiedNumeric } from './numeric.js';
import { printPixels } from './print.js';
import type { ValueReader } from './value-reader.js';
import type { ComputeContext, ValueType } from './value-type.js';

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
export const SHADOW = {
  parse: (reader): SpecifiedShadow | undefined => reader.attempt(readShadow),
  compute: ({ color, x, y, blur }: SpecifiedShadow, context: ComputeContext): ComputedShadow => ({
    color: COLOR.compute(color, context),
    x: LENGTH.compute(x, context),
    y: LENGTH.compute(y, context),
    blur: NON_NEGATIVE_LENGTH.compute(blur, context),
  }),
  print: ({ color, x, y, blur }, context): string =>
    `${COLOR.print(color, context)} ${[x, y, blur].map(printPixels).join(' ')}`,
  use: (shadow, context): Shadow => ({ ...shadow, color: COLOR.use(shadow.color, context) }),
} satisfies ValueType<SpecifiedShadow, ComputedShadow, Shadow>;

/** https://drafts.csswg.org/css-text-decor-3/#text-shadow-property. `none` is the empty list. */
export const TEXT_SHADOW: ValueType<
  readonly SpecifiedShadow[],
  readonly ComputedShadow[],
  readonly Shadow[]
> = {
  parse: (reader) => (reader.keyword('none') ? [] : reader.commaList(readShadow)),
  compute: (shadows, context) => shadows.map((shadow) => SHADOW.compute(shadow, context)),
  print: (shadows, context) =>
    shadows.map((shadow) => SHADOW.print(shadow, context)).join(', ') || 'none',
  use: (shadows, context) => shadows.map((shadow) => SHADOW.use(shadow, context)),
};

function readShadow(reader: ValueReader): SpecifiedShadow | undefined {
  const leadingColor = COLOR.parse(reader);
  const x = LENGTH.parse(reader);
  const y = LENGTH.parse(reader);
  if (x === undefined || y === undefined) return undefined;
  const blur = NON_NEGATIVE_LENGTH.parse(reader) ?? 0;
  return { color: leadingColor ?? COLOR.parse(reader) ?? 'currentcolor', x, y, blur };
}
