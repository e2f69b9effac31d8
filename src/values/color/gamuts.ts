import type { PredefinedSpace } from './color.js';

/*
 * Chromium converts through XYZ D50 with the matrices of ICC profiles, which differ from those of
 * CSS Color 4, and so from any colour library's, in the fourth digit. That shows in `lab()`, and
 * decides the hue of a near-grey, so these are the numbers that Chromium reports.
 */

export type Triple = readonly [number, number, number];
type Matrix = readonly [Triple, Triple, Triple];

/** Maps a component that is not negative. Curves are mirrored for those that are. */
type Curve = (value: number) => number;

interface Transfer {
  readonly decode: Curve;
  readonly encode: Curve;
}

interface Gamut {
  readonly transfer: Transfer;
  /** From linear light to XYZ D50. */
  readonly matrix: Matrix;
}

const LINEAR: Transfer = { decode: (value) => value, encode: (value) => value };

function gamma(exponent: number): Transfer {
  return { decode: (value) => value ** exponent, encode: (value) => value ** (1 / exponent) };
}

/** A power curve that starts with a straight line, up to the encoded value `knee`. */
function gammaWithToe(exponent: number, offset: number, slope: number, knee: number): Transfer {
  return {
    decode: (value) =>
      value < knee ? value / slope : ((value + offset) / (1 + offset)) ** exponent,
    encode: (value) =>
      value * slope < knee ? value * slope : (1 + offset) * value ** (1 / exponent) - offset,
  };
}

export const SRGB_TRANSFER = gammaWithToe(2.4, 0.055, 12.92, 0.04045);

const SRGB: Matrix = [
  [0.436065674, 0.385147095, 0.143066406],
  [0.222488403, 0.716873169, 0.06060791],
  [0.013916016, 0.097076416, 0.714096069],
];

const DISPLAY_P3: Matrix = [
  [0.515102, 0.291965, 0.157153],
  [0.241182, 0.692236, 0.0665819],
  [-0.00104941, 0.0418818, 0.784378],
];

const GAMUTS: Readonly<Record<PredefinedSpace, Gamut>> = {
  srgb: { transfer: SRGB_TRANSFER, matrix: SRGB },
  'srgb-linear': { transfer: LINEAR, matrix: SRGB },
  'display-p3': { transfer: SRGB_TRANSFER, matrix: DISPLAY_P3 },
  'display-p3-linear': { transfer: LINEAR, matrix: DISPLAY_P3 },
  'a98-rgb': {
    transfer: gamma(2.2),
    matrix: [
      [0.609741211, 0.205276489, 0.149185181],
      [0.31111145, 0.625671387, 0.063217163],
      [0.019470215, 0.06086731, 0.744567871],
    ],
  },
  'prophoto-rgb': {
    transfer: gamma(1.8),
    matrix: [
      [0.79767, 0.135194, 0.031356],
      [0.288039, 0.711874, 0.000086609],
      [2.42035e-7, -1.43555e-6, 0.825211],
    ],
  },
  rec2020: {
    transfer: gammaWithToe(1 / 0.45, 0.0992968, 4.5, 0.0812429),
    matrix: [
      [0.673459, 0.165661, 0.1251],
      [0.279033, 0.675338, 0.0456288],
      [-0.00193139, 0.0299794, 0.797162],
    ],
  },
  'xyz-d50': {
    transfer: LINEAR,
    matrix: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
  },
  'xyz-d65': {
    transfer: LINEAR,
    matrix: [
      [1.0478573, 0.0229073, -0.0501622],
      [0.0295704, 0.9904755, -0.0170615],
      [-0.00924047, 0.0150529, 0.7519709],
    ],
  },
};

/** The space of `color()` that a lower-case name stands for. */
export function predefinedSpace(name: string): PredefinedSpace | undefined {
  if (name === 'xyz') return 'xyz-d65';
  return Object.hasOwn(GAMUTS, name) ? (name as PredefinedSpace) : undefined;
}

export function gamutToXyz(space: PredefinedSpace, components: Triple): Triple {
  const { transfer, matrix } = GAMUTS[space];
  const linear = applyCurve(transfer.decode, components);
  return [dot(matrix[0], linear), dot(matrix[1], linear), dot(matrix[2], linear)];
}

export function xyzToGamut(space: PredefinedSpace, xyz: Triple): Triple {
  const { transfer, matrix } = GAMUTS[space];
  return applyCurve(transfer.encode, solve(matrix, xyz));
}

function applyCurve(curve: Curve, [first, second, third]: Triple): Triple {
  const mirrored: Curve = (value) => (value < 0 ? -curve(-value) : curve(value));
  return [mirrored(first), mirrored(second), mirrored(third)];
}

/** The vector that a matrix maps to `[x, y, z]`, by Cramer's rule. */
function solve([top, middle, bottom]: Matrix, [x, y, z]: Triple): Triple {
  const [a, b, c] = [cross(middle, bottom), cross(bottom, top), cross(top, middle)];
  const determinant = dot(top, a);
  const at = (index: number): number => (a[index] * x + b[index] * y + c[index] * z) / determinant;
  return [at(0), at(1), at(2)];
}

function dot(a: Triple, b: Triple): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function cross(a: Triple, b: Triple): Triple {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}
