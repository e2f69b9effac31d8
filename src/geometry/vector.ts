/** Any number of components; two vectors that meet have the same number. */
export type Vector = readonly number[];

export function dot(a: Vector, b: Vector): number {
  return a.reduce((sum, value, index) => sum + value * b[index], 0);
}

export function cross([ax, ay, az]: Vector, [bx, by, bz]: Vector): Vector {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}

export function scaled(vector: Vector, factor: number): Vector {
  return vector.map((value) => value * factor);
}

/** `a` plus `times` `b`. */
export function plus(a: Vector, b: Vector, times = 1): Vector {
  return a.map((value, index) => value + b[index] * times);
}

export function normalized(vector: Vector): Vector {
  const length = Math.hypot(...vector);
  return vector.map((value) => value / length);
}
