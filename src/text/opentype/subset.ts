/**
 * Empties the TrueType outlines that some text cannot reach. Every glyph keeps its number, so the
 * tables of kerning and substitution stay right. fontkit's own subsets, made for PDF, lack those.
 */

import { concatBytes } from '../../input/bytes.js';
import { viewOf } from './container.js';
import type { ParsedFont } from './parsed-font.js';

/** These lead to glyphs in ways that are not followed here. */
const OTHER_USERS = ['morx', 'mort', 'COLR', 'Silf'];
const LOCA_FORMAT_AT = 50;
const [SINGLE, MULTIPLE, ALTERNATE, LIGATURE, EXTENSION, REVERSE] = [1, 2, 3, 4, 7, 8];

/** Adds all that any lookup can put in, whatever the features and the context. */
function addSubstitutes({ stream }: ParsedFont, kept: Set<number>): void {
  const gsub = stream.table('GSUB');
  if (gsub === undefined) return;
  const word = (at: number): number => {
    stream.allowance.spend(1);
    return gsub.getUint16(at);
  };
  const list = (at: number): number[] =>
    Array.from({ length: word(at) }, (_, index) => word(at + 2 + 2 * index));
  const tables = (base: number, at: number): number[] => list(base + at).map((each) => base + each);
  const covered = (at: number): number[] => {
    if (word(at) === 1) return list(at + 2);
    return Array.from({ length: word(at + 2) }, (_, index) => at + 4 + 6 * index).flatMap((range) =>
      Array.from({ length: word(range + 2) - word(range) + 1 }, (_, index) => word(range) + index),
    );
  };
  const outputs = (type: number, at: number): number[] => {
    if (type === SINGLE && word(at) === 2) return list(at + 4);
    if (type === SINGLE)
      return covered(at + word(at + 2)).map((id) => (id + word(at + 4)) & 0xffff);
    if (type === MULTIPLE || type === ALTERNATE) return tables(at, 4).flatMap(list);
    if (type === LIGATURE) return tables(at, 4).flatMap((set) => tables(set, 0).map(word));
    const after = (start: number): number => start + 2 + 2 * word(start);
    return type === REVERSE ? list(after(after(at + 4))) : [];
  };
  for (const lookup of tables(word(8), 0)) {
    for (const at of tables(lookup, 4)) {
      const ids =
        word(lookup) === EXTENSION
          ? outputs(word(at + 2), at + gsub.getUint32(at + 4))
          : outputs(word(lookup), at);
      for (const id of ids) kept.add(id);
    }
  }
}

/** https://learn.microsoft.com/typography/opentype/spec/glyf#composite-glyph-description */
function componentsOf(outline: Uint8Array): number[] {
  const view = viewOf(outline);
  const components: number[] = [];
  for (let at = 10, hasMore = outline.length > 0 && view.getInt16(0) < 0; hasMore;) {
    const flags = view.getUint16(at);
    components.push(view.getUint16(at + 2));
    at += (flags & 1 ? 8 : 6) + (flags & 8 ? 2 : flags & 0x40 ? 4 : flags & 0x80 ? 8 : 0);
    hasMore = (flags & 0x20) !== 0;
  }
  return components;
}

/** The tables that take the place of the font's own. None if it cannot be cut. Throws if it is damaged. */
export function subsetTables(
  font: ParsedFont,
  tables: ReadonlyMap<string, Uint8Array>,
  codePoints: Iterable<number>,
): Map<string, Uint8Array> {
  const [glyf, head] = [tables.get('glyf'), tables.get('head')];
  if (!glyf || !head || OTHER_USERS.some((tag) => tables.has(tag))) return new Map();
  const { offsets } = font.loca;
  const outlineOf = (id: number): Uint8Array =>
    glyf.subarray(offsets[id] ?? 0, offsets[id + 1] ?? 0);
  const kept = new Set([0, ...[...codePoints].map((code) => font.glyphForCodePoint(code).id)]);
  addSubstitutes(font, kept);
  for (const id of kept) {
    font.stream.allowance.spend(outlineOf(id).length);
    for (const component of componentsOf(outlineOf(id))) kept.add(component);
  }
  const loca = new Uint8Array(4 * font.numGlyphs + 4);
  const outlines: Uint8Array[] = [];
  for (let id = 0, end = 0; id < font.numGlyphs; id++) {
    if (kept.has(id)) end += outlines[outlines.push(outlineOf(id)) - 1].length;
    viewOf(loca).setUint32(4 * id + 4, end);
  }
  const longHead = Uint8Array.from(head);
  viewOf(longHead).setUint16(LOCA_FORMAT_AT, 1);
  return new Map(Object.entries({ glyf: concatBytes(outlines), loca, head: longHead }));
}
