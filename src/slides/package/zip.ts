/** https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT */
import { Inflate } from 'fflate';
import { quote } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import { LimitError, type Limits } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import { concatBytes, slices } from '../../input/bytes.js';
import { GzipChecksum } from '../../input/checksums.js';

export interface ZipEntry {
  readonly name: string;
  /** 0 for stored, 8 for deflated. */
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly crc: number;
  /** The time in the low half and the date in the high one, as MS-DOS has them. */
  readonly modified: number;
  /** Of the content. */
  readonly size: number;
  /** The bytes as they are in the archive. */
  readonly packed: Uint8Array;
}

const LOCAL_HEADER = { signature: 0x04034b50, length: 30 };
const DIRECTORY_HEADER = { signature: 0x02014b50, length: 46 };
const END = { signature: 0x06054b50, length: 22 };
const ZIP64_LOCATOR = { signature: 0x07064b50, length: 20 };
const ZIP64_FIELD = 1;
/** Stands for a number that is in a zip64 record. */
const OVERFLOW = 0xffffffff;
const LONGEST_COMMENT = 0xffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate grows a thousandfold at most, so an entry that lies about its size is soon stopped. */
const INFLATED_AT_ONCE = 16 * 1024;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

/** Entries are unpacked on first need, and together count against `limits.documentBytes`. */
export class ZipArchive {
  /** In the order of the archive. */
  readonly entries = new Map<string, ZipEntry>();
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #contents = new Map<ZipEntry, Uint8Array>();
  #unpackedBytes = 0;

  constructor(
    bytes: Uint8Array,
    private readonly uri: string | undefined,
    private readonly limits: Limits,
  ) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const { start, count } = this.#findDirectory();
    for (let index = 0, at = start; index < count; index++) at = this.#readHeader(at);
    // Entries that share their bytes would each get a copy of them when the archive is saved.
    let packedBytes = 0;
    for (const { packed } of this.entries.values()) packedBytes += packed.length;
    if (packedBytes > bytes.length) throw this.#damaged('its entries overlap');
  }

  read(name: string): Uint8Array | undefined {
    const entry = this.entries.get(name);
    return entry && obtain(this.#contents, entry, () => this.#unpack(entry));
  }

  #findDirectory(): { start: number; count: number } {
    const last = this.#bytes.length - END.length;
    for (let at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
      if (this.#number(at, 4) !== END.signature) continue;
      const locator = at - ZIP64_LOCATOR.length;
      if (locator < 0 || this.#number(locator, 4) !== ZIP64_LOCATOR.signature) {
        return { start: this.#number(at + 16, 4), count: this.#number(at + 10, 2) };
      }
      const record = this.#number(locator + 8, 8);
      return { start: this.#number(record + 48, 8), count: this.#number(record + 32, 8) };
    }
    throw this.#damaged('the end of its zip archive is missing, as after a broken download');
  }

  /** Gives the offset of the next header. */
  #readHeader(at: number): number {
    if (this.#number(at, 4) !== DIRECTORY_HEADER.signature) {
      throw this.#damaged('its list of entries cannot be read');
    }
    const nameStart = at + DIRECTORY_HEADER.length;
    const extraStart = nameStart + this.#number(at + 28, 2);
    const extraEnd = extraStart + this.#number(at + 30, 2);
    const name = new TextDecoder().decode(this.#bytes.subarray(nameStart, extraStart));
    const narrow = [24, 20, 42].map((offset) => this.#number(at + offset, 4));
    const [size, packedSize, localHeader] = this.#widen(narrow, extraStart, extraEnd);
    this.entries.set(name, {
      name,
      isEncrypted: (this.#number(at + 8, 2) & 1) === 1,
      method: this.#number(at + 10, 2),
      modified: this.#number(at + 12, 4),
      crc: this.#number(at + 16, 4),
      size,
      packed: this.#dataAfter(localHeader, packedSize, name),
    });
    return extraEnd + this.#number(at + 32, 2);
  }

  #widen(numbers: number[], extraStart: number, extraEnd: number): number[] {
    if (!numbers.includes(OVERFLOW)) return numbers;
    for (let at = extraStart; at < extraEnd; at += 4 + this.#number(at + 2, 2)) {
      if (this.#number(at, 2) !== ZIP64_FIELD) continue;
      let used = 0;
      return numbers.map((each) =>
        each === OVERFLOW ? this.#number(at + 4 + 8 * used++, 8) : each,
      );
    }
    return numbers;
  }

  #dataAfter(header: number, length: number, name: string): Uint8Array {
    const start =
      header + LOCAL_HEADER.length + this.#number(header + 26, 2) + this.#number(header + 28, 2);
    if (this.#number(header, 4) !== LOCAL_HEADER.signature || start + length > this.#bytes.length) {
      throw this.#damaged(`${quote(name)} is not where the list of entries says`);
    }
    return this.#bytes.subarray(start, start + length);
  }

  #unpack(entry: ZipEntry): Uint8Array {
    const { uri, limits } = this;
    const { name, method, size } = entry;
    if (entry.isEncrypted) throw encrypted(uri);
    if (method !== STORED && method !== DEFLATED) {
      const message = `${quote(name)} is packed by zip method ${method}; only stored and deflated entries can be read`;
      throw new SaccadeError('unsupported-compression', message, { uri });
    }
    if (this.#unpackedBytes + size > limits.documentBytes) {
      throw new LimitError('documentBytes', limits, { uri });
    }
    const content = method === STORED ? entry.packed : this.#inflate(entry);
    if (content.length !== size || crcOf(content) !== entry.crc) {
      throw this.#damaged(`${quote(name)} fails its checksum`);
    }
    this.#unpackedBytes += size;
    return content;
  }

  #inflate({ name, packed, size }: ZipEntry): Uint8Array {
    const chunks: Uint8Array[] = [];
    let length = 0;
    const inflater = new Inflate((chunk) => {
      chunks.push(chunk);
      length += chunk.length;
    });
    for (const slice of slices(packed, INFLATED_AT_ONCE)) {
      try {
        inflater.push(slice);
      } catch {
        throw this.#damaged(`${quote(name)} cannot be decompressed`);
      }
      if (length > size) throw this.#damaged(`${quote(name)} is larger than it says`);
    }
    return concatBytes(chunks);
  }

  #number(at: number, width: 2 | 4 | 8): number {
    if (at + width > this.#bytes.length) throw this.#damaged('its zip archive is cut short');
    if (width === 8) return Number(this.#view.getBigUint64(at, true));
    return width === 2 ? this.#view.getUint16(at, true) : this.#view.getUint32(at, true);
  }

  #damaged(reason: string): SaccadeError {
    return new SaccadeError('damaged-file', `the file is damaged: ${reason}`, { uri: this.uri });
  }
}

export function crcOf(bytes: Uint8Array): number {
  const checksum = new GzipChecksum();
  checksum.update(bytes);
  return new DataView(checksum.trailer().buffer).getUint32(0, true);
}

export function encrypted(uri: string | undefined): SaccadeError {
  const message = 'the file is encrypted: save a copy without a password';
  return new SaccadeError('encrypted-file', message, { uri });
}
