/**
 * Most Latin words need no more of a font than a glyph for each letter, advances and pair kerning. These
 * are read straight from its tables. Any word that another lookup might touch is left to fontkit.
 */

import { obtain } from '../../core/maps.js';
import { glyphInfoClass } from './fontkit.cjs';
import { finite } from './guard.js';
import { coverageIndex, findRecord, type LookupStarts, type LookupSubtable } from './lookups.js';
import type { ParsedFont } from './parsed-font.js';

/** The lookups of GSUB or GPOS that some options switch on, in order. */
export interface ActiveLookups {
  readonly starts: LookupStarts;
  readonly indexes: readonly number[];
}

export interface PlainLetter {
  readonly id: number;
  readonly advance: number;
}

interface KnownLetter extends PlainLetter {
  /** The glyphs that may form a ligature with it by following it. */
  readonly partners: ReadonlySet<number>;
  /** For each lookup that kerns it, the subtables to try. */
  readonly kerning: readonly (readonly LookupSubtable[])[];
}

/** Latin characters that show, and are no marks. */
const PLAIN_WORD = /^[ -~\u00a0-\u00ac\u00ae-\u02e9]+$/;
const [LIGATURE, PAIR] = [4, 2];
/** The flags by which a lookup looks past base glyphs or ligatures. */
const SKIPS_LETTERS = 0b110;
const ONLY_ADVANCE = 4;
/** These bound what is kept for a letter. */
const [MOST_PARTNERS, MOST_SUBTABLES] = [64, 64];

export function isPlainWord(text: string): boolean {
  return PLAIN_WORD.test(text);
}

export class PlainWords {
  readonly #font: ParsedFont;
  readonly #substitutions: ActiveLookups | undefined;
  readonly #positionings: ActiveLookups | undefined;
  readonly #letters = new Map<number, KnownLetter | null>();

  constructor(font: ParsedFont, substitutions?: ActiveLookups, positionings?: ActiveLookups) {
    this.#font = font;
    this.#substitutions = substitutions;
    this.#positionings = positionings;
  }

  /** A glyph for each character of a text that `isPlainWord`. Undefined if it needs the full layout. */
  layOut(word: string): PlainLetter[] | undefined {
    const placed: PlainLetter[] = [];
    let before: KnownLetter | undefined;
    for (let index = 0; index < word.length; index++) {
      const letter = obtain(this.#letters, word.charCodeAt(index), this.#read);
      if (letter === null || before?.partners.has(letter.id)) return undefined;
      if (before !== undefined && before.kerning.length > 0) {
        placed[index - 1] = {
          id: before.id,
          advance: before.advance + this.#kern(before, letter.id),
        };
      }
      placed.push((before = letter));
    }
    return placed;
  }

  /** Null for a letter that takes part in more than ligatures and kerning. */
  readonly #read = (code: number): KnownLetter | null => {
    const font = this.#font;
    const { id } = font.glyphForCodePoint(code);
    const advance = finite(font.advanceOf(id));
    if (id === 0 || advance === 0 || new (glyphInfoClass())(font, id, [code]).isMark) return null;
    const partners = this.#partnersOf(id);
    const kerning = this.#kerningOf(id);
    return partners && kerning ? { id, advance, partners, kerning } : null;
  };

  /** https://learn.microsoft.com/typography/opentype/spec/gsub#LS */
  #partnersOf(id: number): Set<number> | undefined {
    const partners = new Set<number>();
    if (this.#substitutions === undefined) return partners;
    const { table } = this.#substitutions.starts;
    for (const { kind, flags, at, coverage } of subtablesAt(this.#substitutions, id).flat()) {
      if (kind !== LIGATURE || flags & SKIPS_LETTERS) return undefined;
      const set = at + table.getUint16(at + 6 + 2 * coverageIndex(table, coverage, id));
      this.#font.stream.allowance.spend(table.getUint16(set));
      for (let index = 0; index < table.getUint16(set); index++) {
        const ligature = set + table.getUint16(set + 2 + 2 * index);
        if (table.getUint16(ligature + 2) < 2 || partners.size > MOST_PARTNERS) return undefined;
        partners.add(table.getUint16(ligature + 4));
      }
    }
    return partners;
  }

  #kerningOf(id: number): KnownLetter['kerning'] | undefined {
    if (this.#positionings === undefined) return [];
    const { table } = this.#positionings.starts;
    const lookups = subtablesAt(this.#positionings, id);
    const onlyKerns = ({ kind, flags, at }: LookupSubtable): boolean =>
      kind === PAIR &&
      !(flags & SKIPS_LETTERS) &&
      table.getUint16(at + 4) === ONLY_ADVANCE &&
      table.getUint16(at + 6) === 0;
    const all = lookups.flat();
    return all.length <= MOST_SUBTABLES && all.every(onlyKerns) ? lookups : undefined;
  }

  /** Of each lookup, the first subtable that has the pair counts. */
  #kern({ id, kerning }: KnownLetter, next: number): number {
    const { table } = (this.#positionings as ActiveLookups).starts;
    let sum = 0;
    for (const subtables of kerning) {
      this.#font.stream.allowance.spend(subtables.length);
      for (const subtable of subtables) {
        const change = pairValue(table, subtable, id, next);
        sum += change ?? 0;
        if (change !== undefined) break;
      }
    }
    return sum;
  }
}

function subtablesAt({ starts, indexes }: ActiveLookups, id: number): LookupSubtable[][] {
  return indexes.map((index) => starts.subtablesAt(index, id)).filter(({ length }) => length > 0);
}

/** https://learn.microsoft.com/typography/opentype/spec/gpos#PP */
function pairValue(
  table: DataView,
  { at, coverage }: LookupSubtable,
  first: number,
  second: number,
): number | undefined {
  if (table.getUint16(at) === 1) {
    const set = at + table.getUint16(at + 10 + 2 * coverageIndex(table, coverage, first));
    const record = findRecord(table, set, 4, 0, second);
    return record < 0 ? undefined : table.getInt16(record + 2);
  }
  const row = classOf(table, at + table.getUint16(at + 8), first);
  const column = classOf(table, at + table.getUint16(at + 10), second);
  const columns = table.getUint16(at + 14);
  if (row >= table.getUint16(at + 12) || column >= columns) throw new RangeError('no such class');
  return table.getInt16(at + 16 + 2 * (row * columns + column));
}

/** https://learn.microsoft.com/typography/opentype/spec/chapter2#class-definition-table */
function classOf(table: DataView, classes: number, glyph: number): number {
  if (table.getUint16(classes) === 1) {
    const index = glyph - table.getUint16(classes + 2);
    const isListed = index >= 0 && index < table.getUint16(classes + 4);
    return isListed ? table.getUint16(classes + 6 + 2 * index) : 0;
  }
  const record = findRecord(table, classes + 2, 6, 2, glyph);
  return record < 0 ? 0 : table.getUint16(record + 4);
}
