import type { FontAllowance } from './allowance.js';
import { viewOf, type TableDirectory } from './container.js';

const LONGEST_TAG = 4;

/** What fontkit reads a font through. It has the members of its own stream, and counts their use. */
export class FontStream {
  readonly buffer: Uint8Array;
  readonly length: number;
  readonly tables: TableDirectory;
  readonly allowance: FontAllowance;
  readonly #view: DataView;
  #at = 0;

  constructor(data: Uint8Array, tables: TableDirectory, allowance: FontAllowance) {
    this.buffer = data;
    this.length = data.length;
    this.tables = tables;
    this.allowance = allowance;
    this.#view = viewOf(data);
  }

  /** Each record and list asks for this, so that even those without any bytes are counted. */
  get pos(): number {
    this.allowance.spend(1);
    return this.#at;
  }

  set pos(at: number) {
    this.#at = at;
  }

  /** The bytes of a table, for those that we read ourselves. */
  table(tag: string): DataView | undefined {
    const record = this.tables[tag];
    if (!record?.length) return undefined;
    return viewOf(this.buffer.subarray(record.offset, record.offset + record.length));
  }

  readUInt8(): number {
    return this.#view.getUint8(this.#take(1));
  }

  readInt8(): number {
    return this.#view.getInt8(this.#take(1));
  }

  readUInt16BE(): number {
    return this.#view.getUint16(this.#take(2));
  }

  readInt16BE(): number {
    return this.#view.getInt16(this.#take(2));
  }

  readUInt24BE(): number {
    return 256 * this.readUInt16BE() + this.readUInt8();
  }

  readUInt32BE(): number {
    return this.#view.getUint32(this.#take(4));
  }

  readInt32BE(): number {
    return this.#view.getInt32(this.#take(4));
  }

  readBuffer(length: number): Uint8Array {
    const start = this.#take(length);
    const bytes = this.buffer.subarray(start, start + length);
    this.allowance.spend(bytes.length >> 2);
    return bytes;
  }

  /** Gives the bytes if their encoding is unknown. */
  readString(length: number, encoding = 'ascii'): string | Uint8Array {
    const bytes = this.readBuffer(length);
    if (encoding === 'ascii' && bytes.length <= LONGEST_TAG) return String.fromCharCode(...bytes);
    this.allowance.spend(16);
    try {
      return new TextDecoder(encoding.replace('utf16', 'utf-16')).decode(bytes);
    } catch {
      return bytes;
    }
  }

  #take(length: number): number {
    this.allowance.spend(1);
    return (this.#at += length) - length;
  }
}
