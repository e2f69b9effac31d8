/** GIF's compression: https://www.w3.org/Graphics/GIF/spec-gif89a.txt, appendix F */

const MOST_CODES = 1 << 12;
const SLOT_BITS = 14;
const LONGEST_BLOCK = 255;

/** Codes of any width, the lowest bit first, in blocks that each start with their length. */
class CodeBlocks {
  #bytes = new Uint8Array(1024);
  /** The first byte is for the size of the codes, and the second for the length of a block. */
  #end = 2;
  #blockStart = 1;
  #bits = 0;
  #bitCount = 0;

  constructor(rootBits: number) {
    this.#bytes[0] = rootBits;
  }

  add(code: number, width: number): void {
    this.#bits |= code << this.#bitCount;
    for (this.#bitCount += width; this.#bitCount >= 8; this.#bitCount -= 8) {
      this.#addByte(this.#bits & 0xff);
      this.#bits >>>= 8;
    }
  }

  /** An empty block ends the data. */
  close(): Uint8Array {
    if (this.#bitCount > 0) this.#addByte(this.#bits);
    const isEmpty = this.#bytes[this.#blockStart] === 0;
    return this.#bytes.slice(0, this.#end + (isEmpty ? 0 : 1));
  }

  #addByte(byte: number): void {
    if (this.#end + 3 > this.#bytes.length) {
      const larger = new Uint8Array(2 * this.#bytes.length);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes[this.#end++] = byte;
    if (++this.#bytes[this.#blockStart] === LONGEST_BLOCK) this.#blockStart = this.#end++;
  }
}

/** The data of one image, whose indices have `rootBits` bits, from 2 to 8. */
export function compressIndices(indices: Uint8Array, rootBits: number): Uint8Array {
  const blocks = new CodeBlocks(rootBits);
  const clearCode = 1 << rootBits;
  // A slot holds a string, as the code of its start and its last index, and then its own code.
  const slots = new Int32Array(1 << SLOT_BITS);
  let nextCode = clearCode + 2;
  let width = rootBits + 1;
  let code = indices[0];
  blocks.add(clearCode, width);
  for (let at = 1; at < indices.length; at++) {
    const key = (code << 8) | indices[at];
    let slot = Math.imul(key, 0x9e3779b1) >>> (32 - SLOT_BITS);
    while (slots[slot] !== 0 && slots[slot] >>> 12 !== key) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] !== 0) {
      code = slots[slot] & (MOST_CODES - 1);
      continue;
    }
    blocks.add(code, width);
    code = indices[at];
    if (nextCode < MOST_CODES) {
      if (nextCode === 1 << width) width++;
      slots[slot] = (key << 12) | nextCode++;
    } else {
      blocks.add(clearCode, width);
      slots.fill(0);
      nextCode = clearCode + 2;
      width = rootBits + 1;
    }
  }
  blocks.add(code, width);
  // A decoder adds a string for the last code too, and may then expect a wider one.
  if (nextCode === 1 << width && nextCode < MOST_CODES) width++;
  blocks.add(clearCode + 1, width);
  return blocks.close();
}
