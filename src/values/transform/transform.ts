import type { Box, Size } from '../../geometry/box.js';
import { flattenMatrix, isFlat, type Matrix3d } from '../../geometry/matrix-3d.js';
import { IDENTITY, multiply, scaling, translation, type Matrix } from '../../geometry/matrix.js';
import { blendable } from '../blend.js';
import { censor } from '../math/evaluate.js';
import { offsetTransform, type MotionOffset } from '../motion/offset-transform.js';
import { resolvePosition } from '../position.js';
import { printNumber } from '../print.js';
import type { UseContext, ValueType } from '../value-type.js';
import { parseTransformAttribute } from './attribute.js';
import { blendTransforms } from './blend.js';
import { readTransformFunction } from './css-functions.js';
import type { TransformOrigin } from './origin.js';
import { computeTransforms, listMatrix, type TransformList } from './primitives.js';

export type TransformType = ValueType<TransformList, TransformList, Matrix>;

export const BLENDED_TRANSFORMS = blendable<TransformList>((from, to, how, { transformBox }) =>
  blendTransforms(from, to, how, transformBox),
);

/** https://drafts.csswg.org/css-transforms-1/#transform-property */
export const TRANSFORM: TransformType = {
  parse: (reader) => (reader.keyword('none') ? [] : reader.spaceList(readTransformFunction)),
  parseAttribute: parseTransformAttribute,
  compute: computeTransforms,
  print: (list, { transformBox }) =>
    list.length === 0 ? 'none' : printMatrix(listMatrix(list, transformBox)),
  use: useTransforms,
  interpolate: BLENDED_TRANSFORMS.interpolate,
  add: (base, list) => [...base, ...list],
  accumulate: BLENDED_TRANSFORMS.add,
};

/** The computed values that place an element. */
export interface Transforms {
  readonly translate: TransformList;
  readonly rotate: TransformList;
  readonly scale: TransformList;
  readonly offset: MotionOffset | undefined;
  readonly transform: TransformList;
  readonly origin: TransformOrigin;
}

export function hasTransforms({
  translate,
  rotate,
  scale,
  offset,
  transform,
}: Transforms): boolean {
  return (
    translate.length + rotate.length + scale.length + transform.length > 0 || offset !== undefined
  );
}

/**
 * The matrix from an element's user space to its parent's, given the box that `transform-box`
 * names: https://drafts.csswg.org/css-transforms-2/#ctm
 */
export function composeTransforms(transforms: Transforms, box: Box): Matrix {
  const { translate, rotate, scale, offset, transform, origin } = transforms;
  if (!hasTransforms(transforms)) return IDENTITY;
  const point = resolvePosition(origin, box);
  const pivot = [box.x + point.x, box.y + point.y, origin.z];
  const list = [...translate, ...rotate, ...scale, ...transform];
  if (offset !== undefined) {
    const { a, b, c, d, e, f } = offsetTransform(offset, box, { x: pivot[0], y: pivot[1] });
    list.splice(list.length - transform.length, 0, { name: 'matrix', values: [a, b, c, d, e, f] });
  }
  if (pivot.some((value) => value !== 0)) {
    list.unshift({ name: 'translate', values: pivot });
    list.push({ name: 'translate', values: pivot.map((value) => -value) });
  }
  return flatMatrixOf(list, box);
}

/** The matrix of one property alone, about the origin of user space. */
export function useTransforms(list: TransformList, { transformBox }: UseContext): Matrix {
  return list.length === 0 ? IDENTITY : flatMatrixOf(list, transformBox);
}

/** The product of a computed list in two dimensions. Its percentages measure `box`. */
export function flatMatrixOf(list: TransformList, box: Size): Matrix {
  const { a, b, c, d, e, f } = planeMatrixOf(list) ?? flattenMatrix(listMatrix(list, box));
  return { a: censor(a), b: censor(b), c: censor(c), d: censor(d), e: censor(e), f: censor(f) };
}

/** Undefined unless the list only shifts, scales and multiplies in the plane, as most do. */
function planeMatrixOf(list: TransformList): Matrix | undefined {
  let product = IDENTITY;
  for (const { name, values } of list) {
    if (!values.every(isNumber)) return undefined;
    const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = values;
    if (name === 'translate' && c === 0) product = multiply(product, translation(a, b));
    else if (name === 'scale' && c === 1) product = multiply(product, scaling(a, b));
    else if (name === 'matrix' && values.length === 6)
      product = multiply(product, { a, b, c, d, e, f });
    else return undefined;
  }
  return product;
}

function isNumber(value: unknown): value is number {
  return typeof value === 'number';
}

function printMatrix(matrix: Matrix3d): string {
  const { a, b, c, d, e, f } = flattenMatrix(matrix);
  const [name, values] = isFlat(matrix) ? ['matrix', [a, b, c, d, e, f]] : ['matrix3d', matrix];
  return `${name}(${values.map((value) => printNumber(censor(value))).join(', ')})`;
}
