/** Decompression that throws unless the data has just the length that was declared for it. */

import { isNode, nodeZlib } from '../../core/platform.js';
import { concatBytes } from '../../input/bytes.js';
import { loadInflaters } from '../../input/load-inflaters.cjs';
import { brotliDecoder } from './fontkit.cjs';

/** A slice of this many bytes inflates to a megabyte at most. */
const SLICE = 1024;

/** A zlib stream starts with two bytes, of which the low half of the first names its method. */
const [ZLIB_HEADER, DEFLATE] = [2, 8];

export function inflateExactly(packed: Uint8Array, length: number): Uint8Array {
  if (!isNode || (packed[0] & 0xf) !== DEFLATE) return inflateInScript(packed, length);
  // The checksum is passed over, as it is in script.
  const raw = packed.subarray(ZLIB_HEADER);
  return exactly(nodeZlib().inflateRawSync(raw, { maxOutputLength: length }), length);
}

/** For browsers, which have no synchronous decoder of their own. */
export function inflateInScript(packed: Uint8Array, length: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let total = 0;
  const { Unzlib } = loadInflaters();
  const inflater = new Unzlib((chunk) => {
    total += chunk.length;
    chunks.push(chunk);
  });
  for (let at = 0; at < packed.length && total <= length; at += SLICE) {
    inflater.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  }
  if (total !== length) refuseLength();
  return concatBytes(chunks);
}

export function unbrotliExactly(packed: Uint8Array, length: number): Uint8Array {
  if (!isNode) return unbrotliInScript(packed, length);
  return exactly(nodeZlib().brotliDecompressSync(packed, { maxOutputLength: length }), length);
}

function exactly(data: Uint8Array, length: number): Uint8Array {
  return data.length === length
    ? new Uint8Array(data.buffer, data.byteOffset, length)
    : refuseLength();
}

/** For browsers, which have no synchronous decoder of their own. */
export function unbrotliInScript(packed: Uint8Array, length: number): Uint8Array {
  const { BrotliInput, BrotliOutput, BrotliDecompress } = brotliDecoder();
  const data = new Uint8Array(length);
  const output = new BrotliOutput(data);
  // The decoder replaces a buffer that it finds too short.
  Object.defineProperty(output, 'buffer', { get: () => data, set: refuseLength });
  BrotliDecompress(new BrotliInput(packed), output);
  return output.pos === length ? data : refuseLength();
}

function refuseLength(): never {
  throw new RangeError('the font does not unpack to the size that it declares');
}
