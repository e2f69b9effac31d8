/** Writes the least font file that Skia reads: https://learn.microsoft.com/typography/opentype/spec/otff */

import { BLANK_OUTLINE, OUTLINE_REACH, type TrueTypeOutline } from './truetype-outline.js';

export const TRUETYPE_EM = 2048;

export interface TrueTypeGlyph {
  readonly outline: TrueTypeOutline;
  readonly advance: number;
}

/** All lengths are whole units, of which an em has `TRUETYPE_EM`. */
export interface TrueTypeFont {
  /** Its PostScript name. It has no family name, under which Skia would offer it to others. */
  readonly name: string;
  readonly ascent: number;
  readonly descent: number;
  /** By code point. */
  readonly glyphs: ReadonlyMap<number, TrueTypeGlyph>;
}

const MISSING_GLYPH: TrueTypeGlyph = { outline: BLANK_OUTLINE, advance: 0 };
const VERSION = [1, 0];
const HEAD_MAGIC = [0x5f0f, 0x3cf5];
const MOST = 0x7fff;

const zeros = (count: number): number[] => new Array<number>(count).fill(0);
const long = (value: number): number[] => [value >>> 16, value & 0xffff];
const codesOf = (text: string): number[] => [...text].map((letter) => letter.charCodeAt(0));

export function writeTrueType(font: TrueTypeFont): Uint8Array {
  const tables = Object.entries(tablesOf(font)).map(([tag, words]) => ({
    tag: codesOf(tag),
    length: 2 * words.length,
    words: words.length % 2 === 0 ? words : [...words, 0],
  }));
  let offset = 12 + 16 * tables.length;
  const records = tables.flatMap(({ tag: [a, b, c, d], length, words }) => {
    const start = offset;
    offset += 2 * words.length;
    return [(a << 8) | b, (c << 8) | d, ...long(0), ...long(start), ...long(length)];
  });
  const header = [...VERSION, tables.length, 128, 3, 16 * tables.length - 128];
  const view = new DataView(new ArrayBuffer(offset));
  [header, records, ...tables.map(({ words }) => words)]
    .flat()
    .forEach((word, index) => view.setUint16(2 * index, word));
  return new Uint8Array(view.buffer);
}

/** In the order of their tags, as words of 16 bits. */
function tablesOf({ name, ascent, descent, glyphs }: TrueTypeFont): Record<string, number[]> {
  const sorted = [...glyphs].sort(([a], [b]) => a - b);
  const all = [MISSING_GLYPH, ...sorted.map(([, glyph]) => glyph)];
  const groups = sorted.flatMap(([code], index) => [code, code, index + 1]);
  const box = [-OUTLINE_REACH, -OUTLINE_REACH, OUTLINE_REACH, OUTLINE_REACH];
  let end = 0;
  return {
    cmap: [
      ...[0, 1, 3, 10, ...long(12), 12, 0],
      ...[16 + 4 * groups.length, 0, sorted.length, ...groups].flatMap(long),
    ],
    glyf: [...all.flatMap(({ outline }) => outline.words), 0],
    head: [
      ...[...VERSION, ...VERSION, ...long(0), ...HEAD_MAGIC, 0, TRUETYPE_EM, ...zeros(8)],
      ...[...box, 0, 1, 2, 1, 0],
    ],
    hhea: [...VERSION, ascent, -descent, 0, MOST, 0, 0, MOST, 1, ...zeros(7), all.length],
    hmtx: all.flatMap(({ advance, outline }) => [advance, outline.left]),
    loca: [0, ...all.map(({ outline }) => (end += 2 * outline.words.length))].flatMap(long),
    maxp: [...VERSION, all.length, MOST, MOST, 0, 0, 1, ...zeros(5), 1, 0, 0],
    name: [0, 1, 18, 3, 1, 0x409, 6, 2 * name.length, 0, ...codesOf(name)],
    post: [3, ...zeros(15)],
  };
}
