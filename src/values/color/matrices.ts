/** https://drafts.fxtf.org/filter-effects-1/#feColorMatrixElement */

import { cosDegrees, sinDegrees } from '../../geometry/matrix.js';

/** Four rows of five: the weights of red, green, blue and alpha, then a constant. */
export type ColorMatrix = readonly number[];

type Weights = readonly (readonly number[])[];

const LUMINANCE = [0.2126, 0.7152, 0.0722];
const GRAY = [LUMINANCE, LUMINANCE, LUMINANCE];
const SEPIA = [
  [0.393, 0.769, 0.189],
  [0.349, 0.686, 0.168],
  [0.272, 0.534, 0.131],
];
/** What a quarter turn of hue adds to gray. */
const QUARTER_TURN = [
  [-0.213, -0.715, 0.928],
  [0.143, 0.14, -0.283],
  [-0.787, 0.715, 0.072],
];

export const LUMINANCE_TO_ALPHA: ColorMatrix = [...Array<number>(15).fill(0), ...LUMINANCE, 0, 0];

export function grayscaleMatrix(amount: number): ColorMatrix {
  return towards(GRAY, amount);
}

export function saturationMatrix(amount: number): ColorMatrix {
  return towards(GRAY, 1 - amount);
}

export function sepiaMatrix(amount: number): ColorMatrix {
  return towards(SEPIA, amount);
}

export function hueRotationMatrix(degrees: number): ColorMatrix {
  const sine = sinDegrees(degrees);
  return saturationMatrix(cosDegrees(degrees)).map(
    (weight, index) => weight + sine * (QUARTER_TURN.at(index / 5)?.at(index % 5) ?? 0),
  );
}

/** Goes part of the way from the identity to `target`. */
function towards(target: Weights, amount: number): ColorMatrix {
  const rows = target.flatMap((weights, row) => [
    ...weights.map((weight, column) => weight * amount + (row === column ? 1 - amount : 0)),
    0,
    0,
  ]);
  return [...rows, 0, 0, 0, 1, 0];
}
