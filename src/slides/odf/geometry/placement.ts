import type { Box, Size } from '../../../geometry/box.js';
import {
  IDENTITY,
  multiply,
  rotation,
  scaling,
  skewing,
  toDegrees,
  translation,
  type Matrix,
} from '../../../geometry/matrix.js';
import { toPixels } from '../lengths.js';

/** A box as it lies on the slide. */
export interface Placement {
  readonly size: Size;
  /** Neither stretches nor mirrors. */
  readonly transform: Matrix;
  readonly flipX: boolean;
  readonly flipY: boolean;
}

/** Angles are in radians, and turn the other way than those of SVG. */
function operation(name: string, words: readonly string[]): Matrix {
  const numbers = words.map((word) => parseFloat(word) || 0);
  const lengths = words.map((word) => toPixels(word) ?? 0);
  const angle = -toDegrees(numbers[0]);
  switch (name) {
    case 'rotate':
      return rotation(angle);
    case 'skewX':
      return skewing(angle, 0);
    case 'skewY':
      return skewing(0, angle);
    case 'scale':
      return scaling(numbers[0], numbers.at(1) ?? numbers[0]);
    case 'translate':
      return translation(lengths[0], lengths.at(1) ?? 0);
    default: {
      const [a, b, c, d] = numbers;
      return name === 'matrix' && words.length === 6
        ? { a, b, c, d, e: lengths[4], f: lengths[5] }
        : IDENTITY;
    }
  }
}

/** Reads `draw:transform`, whose operations apply from left to right. */
export function parseTransform(text = ''): Matrix {
  let matrix = IDENTITY;
  for (const [, name, values] of text.matchAll(/\b(\w+)\s*\(([^()]*)\)/g)) {
    matrix = multiply(operation(name, values.trim().split(/[\s,]+/)), matrix);
  }
  return matrix;
}

/** Moves the stretching of a matrix into the size, so that strokes and text are not stretched. */
export function place({ x, y, width, height }: Box, matrix: Matrix): Placement {
  const { a, b, c, d } = matrix;
  const scaleX = Math.hypot(a, b) || 1;
  const scaleY = (a * d - b * c) / scaleX || 1;
  const right = width * scaleX;
  const bottom = height * scaleY;
  const corner = translation(x * scaleX + Math.min(right, 0), y * scaleY + Math.min(bottom, 0));
  return {
    size: { width: Math.abs(right), height: Math.abs(bottom) },
    transform: multiply(multiply(matrix, scaling(1 / scaleX, 1 / scaleY)), corner),
    flipX: right < 0,
    flipY: bottom < 0,
  };
}
