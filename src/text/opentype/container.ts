/** The wrappings that OpenType tables come in: plain, collections, WOFF and WOFF 2. */

import { concatBytes } from '../../input/bytes.js';
import type { TextWork } from '../work.js';
import { inflateExactly, unbrotliExactly } from './unpack.js';

export interface TableRecord {
  readonly tag: string;
  readonly offset: number;
  readonly length: number;
  /** Whether it has one of the shorter forms of WOFF 2. */
  readonly transformed?: boolean;
}

export type TableDirectory = Readonly<Partial<Record<string, TableRecord>>>;

export interface UnpackedFile {
  readonly data: Uint8Array;
  /** Where the tables lie in `data`, for each font of a collection. */
  readonly directories: readonly TableDirectory[];
}

const MIB = 2 ** 20;
const LARGEST_FONT = 128 * MIB;
/** Chromium refuses a WOFF 2 file that claims to be packed more tightly. */
const TIGHTEST_PACKING = 100;
/** fontkit makes an object of every point of transformed outlines, so they get less room. */
const [LARGEST_OUTLINES, TIGHTEST_OUTLINES] = [16 * MIB, 16];
const MOST_FONTS = 256;
const MOST_TABLES = 256;
const PLAIN_SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];

/** By their number in https://www.w3.org/TR/WOFF2/#table_dir_format */
const WOFF2_TAGS = (
  'cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvhea' +
  'vmtxBASEGDEFGPOSGSUBEBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvar' +
  'gvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill'
).match(/.{4}/g);

/** Throws if it is no font, or if it would unpack to more than it declares or than real fonts do. */
export function unpackFile(bytes: Uint8Array, work?: TextWork): UnpackedFile {
  const view = viewOf(bytes);
  const signature = tagAt(view, 0);
  if (signature === 'wOFF') return unpackWoff(bytes, work);
  if (signature === 'wOF2') return unpackWoff2(bytes, work);
  if (signature !== 'ttcf') return { data: bytes, directories: [plainDirectory(view, 0)] };
  const directories = Array.from({ length: atMost(MOST_FONTS, view.getUint32(8)) }, (_, font) =>
    plainDirectory(view, view.getUint32(12 + 4 * font)),
  );
  return { data: bytes, directories };
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function tagAt(view: DataView, at: number): string {
  const tag = view.getUint32(at);
  return String.fromCharCode(tag >>> 24, (tag >> 16) & 255, (tag >> 8) & 255, tag & 255);
}

function atMost(most: number, size: number): number {
  if (size > most) throw new RangeError('the font is too large');
  return size;
}

function checkUnpackedSize(size: number, file: Uint8Array, work?: TextWork): void {
  atMost(Math.min(LARGEST_FONT, MIB + TIGHTEST_PACKING * file.length), size);
  work?.spend(size, 'fontByte');
}

function directoryOf(records: readonly TableRecord[]): TableDirectory {
  return Object.fromEntries(records.map((record) => [record.tag, record]));
}

function plainDirectory(view: DataView, start: number): TableDirectory {
  if (!PLAIN_SIGNATURES.includes(tagAt(view, start))) throw new RangeError('this is not a font');
  const count = atMost(MOST_TABLES, view.getUint16(start + 4));
  return directoryOf(
    Array.from({ length: count }, (_, index) => {
      const at = start + 12 + 16 * index;
      const offset = Math.min(view.getUint32(at + 8), view.byteLength);
      const length = Math.min(view.getUint32(at + 12), view.byteLength - offset);
      return { tag: tagAt(view, at), offset, length };
    }),
  );
}

/** https://www.w3.org/TR/WOFF/#OverallStructure */
function unpackWoff(woff: Uint8Array, work?: TextWork): UnpackedFile {
  const view = viewOf(woff);
  let [end, plainSize] = [0, 12];
  const records = Array.from({ length: atMost(MOST_TABLES, view.getUint16(12)) }, (_, index) => {
    const at = 44 + 20 * index;
    const [start, packedLength, length] = [4, 8, 12].map((field) => view.getUint32(at + field));
    atMost(Math.min(length, woff.length - start), packedLength);
    plainSize += 16 + 4 * Math.ceil(length / 4);
    end += length;
    const packed = woff.subarray(start, start + packedLength);
    return { tag: tagAt(view, at), offset: end - length, length, packed };
  });
  if (plainSize !== view.getUint32(16)) throw new RangeError('the size of the font is wrong');
  checkUnpackedSize(plainSize, woff, work);
  const tables = records.map(({ packed, length }) =>
    packed.length < length ? inflateExactly(packed, length) : packed,
  );
  const directory = directoryOf(
    records.map(({ tag, offset, length }) => ({ tag, offset, length })),
  );
  return { data: concatBytes(tables), directories: [directory] };
}

/** https://www.w3.org/TR/WOFF2/#FileStructure */
function unpackWoff2(woff: Uint8Array, work?: TextWork): UnpackedFile {
  const view = viewOf(woff);
  const header = new Woff2Header(view);
  const records = header.readRecords();
  const fonts = tagAt(view, 4) === 'ttcf' ? header.readCollection(records) : [records];
  const size = records.reduce((sum, { length }) => sum + length, 0);
  checkUnpackedSize(size, woff, work);
  const outlines = records.filter(({ tag, transformed }) => tag === 'glyf' && transformed);
  atMost(
    Math.min(LARGEST_OUTLINES, MIB + TIGHTEST_OUTLINES * woff.length),
    outlines.reduce((sum, { length }) => sum + length, 0),
  );
  const packed = woff.subarray(header.end, header.end + view.getUint32(20));
  return { data: unbrotliExactly(packed, size), directories: fonts.map(directoryOf) };
}

class Woff2Header {
  end = 48;
  readonly #view: DataView;

  constructor(view: DataView) {
    this.#view = view;
  }

  readRecords(): TableRecord[] {
    let end = 0;
    return Array.from({ length: this.#view.getUint16(12) }, () => {
      const flags = this.#byte();
      const tag = WOFF2_TAGS?.at(flags & 63) ?? tagAt(this.#view, (this.end += 4) - 4);
      const transformed = flags >> 6 !== (tag === 'glyf' || tag === 'loca' ? 3 : 0);
      const plainLength = this.#base128();
      const length = transformed ? this.#base128() : plainLength;
      return { tag, offset: (end += length) - length, length, transformed };
    });
  }

  /** Each font lists its tables by their place among the records. */
  readCollection(records: readonly TableRecord[]): TableRecord[][] {
    this.end += 4;
    return Array.from({ length: atMost(MOST_FONTS, this.#count()) }, () => {
      const length = atMost(MOST_TABLES, this.#count());
      this.end += 4;
      return Array.from({ length }, () => records[atMost(records.length - 1, this.#count())]);
    });
  }

  #byte(): number {
    return this.#view.getUint8(this.end++);
  }

  #base128(): number {
    for (let value = 0; ;) {
      const byte = this.#byte();
      value = atMost(2 ** 32, value * 128 + (byte & 127));
      if (byte < 128) return value;
    }
  }

  /** https://www.w3.org/TR/WOFF2/#255UInt16 */
  #count(): number {
    const code = this.#byte();
    if (code === 253) return 256 * this.#byte() + this.#byte();
    return code < 253 ? code : 253 * (256 - code) + this.#byte();
  }
}
