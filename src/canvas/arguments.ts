/** Checks of what callers give a `Canvas`. Each names the argument, and gives its value back. */

import { SaccadeError } from '../core/errors.js';
import type { Point, Size } from '../geometry/box.js';
import { IDENTITY, invert, type Matrix } from '../geometry/matrix.js';
import type { Rgba } from '../values/color/color.js';
import { parsePlainColor } from '../values/color/plain-color.js';

/** A CSS colour, or channels from 0 to 255 with an alpha from 0 to 1. */
export type CanvasColor = string | Rgba;

export function invalidArgument(name: string, wanted: string): SaccadeError {
  return new SaccadeError('invalid-argument', `${name} must be ${wanted}`);
}

export function checkObject<Value>(name: string, value: Value): Value {
  if (typeof value === 'object' && value !== null) return value;
  throw invalidArgument(name, 'an object');
}

export function checkList<Item>(name: string, list: readonly Item[], least = 0): readonly Item[] {
  const isArray: boolean = Array.isArray(list);
  if (isArray && list.length >= least) return list;
  throw invalidArgument(name, least > 0 ? `an array of ${least} or more` : 'an array');
}

export function checkString(name: string, value: string): string {
  if (typeof value === 'string') return value;
  throw invalidArgument(name, 'a string');
}

export function checkNumber(name: string, value: number, min = -Infinity, max = Infinity): number {
  if (Number.isFinite(value) && value >= min && value <= max) return value;
  if (max < Infinity) throw invalidArgument(name, `a number from ${min} to ${max}`);
  throw invalidArgument(name, min > -Infinity ? `a number, ${min} or more` : 'a finite number');
}

export function checkChoice<Word extends string>(
  name: string,
  word: Word,
  choices: readonly NoInfer<Word>[],
): Word {
  if (choices.includes(word)) return word;
  throw invalidArgument(name, `one of ${choices.join(', ')}`);
}

export function checkPoint(name: string, point: Point): Point {
  const { x, y } = checkObject(name, point);
  return { x: checkNumber(`${name}.x`, x), y: checkNumber(`${name}.y`, y) };
}

/** Rounds up to whole pixels. */
export function checkSize(name: string, size: Size): Size {
  const { width, height } = checkObject(name, size);
  if ([width, height].every((side) => Number.isFinite(side) && side > 0)) {
    return { width: Math.ceil(width), height: Math.ceil(height) };
  }
  throw invalidArgument(name, 'something with a width and a height above 0');
}

/** Entries that are left out are those of the identity. */
export function checkMatrix(name: string, matrix: Partial<Matrix> = IDENTITY): Matrix {
  const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = checkObject(name, matrix);
  if (!Array.isArray(matrix) && [a, b, c, d, e, f].every((entry) => Number.isFinite(entry))) {
    return { a, b, c, d, e, f };
  }
  throw invalidArgument(name, 'a matrix of finite numbers, named a to f');
}

export function checkInvertible(name: string, matrix?: Partial<Matrix>): Matrix {
  const checked = checkMatrix(name, matrix);
  if (invert(checked) !== undefined) return checked;
  throw invalidArgument(name, 'a matrix that has an inverse');
}

export function checkColor(name: string, color: CanvasColor): Rgba {
  if (typeof color === 'string') return parseColor(name, color);
  const { red, green, blue, alpha } = checkObject(name, color);
  return {
    red: Math.round(checkNumber(`${name}.red`, red, 0, 255)),
    green: Math.round(checkNumber(`${name}.green`, green, 0, 255)),
    blue: Math.round(checkNumber(`${name}.blue`, blue, 0, 255)),
    alpha: checkNumber(`${name}.alpha`, alpha, 0, 1),
  };
}

function parseColor(name: string, text: string): Rgba {
  const color = parsePlainColor(text);
  if (color === undefined) throw invalidArgument(name, 'a CSS colour');
  return color;
}
