import { blendNumbers } from '../blend.js';
import { COLOR } from '../color/color-type.js';
import { LENGTH, NON_NEGATIVE_LENGTH } from '../length.js';
import { readAnyOrder, type PartType } from '../list.js';
import type { SpecifiedNumeric } from '../numeric.js';
import { printPixels } from '../print.js';
import {
  blendShadows,
  NO_SHADOW,
  SHADOW,
  shadowListType,
  type ComputedShadow,
  type Shadow,
  type SpecifiedShadow,
} from '../shadow.js';
import type { ValueReader } from '../value-reader.js';

/** What the shadow of a box has beyond that of text. Its `blur` is twice the standard deviation. */
export interface ShadowExtent<Length = number> {
  readonly spread: Length;
  readonly inset: boolean;
}

type Specified = SpecifiedShadow & ShadowExtent<SpecifiedNumeric>;
type Computed = ComputedShadow & ShadowExtent;

const ONE_SHADOW: PartType<Specified, Computed, Shadow & ShadowExtent> = {
  parse: (reader) => reader.attempt(readBoxShadow),
  compute: (shadow, context) => ({
    ...SHADOW.compute(shadow, context),
    spread: LENGTH.compute(shadow.spread, context),
    inset: shadow.inset,
  }),
  print: (shadow, context) =>
    `${SHADOW.print(shadow, context)} ${printPixels(shadow.spread)}${shadow.inset ? ' inset' : ''}`,
  use: (shadow, context) => ({ ...shadow, ...SHADOW.use(shadow, context) }),
};

/** https://drafts.csswg.org/css-backgrounds-3/#box-shadow */
export const BOX_SHADOW = shadowListType(
  ONE_SHADOW,
  ({ inset }) => ({ ...NO_SHADOW, spread: 0, inset }),
  (from, to, how, context) => {
    if (from.inset !== to.inset) return undefined;
    const spread = blendNumbers(from.spread, to.spread, how);
    return { ...blendShadows(from, to, how, context), spread, inset: to.inset };
  },
);

function readBoxShadow(reader: ValueReader): Specified | undefined {
  const [color = 'currentcolor', lengths, inset] =
    readAnyOrder(reader, [COLOR, readLengths, () => reader.keyword('inset')]) ?? [];
  return lengths && { ...lengths, color, inset: inset !== undefined };
}

function readLengths(reader: ValueReader): Omit<Specified, 'color' | 'inset'> | undefined {
  const x = LENGTH.parse(reader);
  const y = LENGTH.parse(reader);
  if (x === undefined || y === undefined) return undefined;
  const blur = NON_NEGATIVE_LENGTH.parse(reader);
  const spread = blur === undefined ? undefined : LENGTH.parse(reader);
  return { x, y, blur: blur ?? 0, spread: spread ?? 0 };
}
