import * as assert from 'uvu/assert';

const LETTERS = new Map([
  ['0,0,0,0', '.'],
  ['0,0,0,255', 'K'],
  ['255,0,0,255', 'R'],
  ['0,255,0,255', 'G'],
  ['0,0,255,255', 'B'],
  ['255,255,255,255', 'W'],
]);

export const pixelAt = (context, x, y) => [...context.getImageData(x, y, 1, 1).data];

/** A letter for each pixel of a pure colour and `?` for any other, with spaces between rows. */
export function lettersOf(context) {
  const { width, height } = context.canvas;
  const row = (y) =>
    Array.from({ length: width }, (_, x) => LETTERS.get(pixelAt(context, x, y).join()) ?? '?');
  return Array.from({ length: height }, (_, y) => row(y).join('')).join(' ');
}

export function assertNear(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance = 2) {
  const at = Array.from(actual).findIndex(
    (value, index) => !(Math.abs(value - expected[index]) <= tolerance),
  );
  assert.is(actual.length, expected.length);
  assert.is(at, -1, `number ${at} is ${actual[at]}, not ${expected[at]}`);
}

export const box = (x, y, width, height) => `M${x} ${y}h${width}v${height}h${-width}z`;

export const isInvalid = (words: string) => (error) =>
  error.code === 'invalid-argument' && error.message.includes(words);
