/** https://drafts.csswg.org/css-transforms-2/#matrix-interpolation */

import {
  IDENTITY_3D,
  isFlat,
  multiply3d,
  rotation3d,
  scaling3d,
  translation3d,
  type Matrix3d,
} from './matrix-3d.js';
import {
  fromBasis,
  multiplyQuaternions,
  slerp,
  toAxisAngle,
  type Quaternion,
} from './quaternion.js';
import { cross, dot, plus, scaled, type Vector } from './vector.js';

/** The factors of a matrix, from the outermost. */
interface Factors {
  /** The bottom row of a matrix that is otherwise the identity. */
  readonly perspective: Vector;
  readonly translation: Vector;
  readonly rotation: Quaternion;
  /** Of x by y, x by z, and y by z. */
  readonly shear: Vector;
  readonly scale: Vector;
}

/** A singular matrix has no factors, and so gives no result. */
export function interpolateMatrices(
  from: Matrix3d,
  to: Matrix3d,
  progress: number,
): Matrix3d | undefined {
  const start = decompose(from);
  const end = decompose(to);
  if (start === undefined || end === undefined) return undefined;
  const between = (name: keyof Factors): Vector =>
    plus(start[name], plus(end[name], start[name], -1), progress);
  return compose({
    perspective: between('perspective'),
    translation: between('translation'),
    rotation: slerp(start.rotation, end.rotation, progress),
    shear: between('shear'),
    scale: between('scale'),
  });
}

/** Sums how far each factor is from the identity's. */
export function accumulateMatrices(base: Matrix3d, other: Matrix3d): Matrix3d | undefined {
  const first = decompose(base);
  const second = decompose(other);
  if (first === undefined || second === undefined) return undefined;
  const sum = (name: keyof Factors): Vector => plus(first[name], second[name]);
  return compose({
    perspective: plus(sum('perspective'), [0, 0, 0, -1]),
    translation: sum('translation'),
    rotation: multiplyQuaternions(first.rotation, second.rotation),
    shear: sum('shear'),
    scale: plus(sum('scale'), [-1, -1, -1]),
  });
}

function decompose(source: Matrix3d): Factors | undefined {
  const matrix = source.map((value) => value / source[15]);
  const [x, y, z, translation] = [0, 4, 8, 12].map((start) => matrix.slice(start, start + 3));
  const determinant = dot(x, cross(y, z));
  if (determinant === 0 || !Number.isFinite(determinant)) return undefined;
  const tilt = plus(
    plus(scaled(cross(y, z), matrix[3]), cross(z, x), matrix[7]),
    cross(x, y),
    matrix[11],
  );
  const row = scaled(tilt, 1 / determinant);
  return {
    perspective: [...row, 1 - dot(row, translation)],
    translation,
    ...orthonormalize([x, y, z], determinant < 0 ? mirroring(matrix) : [1, 1, 1]),
  };
}

/** The signs of the scale of a matrix that mirrors. A flat one must stay in its plane. */
function mirroring(matrix: Matrix3d): Vector {
  if (!isFlat(matrix)) return [-1, -1, -1];
  return matrix[0] < matrix[5] ? [-1, 1, 1] : [1, -1, 1];
}

/** The Gram-Schmidt process. */
function orthonormalize(
  columns: readonly Vector[],
  signs: Vector,
): Pick<Factors, 'rotation' | 'shear' | 'scale'> {
  const basis: Vector[] = [];
  const shear: number[] = [];
  const scale = columns.map((column, index) => {
    const overlaps = basis.map((axis) => dot(axis, column));
    const rest = basis.reduce((left, axis, place) => plus(left, axis, -overlaps[place]), column);
    const length = Math.hypot(...rest) * signs[index];
    basis.push(rest.map((value) => value / length));
    shear.push(...scaled(overlaps, 1 / length));
    return length;
  });
  return { rotation: fromBasis(basis), shear, scale };
}

function compose({ perspective, translation, rotation, shear, scale }: Factors): Matrix3d {
  const [x, y, z, degrees] = toAxisAngle(rotation);
  return [
    IDENTITY_3D.map((value, index) => (index % 4 === 3 ? perspective[index >> 2] : value)),
    translation3d(translation[0], translation[1], translation[2]),
    rotation3d([x, y, z], degrees),
    IDENTITY_3D.with(4, shear[0]).with(8, shear[1]).with(9, shear[2]),
    scaling3d(scale[0], scale[1], scale[2]),
  ].reduce(multiply3d);
}
