/** Reads the few tables that a face is chosen by, and leaves the rest of its file on the disk. */

import { fileSystem } from '../../core/platform.js';
import type { Range } from '../face.js';
import { WIDTH_CLASSES, type FileEntry } from '../opentype/font-file.js';

/** Where a table lies in its file. */
export type TablePlace = readonly [offset: number, length: number];

/** Plain data, so that an index can keep it. */
export interface FaceHeader extends Pick<
  FileEntry,
  'family' | 'familyNames' | 'faceNames' | 'panose' | 'weight' | 'stretch' | 'style'
> {
  /** Its place in a collection. */
  readonly index: number;
  readonly revision: number;
  readonly cmap?: TablePlace;
}

export type ReadPart = (offset: number, length: number) => DataView;

const SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];
/** A font with none of these has only bitmaps of fixed sizes. */
const SCALABLE_TABLES = ['glyf', 'CFF ', 'CFF2', 'CBDT', 'sbix'];
const MOST_FACES = 256;
const LARGEST_PART = 4 * 2 ** 20;

/** https://learn.microsoft.com/typography/opentype/spec/name#name-ids */
const FAMILY_NAME_IDS = [16, 1, 21];
const FACE_NAME_IDS = [4, 6];

/** Throws if the file cannot be opened. Reading past the end of a part throws a RangeError. */
export function readParts<Result>(path: string, use: (read: ReadPart) => Result): Result {
  const fs = fileSystem();
  const file = fs.openSync(path, 'r');
  try {
    return use((offset, length) => {
      const bytes = new Uint8Array(Math.min(length, LARGEST_PART));
      return new DataView(bytes.buffer, 0, fs.readSync(file, bytes, 0, bytes.length, offset));
    });
  } finally {
    fs.closeSync(file);
  }
}

/** The faces of a TrueType or OpenType file or collection. Any other file has none. */
export function readFaceHeaders(path: string): FaceHeader[] {
  return readParts(path, (read) => {
    try {
      const start = read(0, 12 + 4 * MOST_FACES);
      if (tagAt(start, 0) !== 'ttcf') return readFace(read, 0, 0);
      const length = Math.min(start.getUint32(8), MOST_FACES);
      return Array.from({ length }, (_, index) =>
        readFace(read, start.getUint32(12 + 4 * index), index),
      ).flat();
    } catch (error) {
      if (error instanceof RangeError) return [];
      throw error;
    }
  });
}

export function isWebFontFile(path: string): boolean {
  const start = readParts(path, (read) => read(0, 4));
  return start.byteLength === 4 && tagAt(start, 0).startsWith('wOF');
}

function tagAt(view: DataView, at: number): string {
  const tag = view.getUint32(at);
  return String.fromCharCode(tag >>> 24, (tag >> 16) & 255, (tag >> 8) & 255, tag & 255);
}

function readFace(read: ReadPart, start: number, index: number): FaceHeader[] {
  const top = read(start, 12);
  if (!SIGNATURES.includes(tagAt(top, 0))) return [];
  const records = read(start + 12, 16 * top.getUint16(4));
  const places = new Map<string, TablePlace>();
  for (let at = 0; at < records.byteLength; at += 16) {
    places.set(tagAt(records, at), [records.getUint32(at + 8), records.getUint32(at + 12)]);
  }
  const [head, name, os2, fvar] = ['head', 'name', 'OS/2', 'fvar'].map((tag) => {
    const place = places.get(tag);
    return place && read(...place);
  });
  const glyphs = SCALABLE_TABLES.map((tag) => places.get(tag)).find(Boolean);
  if (!head || !name || !glyphs) return [];
  const isCutShort = read(Math.max(glyphs[0] + glyphs[1] - 1, 0), 1).byteLength === 0;
  if (isCutShort) return [];
  const familyNames = readNames(name, FAMILY_NAME_IDS);
  const macStyle = head.getUint16(44);
  const isSlanted = os2 ? os2.getUint16(62) & 0x201 : macStyle & 2;
  const weight = os2?.getUint16(4) || (macStyle & 1 ? 700 : 400);
  const header: FaceHeader = {
    family: familyNames.at(0) ?? '',
    familyNames,
    faceNames: readNames(name, FACE_NAME_IDS),
    panose: os2 ? [os2.getUint8(32), os2.getUint8(33)] : [],
    weight: axisRange(fvar, 'wght', Math.min(weight, 1000)),
    stretch: axisRange(fvar, 'wdth', WIDTH_CLASSES.at(os2?.getUint16(6) ?? 0) ?? 100),
    style: isSlanted ? 'italic' : 'normal',
    index,
    revision: head.getInt32(4),
    cmap: places.get('cmap'),
  };
  return [header];
}

/** The names in all languages, in the order of `ids`, and for each of those English first. */
function readNames(table: DataView, ids: readonly number[]): string[] {
  const found: { text: string; rank: number }[] = [];
  for (let at = 6, end = 6 + 12 * table.getUint16(2); at < end; at += 12) {
    const order = ids.indexOf(table.getUint16(at + 6));
    if (order < 0) continue;
    const language = table.getUint16(at + 4);
    const isMac = table.getUint16(at) === 1;
    const start = table.getUint16(4) + table.getUint16(at + 10);
    const stop = Math.min(
      start + Math.min(table.getUint16(at + 8), 256),
      table.byteLength - Number(!isMac),
    );
    let text = '';
    for (let unit = start; unit < stop; unit += isMac ? 1 : 2) {
      text += String.fromCharCode(isMac ? table.getUint8(unit) : table.getUint16(unit));
    }
    // The old encodings of the Macintosh agree with Unicode only in ASCII.
    if (text === '' || (isMac && /[^ -~]/.test(text))) continue;
    found.push({ text, rank: 2 * order + (language === 0 || language === 0x409 ? 0 : 1) });
  }
  return [...new Set(found.sort((a, b) => a.rank - b.rank).map(({ text }) => text))];
}

function axisRange(fvar: DataView | undefined, tag: string, fixed: number): Range {
  for (let axis = 0; fvar !== undefined && axis < fvar.getUint16(8); axis++) {
    const at = fvar.getUint16(4) + axis * fvar.getUint16(10);
    if (tagAt(fvar, at) !== tag) continue;
    return [fvar.getInt32(at + 4) / 0x10000, fvar.getInt32(at + 12) / 0x10000];
  }
  return [fixed, fixed];
}
