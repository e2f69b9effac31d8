import { Char } from './characters.js';

/** The most that a typed array holds inside the JavaScript heap, where it is cheap to make. */
const SMALLEST = 64;
const LARGEST_KEPT = 1 << 21;
/** A block with a character outside ASCII is copied slowly, and so is one too short to repay a call. */
const BLOCK = 4096;
const SHORTEST_ENCODED = 64;

const encoder = /* @__PURE__ */ new TextEncoder();

export const NO_CODES: Uint8Array = /* @__PURE__ */ Uint8Array.of(Char.END);

/**
 * One {@link Char} for each code unit of `text`, then `END`, in `buffer` if its size suits. Bytes
 * are faster to read than a string, whose representation is checked again at every character.
 */
export function codesOf(text: string, buffer: Uint8Array): Uint8Array {
  const size = text.length + 1;
  const suits = buffer !== NO_CODES && buffer.length >= size && buffer.length <= LARGEST_KEPT;
  const codes = suits ? buffer : new Uint8Array(Math.max(size, SMALLEST));
  for (let start = 0; start < text.length; start += BLOCK) {
    const end = Math.min(start + BLOCK, text.length);
    if (end - start < SHORTEST_ENCODED || !copyAscii(text, start, end, codes)) {
      for (let index = start; index < end; index++) codes[index] = narrow(text.charCodeAt(index));
    }
  }
  codes[text.length] = Char.END;
  return codes;
}

/** False if the range is not all ASCII, since its UTF-8 then needs more bytes than it is given. */
function copyAscii(text: string, start: number, end: number, codes: Uint8Array): boolean {
  return (
    encoder.encodeInto(text.slice(start, end), codes.subarray(start, end)).read === end - start
  );
}

function narrow(code: Char): Char {
  if (code < Char.NON_ASCII) return code;
  const isSurrogate = (code & 0xf800) === 0xd800;
  return isSurrogate ? Char.NUL : Char.NON_ASCII;
}
