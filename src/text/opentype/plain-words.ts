/**
 * Most Latin words need no more of a font than a glyph for each letter, advances and pair kerning. These
 * are read straight from its tables. Any word that another lookup might touch is left to fontkit.
 */

import { obtain } from '../../core/maps.js';
import { glyphInfoClass } from './fontkit.cjs';
import { maySubstitute, pairValue } from './glyph-pairs.js';
import { finite } from './guard.js';
import type { LookupStarts, LookupSubtable } from './lookups.js';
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
  /** The substitutions that can start at it. */
  readonly substitutions: readonly LookupSubtable[];
  /** For each lookup that kerns it, the subtables to try. */
  readonly kerning: readonly (readonly LookupSubtable[])[];
}

/** Latin letters, and punctuation and symbols of no script. All of them show, and none is a mark. */
const PLAIN_WORD = /^[ -~\u00a0-\u00ac\u00ae-\u02e9\u2010-\u2027\u2190-\u27ff]+$/;
const PAIR = 2;
/** The flags by which a lookup looks past base glyphs or ligatures. */
const SKIPS_LETTERS = 0b110;
const ONLY_ADVANCE = 4;
/** This bounds what is kept for a letter. */
const MOST_SUBTABLES = 64;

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
      if (letter === null || (before && this.#mayChange(before, letter.id))) return undefined;
      if (before !== undefined && before.kerning.length > 0) {
        placed[index - 1] = {
          id: before.id,
          advance: before.advance + this.#kern(before, letter.id),
        };
      }
      placed.push((before = letter));
    }
    return before && this.#mayChange(before, -1) ? undefined : placed;
  }

  /** Null for a letter that always needs the full layout. */
  readonly #read = (code: number): KnownLetter | null => {
    const font = this.#font;
    const { id } = font.glyphForCodePoint(code);
    const advance = finite(font.advanceOf(id));
    if (id === 0 || advance === 0 || new (glyphInfoClass())(font, id, [code]).isMark) return null;
    const substitutions = this.#substitutions ? subtablesAt(this.#substitutions, id).flat() : [];
    const isPlain =
      substitutions.length <= MOST_SUBTABLES &&
      substitutions.every(({ flags }) => !(flags & SKIPS_LETTERS));
    const kerning = isPlain ? this.#kerningOf(id) : undefined;
    return kerning ? { id, advance, substitutions, kerning } : null;
  };

  #mayChange({ id, substitutions }: KnownLetter, next: number): boolean {
    if (substitutions.length === 0) return false;
    const { table } = (this.#substitutions as ActiveLookups).starts;
    const { allowance } = this.#font.stream;
    allowance.spend(substitutions.length);
    return substitutions.some((subtable) => maySubstitute(table, subtable, id, next, allowance));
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
