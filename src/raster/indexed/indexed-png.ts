/** https://www.w3.org/TR/png-3/#11PLTE */
import type { Size } from '../../geometry/box.js';
import { concatBytes } from '../../input/bytes.js';
import { deflate } from '../deflate.js';
import { PNG_SIGNATURE, pngChunk, pngHeader, pngResolution } from '../png-chunks.js';
import { indexPixels } from './palette.js';

interface RgbaPicture extends Size {
  readonly data: Uint8ClampedArray;
}

/** Each row begins with a byte for its filter, which is none, and has its first pixel in the highest bits. */
function packRows(
  indices: Uint8Array,
  { width, height }: Size,
  bits: number,
): Uint8Array<ArrayBuffer> {
  const stride = 1 + Math.ceil((width * bits) / 8);
  const rows = new Uint8Array(stride * height);
  for (let y = 0, index = 0; y < height; y++) {
    for (let bit = 0; bit < width * bits; bit += bits)
      rows[y * stride + 1 + (bit >> 3)] |= indices[index++] << (8 - bits - (bit & 7));
  }
  return rows;
}

/** A PNG with a palette of as many colours as `bits` can count, which may be translucent. */
export async function encodeIndexedPng(
  picture: RgbaPicture,
  bits: number,
  dpi: number,
): Promise<Uint8Array> {
  const { palette, indices } = indexPixels(picture.data, picture.width, 2 ** bits);
  const colors = palette.filter((_, place) => place % 4 !== 3);
  const alphas = palette.filter((_, place) => place % 4 === 3);
  const translucent = alphas.subarray(0, alphas.findLastIndex((alpha) => alpha < 255) + 1);
  return concatBytes([
    Uint8Array.from(PNG_SIGNATURE),
    pngHeader(picture, 'indexed', bits),
    pngChunk('PLTE', colors),
    ...(translucent.length > 0 ? [pngChunk('tRNS', translucent)] : []),
    pngResolution(dpi),
    pngChunk('IDAT', await deflate(packRows(indices, picture, bits))),
    pngChunk('IEND'),
  ]);
}
