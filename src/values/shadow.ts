import { blendNumbers, blendPairs, padList, type Blend } from './blend.js';
import { blendComputedColors, COLOR } from './color/color-type.js';
import { TRANSPARENT, type Rgba } from './color/color.js';
import type { ComputedColor, SpecifiedColor } from './color/expression.js';
import { LENGTH, NON_NEGATIVE_LENGTH } from './length.js';
import { commaListType, type ListType, type PartType } from './list.js';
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

/** https://drafts.csswg.org/css-text-decor-3/#text-shadow-property */
export const TEXT_SHADOW = shadowListType(SHADOW, () => NO_SHADOW, blendShadows);

/** `none` is the empty list. A shorter list blends as if it went on with `neutral` shadows. */
export function shadowListType<Specified, Computed, Used>(
  shadow: PartType<Specified, Computed, Used>,
  neutral: (counterpart: Computed) => Computed,
  blend: (from: Computed, to: Computed, how: Blend, context: UseContext) => Computed | undefined,
): ListType<Specified, Computed, Used> {
  const list = commaListType(shadow);
  const blendLists = (
    from: readonly Computed[],
    to: readonly Computed[],
    how: Blend,
    context: UseContext,
  ): Computed[] | undefined =>
    blendPairs(padList(from, to, neutral), padList(to, from, neutral), (start, end) =>
      blend(start, end, how, context),
    );
  return {
    ...list,
    parse: (reader) => (reader.keyword('none') ? [] : list.parse(reader)),
    print: (shadows, context) => list.print(shadows, context) || 'none',
    interpolate: blendLists,
    add: (base, shadows) => [...base, ...shadows],
    accumulate: (base, shadows, context) => blendLists(base, shadows, 'add', context),
  };
}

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

function readShadow(reader: ValueReader): SpecifiedShadow | undefined {
  const leadingColor = COLOR.parse(reader);
  const x = LENGTH.parse(reader);
  const y = LENGTH.parse(reader);
  if (x === undefined || y === undefined) return undefined;
  const blur = NON_NEGATIVE_LENGTH.parse(reader) ?? 0;
  return { color: leadingColor ?? COLOR.parse(reader) ?? 'currentcolor', x, y, blur };
}
