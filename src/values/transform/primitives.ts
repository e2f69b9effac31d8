import type { Size } from '../../geometry/box.js';
import {
  IDENTITY_3D,
  multiply3d,
  perspective,
  rotation3d,
  scaling3d,
  toMatrix3d,
  translation3d,
  type Matrix3d,
} from '../../geometry/matrix-3d.js';
import { skewing } from '../../geometry/matrix.js';
import { LENGTH_PERCENTAGE, resolveLengthPercentage, type LengthPercentage } from '../length.js';
import { NUMBER } from '../numeric.js';
import type { ComputeContext } from '../value-type.js';

/**
 * A transform function, specified or computed, in the general form of its family:
 * https://drafts.csswg.org/css-transforms-2/#transform-primitives
 *
 * | Name          | Values                                  |
 * | ------------- | --------------------------------------- |
 * | `translate`   | x, y, z; only these can be percentages  |
 * | `scale`       | x, y, z                                 |
 * | `rotate`      | the axis's x, y and z, then the degrees |
 * | `skew`        | degrees along x and along y             |
 * | `perspective` | the distance, or nothing for `none`     |
 * | `matrix`      | six numbers, or sixteen                 |
 *
 * `skewX` and `skewY` have the values of `skew`, but each interpolates only with its own kind.
 */
export interface TransformFunction {
  readonly name:
    'translate' | 'scale' | 'rotate' | 'skew' | 'skewX' | 'skewY' | 'perspective' | 'matrix';
  readonly values: readonly LengthPercentage[];
}

/** Empty for `none`. */
export type TransformList = readonly TransformFunction[];

export function computeTransforms(list: TransformList, context: ComputeContext): TransformList {
  if (list.every(({ values }) => values.every((value) => typeof value === 'number'))) return list;
  return list.map(({ name, values }) => {
    const type = name === 'translate' ? LENGTH_PERCENTAGE : NUMBER;
    return { name, values: values.map((value) => type.compute(value, context)) };
  });
}

/** The product of a computed list, whose percentages measure `box`. */
export function listMatrix(list: TransformList, box: Size): Matrix3d {
  return list.reduce(
    (product, item) => multiply3d(product, functionMatrix(item, box)),
    IDENTITY_3D,
  );
}

function functionMatrix({ name, values }: TransformFunction, box: Size): Matrix3d {
  const numbers = values.map((value, index) =>
    resolveLengthPercentage(value, index === 0 ? box.width : box.height),
  );
  const [a, b, c, d, e, f] = numbers;
  switch (name) {
    case 'translate':
      return translation3d(a, b, c);
    case 'scale':
      return scaling3d(a, b, c);
    case 'rotate':
      return rotation3d([a, b, c], d);
    case 'skew':
    case 'skewX':
    case 'skewY':
      return toMatrix3d(skewing(a, b));
    case 'perspective':
      return numbers.length === 0 ? IDENTITY_3D : perspective(a);
    case 'matrix':
      return numbers.length === 6 ? toMatrix3d({ a, b, c, d, e, f }) : numbers;
  }
}
