import type { Point } from '../../geometry/box.js';
import { blendable, blendNumbers } from '../blend.js';
import { isPixels, LENGTH } from '../length.js';
import type { SpecifiedNumeric } from '../numeric.js';
import {
  blendPositions,
  CENTER,
  POSITION,
  readShortPosition,
  resolvePosition,
  type Position,
} from '../position.js';
import { printPixels } from '../print.js';
import type { ValueType } from '../value-type.js';

export interface TransformOrigin<Depth = number> extends Position {
  readonly z: Depth;
}

export const INITIAL_TRANSFORM_ORIGIN: TransformOrigin = { ...CENTER, z: 0 };

/**
 * https://drafts.csswg.org/css-transforms-1/#transform-origin-property. The used value is an offset
 * from the top left corner of the transform box.
 */
export const TRANSFORM_ORIGIN: ValueType<
  TransformOrigin<SpecifiedNumeric>,
  TransformOrigin,
  Point
> = {
  parse(reader) {
    const position = reader.attempt(readShortPosition);
    return position && { ...position, z: LENGTH.parse(reader) ?? 0 };
  },
  compute: (origin, context) =>
    isInPixels(origin)
      ? origin
      : {
          ...POSITION.compute(origin, context),
          z: LENGTH.compute(origin.z, context),
        },
  print(origin, { transformBox }) {
    const { x, y } = resolvePosition(origin, transformBox);
    return (origin.z === 0 ? [x, y] : [x, y, origin.z]).map(printPixels).join(' ');
  },
  use: (origin, { transformBox }) => resolvePosition(origin, transformBox),
  ...blendable<TransformOrigin>((from, to, how) => ({
    ...blendPositions(from, to, how),
    z: blendNumbers(from.z, to.z, how),
  })),
};

/** With its percentages. */
export function printComputedOrigin(origin: TransformOrigin): string {
  return POSITION.print(origin) + (origin.z === 0 ? '' : ` ${printPixels(origin.z)}`);
}

function isInPixels(origin: TransformOrigin<SpecifiedNumeric>): origin is TransformOrigin {
  return isPixels(origin.x) && isPixels(origin.y) && isPixels(origin.z);
}
