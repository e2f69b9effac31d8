/**
 * Reads the pictures of bitmap fonts: https://www.w3.org/TR/png-3/. They are first met while text is
 * painted, when there is no waiting for a browser's decoder.
 */

import { loadInflaters } from '../../input/load-inflaters.cjs';
import type { Pixels } from '../context-2d.js';

/** Far more than the largest strike of any emoji font. */
const MOST_GLYPH_PIXELS = 1024 * 1024;
const SIGNATURE_LENGTH = 8;
const INDEXED = 3;
/** By colour type. */
const SAMPLES_PER_PIXEL = [1, 0, 3, 1, 2, 0, 4];

type PngPass = readonly [left: number, top: number, stepX: number, stepY: number];

const ONE_PASS: readonly PngPass[] = [[0, 0, 1, 1]];
const ADAM7: readonly PngPass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

type PngChunks = (type: string) => Uint8Array;

/** Undefined if the picture is damaged, or too large for a glyph. */
export function decodePng(png: Uint8Array): Pixels | undefined {
  try {
    return pixelsIn((type) => contentOf(png, type));
  } catch {
    return undefined;
  }
}

/** That of all chunks of a type, joined. */
function contentOf(png: Uint8Array, type: string): Uint8Array {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  const content = new Uint8Array(png.length);
  let length = 0;
  for (let at = SIGNATURE_LENGTH; at + 8 <= png.length; at += 12 + view.getUint32(at)) {
    if (String.fromCharCode(...png.subarray(at + 4, at + 8)) !== type) continue;
    const part = png.subarray(at + 8, at + 8 + view.getUint32(at));
    content.set(part, length);
    length += part.length;
  }
  return content.slice(0, length);
}

function pixelsIn(chunks: PngChunks): Pixels | undefined {
  const header = new DataView(chunks('IHDR').buffer);
  const [width, height] = [header.getUint32(0), header.getUint32(4)];
  const [depth, type, interlace] = [8, 9, 12].map((at) => header.getUint8(at));
  const count = SAMPLES_PER_PIXEL[type];
  const isKnown = count > 0 && [1, 2, 4, 8, 16].includes(depth);
  if (!isKnown || width * height === 0 || width * height > MOST_GLYPH_PIXELS) return undefined;
  const step = Math.ceil((count * depth) / 8);
  const out = new Uint8Array((width * step + 4) * height);
  const rows = loadInflaters().unzlibSync(chunks('IDAT'), { out });
  const colorOf = colorReader(chunks, type, depth);
  const data = new Uint8ClampedArray(4 * width * height);
  let at = 0;
  for (const [left, top, stepX, stepY] of interlace ? ADAM7 : ONE_PASS) {
    const length = Math.ceil((Math.ceil((width - left) / stepX) * count * depth) / 8);
    let above: Uint8Array = new Uint8Array(Math.max(length, 0));
    for (let y = top; y < height && length > 0; y += stepY, at += 1 + length) {
      const row = rows.subarray(at + 1, at + 1 + length);
      unfilter(rows[at], row, above, step);
      for (let x = left, index = 0; x < width; x += stepX) {
        const samples = Array.from({ length: count }, () => sampleOf(row, index++, depth));
        data.set(colorOf(samples), 4 * (y * width + x));
      }
      above = row;
    }
  }
  return { width, height, data };
}

function sampleOf(row: Uint8Array, index: number, depth: number): number {
  if (depth === 16) return (row[2 * index] << 8) | row[2 * index + 1];
  const bit = index * depth;
  return (row[bit >> 3] >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
}

function colorReader(chunks: PngChunks, type: number, depth: number): (of: number[]) => number[] {
  const [palette, clear] = [chunks('PLTE'), chunks('tRNS')];
  if (type === INDEXED) {
    return ([index]) => [...palette.subarray(3 * index, 3 * index + 3), clear.at(index) ?? 255];
  }
  const scale = 255 / (2 ** depth - 1);
  return (samples) => {
    const bytes = samples.map((sample) => sample * scale);
    if (samples.length % 2 === 1) {
      const isKey = (sample: number, at: number): boolean => sample === sampleOf(clear, at, 16);
      bytes.push(clear.length > 0 && samples.every(isKey) ? 0 : 255);
    }
    return bytes.length === 2 ? [bytes[0], bytes[0], ...bytes] : bytes;
  };
}

/** https://www.w3.org/TR/png-3/#9Filter-types */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  for (let at = 0; at < row.length; at++) {
    const [left, corner] = at < step ? [0, 0] : [row[at - step], above[at - step]];
    const up = above[at];
    row[at] += filter === 4 ? paeth(left, up, corner) : [0, left, up, (left + up) >> 1][filter];
  }
}

function paeth(left: number, up: number, corner: number): number {
  const miss = (value: number): number => Math.abs(left + up - corner - value);
  return [left, up, corner].reduce((best, value) => (miss(value) < miss(best) ? value : best));
}
