/** The wrappings that OpenType tables come in: plain, collections, WOFF and WOFF 2. */

import { unzlibSync } from 'fflate';
import { concatBytes } from '../../input/bytes.js';

export interface Brotli {
  compress(bytes: Uint8Array): Uint8Array;
  decompress(bytes: Uint8Array, length: number): Uint8Array;
}

export type Tables = ReadonlyMap<string, DataView>;

/** A private copy of a font file, whose tables may be edited in place. */
export interface OpenedFont {
  /** One set of tables for each font of a collection. */
  readonly fonts: readonly Tables[];
  /** A font file with the edits. */
  save(): Uint8Array;
}

/** More than any real font unpacks to. */
const LARGEST_FONT = 128 * 2 ** 20;
const MOST_FONTS = 256;
const PLAIN_SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];

/** The tables that we need to know, by their number in https://www.w3.org/TR/WOFF2/#table_dir_format */
const WOFF2_TAGS = 'cmap head hhea hmtx maxp name OS/2 post cvt fpgm glyf loca'.split(' ');
const SPELLED_TAG = 63;

/** Undefined if it is no font, or WOFF 2 without `brotli`. A damaged font throws. */
export function openFont(bytes: Uint8Array, brotli?: Brotli): OpenedFont | undefined {
  const signature = tagAt(viewOf(bytes), 0);
  if (signature === 'wOFF') return openPlain(unpackWoff(bytes));
  if (signature === 'wOF2') return brotli && openWoff2(bytes, brotli);
  const isPlain = signature === 'ttcf' || PLAIN_SIGNATURES.includes(signature);
  return isPlain ? openPlain(new Uint8Array(bytes)) : undefined;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function tagAt(view: DataView, at: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((index) => view.getUint8(at + index)));
}

function checkedSize(size: number): number {
  if (size > LARGEST_FONT) throw new RangeError('the font is too large');
  return size;
}

function openPlain(bytes: Uint8Array): OpenedFont {
  const view = viewOf(bytes);
  const isCollection = tagAt(view, 0) === 'ttcf';
  const length = isCollection ? Math.min(view.getUint32(8), MOST_FONTS) : 1;
  const fonts = Array.from({ length }, (_, font) => {
    const start = isCollection ? view.getUint32(12 + 4 * font) : 0;
    const tables = new Map<string, DataView>();
    for (let index = 0; index < view.getUint16(start + 4); index++) {
      const record = start + 12 + 16 * index;
      const offset = view.getUint32(record + 8);
      const table = bytes.subarray(offset, offset + view.getUint32(record + 12));
      tables.set(tagAt(view, record), viewOf(table));
    }
    return tables;
  });
  return { fonts, save: () => bytes };
}

/** https://www.w3.org/TR/WOFF/#OverallStructure */
function unpackWoff(woff: Uint8Array): Uint8Array {
  const source = viewOf(woff);
  const count = source.getUint16(12);
  const plain = new Uint8Array(checkedSize(source.getUint32(16)) + 4 * count);
  const target = viewOf(plain);
  target.setUint32(0, source.getUint32(4));
  target.setUint16(4, count);
  let end = 12 + 16 * count;
  for (let index = 0; index < count; index++) {
    const [tag, offset, packedLength, length, checksum] = [0, 4, 8, 12, 16].map((field) =>
      source.getUint32(44 + 20 * index + field),
    );
    const packed = woff.subarray(offset, offset + packedLength);
    if (packedLength < length) unzlibSync(packed, { out: plain.subarray(end, end + length) });
    else plain.set(packed, end);
    [tag, checksum, end, length].forEach((value, field) =>
      target.setUint32(12 + 16 * index + 4 * field, value),
    );
    end += length + (-length & 3);
  }
  return plain;
}

/** The outlines stay transformed, since only the drawing library reads them. */
function openWoff2(woff: Uint8Array, brotli: Brotli): OpenedFont {
  const view = viewOf(woff);
  const { entries, end } = readWoff2Directory(view);
  const size = checkedSize(entries.reduce((sum, { length }) => sum + length, 0));
  const data = brotli.decompress(woff.subarray(end, end + view.getUint32(20)), size);
  const tables = new Map<string, DataView>();
  let offset = 0;
  for (const { tag, length } of entries) {
    tables.set(tag, viewOf(data.subarray(offset, (offset += length))));
  }
  const save = (): Uint8Array => {
    const packed = brotli.compress(data);
    const padding = new Uint8Array(-(end + packed.length) & 3);
    const saved = concatBytes([woff.subarray(0, end), packed, padding]);
    viewOf(saved).setUint32(8, saved.length);
    viewOf(saved).setUint32(20, packed.length);
    // The metadata and private blocks are left out.
    return saved.fill(0, 28, 48);
  };
  return { fonts: [tables], save };
}

interface Woff2Directory {
  readonly entries: readonly { readonly tag: string; readonly length: number }[];
  readonly end: number;
}

function readWoff2Directory(view: DataView): Woff2Directory {
  let at = 48;
  const readBase128 = (): number => {
    let value = 0;
    do value = value * 128 + (view.getUint8(at) & 127);
    while (view.getUint8(at++) > 127);
    return value;
  };
  const entries = Array.from({ length: view.getUint16(12) }, () => {
    const flags = view.getUint8(at++);
    const isSpelled = (flags & 63) === SPELLED_TAG;
    const tag = isSpelled ? tagAt(view, at) : (WOFF2_TAGS.at(flags & 63) ?? '');
    if (isSpelled) at += 4;
    const isTransformed = flags >> 6 !== (tag === 'glyf' || tag === 'loca' ? 3 : 0);
    const length = readBase128();
    return { tag, length: isTransformed ? readBase128() : length };
  });
  return { entries, end: at };
}
