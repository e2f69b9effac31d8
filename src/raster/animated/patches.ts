/** The part of a frame that differs from what is shown already. */
import type { Box, Size } from '../../geometry/box.js';

/** A number for each pixel, which holds its RGBA bytes. One that is fully transparent is 0. */
export type FramePixels = Int32Array;

export interface FramePatch {
  readonly box: Box;
  readonly pixels: FramePixels;
  /** Whether pixels that stay as they are have been made transparent. */
  readonly hasHoles: boolean;
  /** How many pixels differ from the one before them, which tells how well they compress. */
  readonly runs: number;
}

/** No format has an empty frame. */
export const ONE_PIXEL: Box = { x: 0, y: 0, width: 1, height: 1 };

export function bytesOfPixels({ buffer, byteOffset, byteLength }: FramePixels): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** The box around the pixels that differ. Undefined if none does. */
export function changedBox(before: FramePixels, after: FramePixels, size: Size): Box | undefined {
  const { width, height } = size;
  let [left, top, right, bottom] = [width, -1, -1, -1];
  for (let y = 0, row = 0; y < height; y++, row += width) {
    let first = 0;
    while (first < width && before[row + first] === after[row + first]) first++;
    if (first === width) continue;
    let last = width - 1;
    while (last > right && before[row + last] === after[row + last]) last--;
    left = Math.min(left, first);
    right = last;
    if (top < 0) top = y;
    bottom = y;
  }
  return top < 0
    ? undefined
    : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** The box around the pixels that become transparent. Undefined if none does. */
export function vanishingBox(before: FramePixels, after: FramePixels, size: Size): Box | undefined {
  let [left, top, right, bottom] = [size.width, -1, -1, -1];
  for (let y = 0, index = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++, index++) {
      if (after[index] !== 0 || before[index] === 0) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      if (top < 0) top = y;
      bottom = y;
    }
  }
  return top < 0
    ? undefined
    : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

function countRuns(pixels: FramePixels): number {
  let runs = 1;
  for (let index = 1; index < pixels.length; index++) {
    if (pixels[index] !== pixels[index - 1]) runs++;
  }
  return runs;
}

function crop(frame: FramePixels, { x, y, width, height }: Box, stride: number): FramePixels {
  const pixels = new Int32Array(width * height);
  for (let row = 0; row < height; row++) {
    const start = (y + row) * stride + x;
    pixels.set(frame.subarray(start, start + width), row * width);
  }
  return pixels;
}

/** Turns `shown` into the pixels to lay over it. That fails if a changed one would let it show through. */
function punchHoles(shown: FramePixels, wanted: FramePixels): boolean {
  for (let index = 0; index < shown.length; index++) {
    const pixel = wanted[index];
    if (pixel === shown[index]) shown[index] = 0;
    else if (pixel >>> 24 === 0xff) shown[index] = pixel;
    else return false;
  }
  return true;
}

/** Holes help where little changes inside the box, and harm where text scrolls. */
export function patchFor(
  shown: FramePixels | undefined,
  frame: FramePixels,
  box: Box,
  { width }: Size,
): FramePatch {
  const pixels = crop(frame, box, width);
  const whole = { box, pixels, hasHoles: false, runs: countRuns(pixels) };
  const overlay = shown && crop(shown, box, width);
  if (overlay === undefined || !punchHoles(overlay, pixels)) return whole;
  const runs = countRuns(overlay);
  return runs < whole.runs ? { box, pixels: overlay, hasHoles: true, runs } : whole;
}
