/** The running check of a compressed stream's content, which fflate leaves to its caller. */
export interface Checksum {
  update(bytes: Uint8Array): void;
  /** The bytes that must follow the compressed data. */
  trailer(): Uint8Array;
}

let crcTable: Int32Array | undefined;

function crcOfByte(byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
}

/** CRC-32 and length: https://www.rfc-editor.org/rfc/rfc1952#section-8 */
export class GzipChecksum implements Checksum {
  #crc = -1;
  #length = 0;

  update(bytes: Uint8Array): void {
    const table = (crcTable ??= new Int32Array(256).map((_, byte) => crcOfByte(byte)));
    let crc = this.#crc;
    for (let index = 0; index < bytes.length; index++) {
      crc = table[(crc ^ bytes[index]) & 0xff] ^ (crc >>> 8);
    }
    this.#crc = crc;
    this.#length += bytes.length;
  }

  trailer(): Uint8Array {
    const view = new DataView(new ArrayBuffer(8));
    view.setInt32(0, ~this.#crc, true);
    view.setUint32(4, this.#length, true);
    return new Uint8Array(view.buffer);
  }
}

const ADLER_MODULUS = 65521;

/** Adler-32: https://www.rfc-editor.org/rfc/rfc1950#section-9 */
export class ZlibChecksum implements Checksum {
  #low = 1;
  #high = 0;

  update(bytes: Uint8Array): void {
    let low = this.#low;
    let high = this.#high;
    for (let index = 0; index < bytes.length; index++) {
      low += bytes[index];
      if (low >= ADLER_MODULUS) low -= ADLER_MODULUS;
      high += low;
      if (high >= ADLER_MODULUS) high -= ADLER_MODULUS;
    }
    this.#low = low;
    this.#high = high;
  }

  trailer(): Uint8Array {
    return Uint8Array.of(this.#high >> 8, this.#high, this.#low >> 8, this.#low);
  }
}
