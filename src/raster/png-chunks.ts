/** The container of PNG and APNG: https://www.w3.org/TR/png-3/#5DataRep */
import type { Size } from '../geometry/box.js';
import { GzipChecksum } from '../input/checksums.js';

export const PNG_SIGNATURE: readonly number[] = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

const COLOR_TYPES = { indexed: 3, rgba: 6 } as const;
const INCHES_PER_METRE = 1 / 0.0254;

/** Numbers of four bytes each, the highest byte first. */
export function pngIntegers(...values: number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * values.length));
  values.forEach((value, index) => view.setUint32(4 * index, value));
  return new Uint8Array(view.buffer);
}

/** A whole chunk, whose data is the parts one after another. */
export function pngChunk(type: string, ...parts: ArrayLike<number>[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const chunk = new Uint8Array(length + 12);
  const letters = Array.from(type, (letter) => letter.charCodeAt(0));
  let end = 0;
  for (const part of [pngIntegers(length), letters, ...parts]) {
    chunk.set(part, end);
    end += part.length;
  }
  // PNG has the CRC of gzip, with its bytes in the other order.
  const checksum = new GzipChecksum();
  checksum.update(chunk.subarray(4, end));
  chunk.set(checksum.trailer().subarray(0, 4).reverse(), end);
  return chunk;
}

/** The `IHDR` chunk of a picture that is not interlaced. `depth` is the bits of a channel or an index. */
export function pngHeader(size: Size, colors: keyof typeof COLOR_TYPES, depth = 8): Uint8Array {
  const layout = [depth, COLOR_TYPES[colors], 0, 0, 0];
  return pngChunk('IHDR', pngIntegers(size.width, size.height), layout);
}

/** The `pHYs` chunk. */
export function pngResolution(dpi: number): Uint8Array {
  const perMetre = Math.round(dpi * INCHES_PER_METRE);
  return pngChunk('pHYs', pngIntegers(perMetre, perMetre), [1]);
}
