/** The longhands of `offset` that say where on its path an element is, and how it lies there. */

import { blendable, blendNumbers } from '../blend.js';
import { LENGTH_PERCENTAGE, type LengthPercentage } from '../length.js';
import { readAnyOrder } from '../list.js';
import { ANGLE, type SpecifiedNumeric } from '../numeric.js';
import { blendPositions, POSITION, type Position } from '../position.js';
import type { ValueType } from '../value-type.js';

/** An `offset-rotate`. */
export interface OffsetRotation {
  /** Whether the element also turns with the direction of its path. */
  readonly auto: boolean;
  /** In degrees. `reverse` is `auto` with 180 more. */
  readonly angle: number;
}

interface SpecifiedRotation {
  readonly keyword: 'auto' | 'reverse' | null;
  readonly angle: SpecifiedNumeric;
}

/** A percentage stays one, since it measures the path. */
export const OFFSET_DISTANCE: ValueType<SpecifiedNumeric, LengthPercentage> = {
  ...LENGTH_PERCENTAGE,
  use: (distance) => distance,
};

/** https://drafts.csswg.org/motion-1/#offset-rotate-property */
export const OFFSET_ROTATE: ValueType<SpecifiedRotation, OffsetRotation> = {
  parse(reader) {
    const parts = readAnyOrder(reader, [() => reader.keyword('auto', 'reverse'), ANGLE]);
    return parts && { keyword: parts[0] ?? null, angle: parts[1] ?? 0 };
  },
  compute: ({ keyword, angle }, context) => ({
    auto: keyword !== null,
    angle: ANGLE.compute(angle, context) + (keyword === 'reverse' ? 180 : 0),
  }),
  print: ({ auto, angle }) => (auto ? 'auto ' : '') + ANGLE.print(angle),
  use: (rotation) => rotation,
  ...blendable<OffsetRotation>(({ auto, angle }, to, how) =>
    auto === to.auto ? { auto, angle: blendNumbers(angle, to.angle, how) } : undefined,
  ),
};

/** https://drafts.csswg.org/motion-1/#offset-anchor-property */
export const OFFSET_ANCHOR = positionOr(['auto']);

/** https://drafts.csswg.org/motion-1/#offset-position-property */
export const OFFSET_POSITION = positionOr(['normal', 'auto']);

function positionOr<const Keyword extends string>(
  keywords: readonly Keyword[],
): ValueType<Position | Keyword> {
  return {
    parse: (reader) => reader.keywordOf(keywords) ?? POSITION.parse(reader),
    compute: (value, context) =>
      typeof value === 'string' ? value : POSITION.compute(value, context),
    print: (value) => (typeof value === 'string' ? value : POSITION.print(value)),
    use: (value) => value,
    ...blendable<Position | Keyword>((from, to, how) =>
      typeof from === 'string' || typeof to === 'string'
        ? undefined
        : blendPositions(from, to, how),
    ),
  };
}
