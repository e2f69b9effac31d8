/** https://drafts.csswg.org/css-transforms-2/#interpolation-of-transforms */

import type { Size } from '../../geometry/box.js';
import { accumulateMatrices, interpolateMatrices } from '../../geometry/decomposition.js';
import { flattenMatrix, IDENTITY_3D, isFlat } from '../../geometry/matrix-3d.js';
import {
  fromAxisAngle,
  multiplyQuaternions,
  slerp,
  toAxisAngle,
  type AxisAngle,
} from '../../geometry/quaternion.js';
import { dot, normalized } from '../../geometry/vector.js';
import { blendNumbers, blendPairs, padList, type Blend } from '../blend.js';
import { blendLengths } from '../length.js';
import { listMatrix, type TransformFunction, type TransformList } from './primitives.js';

/** How near to nothing an angle is, or two axes to each other, for Chromium to take them so. */
const EPSILON = 1e-4;

/**
 * Function by function as far as the lists match, and the rest as one matrix. Here `add` is the
 * standard's accumulation.
 */
export function blendTransforms(
  from: TransformList,
  to: TransformList,
  how: Blend,
  box: Size,
): TransformList | undefined {
  const mismatch = from.findIndex(
    (item, index) => index < to.length && !isSameFamily(item, to[index]),
  );
  const blend = (
    start: TransformFunction,
    end: TransformFunction,
  ): TransformFunction | undefined =>
    start.name === 'matrix'
      ? blendAsMatrices([start], [end], how, box)
      : blendFunctions(start, end, how);
  if (mismatch < 0)
    return blendPairs(padList(from, to, identityOf), padList(to, from, identityOf), blend);
  const matched = blendPairs(from.slice(0, mismatch), to.slice(0, mismatch), blend);
  const rest = blendAsMatrices(from.slice(mismatch), to.slice(mismatch), how, box);
  return matched && rest && [...matched, rest];
}

function isSameFamily(a: TransformFunction, b: TransformFunction): boolean {
  return a.name === b.name && (a.name !== 'matrix' || a.values.length === b.values.length);
}

function identityOf({ name, values }: TransformFunction): TransformFunction {
  switch (name) {
    case 'scale':
      return { name, values: [1, 1, 1] };
    case 'rotate':
      return { name, values: values.with(3, 0) };
    case 'perspective':
      return { name, values: [] };
    case 'matrix':
      return { name, values: IDENTITY_3D };
    default:
      return { name, values: values.map(() => 0) };
  }
}

function blendFunctions(
  from: TransformFunction,
  to: TransformFunction,
  how: Blend,
): TransformFunction {
  const { name } = from;
  if (name === 'translate') {
    return {
      name,
      values: from.values.map((value, index) => blendLengths(value, to.values[index], how)),
    };
  }
  const starts = from.values.map(Number);
  const ends = to.values.map(Number);
  if (name === 'rotate') return { name, values: blendRotations(starts, ends, how) };
  if (name === 'perspective') {
    const nearness = blendNumbers(nearnessOf(starts), nearnessOf(ends), how);
    return { name, values: nearness > 0 ? [1 / nearness] : [] };
  }
  const countedTwice = name === 'scale' && how === 'add' ? 1 : 0;
  return {
    name,
    values: starts.map((start, index) => blendNumbers(start, ends[index], how) - countedTwice),
  };
}

function nearnessOf([distance = Infinity]: readonly number[]): number {
  return 1 / Math.max(distance, 1);
}

function blendRotations(from: AxisAngle, to: AxisAngle, how: Blend): AxisAngle {
  const [start, end] = [from, to].map(angleOf);
  const axis = commonAxis(from, to);
  if (axis !== undefined) return [...axis, blendNumbers(start, end, how)];
  const [first, second] = [from, to].map(fromAxisAngle);
  return toAxisAngle(
    how === 'add' ? multiplyQuaternions(first, second) : slerp(first, second, how),
  );
}

function angleOf([x, y, z, degrees]: AxisAngle): number {
  return Math.hypot(x, y, z) === 0 || Math.abs(degrees) < EPSILON ? 0 : degrees;
}

/** A rotation by nothing has every axis. */
function commonAxis(from: AxisAngle, to: AxisAngle): readonly number[] | undefined {
  const [first, second] = [from, to]
    .filter((rotation) => angleOf(rotation) !== 0)
    .map((rotation) => normalized(rotation.slice(0, 3)));
  if (second === undefined) return first ?? [0, 0, 1];
  return dot(first, second) > 1 - EPSILON / 2 ? first : undefined;
}

function blendAsMatrices(
  from: TransformList,
  to: TransformList,
  how: Blend,
  box: Size,
): TransformFunction | undefined {
  const start = listMatrix(from, box);
  const end = listMatrix(to, box);
  const matrix =
    how === 'add' ? accumulateMatrices(start, end) : interpolateMatrices(start, end, how);
  if (matrix === undefined) return undefined;
  const { a, b, c, d, e, f } = flattenMatrix(matrix);
  return { name: 'matrix', values: isFlat(matrix) ? [a, b, c, d, e, f] : matrix };
}
