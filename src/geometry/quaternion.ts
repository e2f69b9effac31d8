/** Rotations in space, as unit vectors of x, y, z and w. */

import { toDegrees, toRadians } from './matrix.js';
import { cross, dot, normalized, plus, scaled, type Vector } from './vector.js';

export type Quaternion = Vector;

/** An axis's x, y and z, then degrees, as `rotate3d()` lists them. */
export type AxisAngle = Vector;

const EPSILON = 1e-5;

export function fromAxisAngle([x, y, z, degrees]: AxisAngle): Quaternion {
  const half = toRadians(degrees) / 2;
  return [...scaled(normalized([x, y, z]), Math.sin(half)), Math.cos(half)];
}

/** The turn is the shorter one, of at most 180 degrees. */
export function toAxisAngle(quaternion: Quaternion): AxisAngle {
  const [x, y, z, w] = quaternion[3] < 0 ? scaled(quaternion, -1) : quaternion;
  const sine = Math.hypot(x, y, z);
  if (sine === 0) return [0, 0, 1, 0];
  return [...normalized([x, y, z]), toDegrees(2 * Math.atan2(sine, w))];
}

/** The rotation that takes the axes to these three, which are orthonormal and right-handed. */
export function fromBasis([
  [xx, xy, xz],
  [yx, yy, yz],
  [zx, zy, zz],
]: readonly Vector[]): Quaternion {
  // Each row is the quaternion times one of its own components. The largest loses least precision.
  const rows = [
    [1 + xx - yy - zz, xy + yx, xz + zx, yz - zy],
    [xy + yx, 1 - xx + yy - zz, yz + zy, zx - xz],
    [xz + zx, yz + zy, 1 - xx - yy + zz, xy - yx],
    [yz - zy, zx - xz, xy - yx, 1 + xx + yy + zz],
  ];
  const diagonal = rows.map((row, index) => row[index]);
  return normalized(rows[diagonal.indexOf(Math.max(...diagonal))]);
}

/** The rotation that applies `inner` and then `outer`. */
export function multiplyQuaternions(outer: Quaternion, inner: Quaternion): Quaternion {
  const [a, b] = [outer.slice(0, 3), inner.slice(0, 3)];
  return [...plus(plus(cross(a, b), b, outer[3]), a, inner[3]), outer[3] * inner[3] - dot(a, b)];
}

/** Turns at a steady rate, by the shorter way. */
export function slerp(from: Quaternion, to: Quaternion, progress: number): Quaternion {
  const cosine = dot(from, to);
  const angle = Math.acos(Math.min(Math.abs(cosine), 1));
  const sine = Math.sin(angle);
  if (sine < EPSILON) return from;
  const start = scaled(from, ((cosine < 0 ? -1 : 1) * Math.sin((1 - progress) * angle)) / sine);
  return plus(start, to, Math.sin(progress * angle) / sine);
}
