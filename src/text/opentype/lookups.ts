/** Has fontkit decode and run only the lookups that can touch a word, and counts their work. */

import { obtain } from '../../core/maps.js';
import type { FontAllowance } from './allowance.js';
import type { LookupProcessor } from './fontkit.cjs';

/** The numbers of the kinds of lookup that keep their first coverage in an unusual place. */
const KINDS = {
  GSUB: { context: 5, chain: 6, extension: 7 },
  GPOS: { context: 7, chain: 8, extension: 9 },
} as const;

export type LookupTableTag = keyof typeof KINDS;

/** No real font shows one character by more glyphs. */
const MOST_GLYPHS_PER_CHARACTER = 32;

/** Tells from a table's bytes at which glyphs each of its lookups can start. */
export class LookupStarts {
  readonly #table: DataView;
  readonly #kinds: (typeof KINDS)[LookupTableTag];
  readonly #allowance: FontAllowance;
  readonly #coverages = new Map<number, readonly number[]>();
  readonly #answers = new Map<number, boolean>();

  constructor(table: DataView, tag: LookupTableTag, allowance: FontAllowance) {
    this.#table = table;
    this.#kinds = KINDS[tag];
    this.#allowance = allowance;
  }

  includes(lookup: number, glyph: number): boolean {
    // Most fonts have few enough lookups for this to be a small integer, which maps find fastest.
    const key = lookup * 0x10000 + glyph;
    let answer = this.#answers.get(key);
    if (answer === undefined) {
      const coverages = obtain(this.#coverages, lookup, () => this.#coveragesOf(lookup));
      this.#allowance.spend(8 + coverages.length);
      answer = coverages.some((coverage) => this.#covers(coverage, glyph));
      this.#answers.set(key, answer);
    }
    return answer;
  }

  /** https://learn.microsoft.com/typography/opentype/spec/chapter2#lookup-table */
  #coveragesOf(index: number): number[] {
    const word = (at: number): number => this.#table.getUint16(at);
    const { context, chain, extension } = this.#kinds;
    const list = word(8);
    if (index >= word(list)) return [];
    const lookup = list + word(list + 2 + 2 * index);
    this.#allowance.spend(word(lookup + 4));
    return Array.from({ length: word(lookup + 4) }, (_, subtable) => {
      let [kind, at] = [word(lookup), lookup + word(lookup + 6 + 2 * subtable)];
      if (kind === extension) [kind, at] = [word(at + 2), at + this.#table.getUint32(at + 4)];
      if (kind === context && word(at) === 3) return at + word(at + 6);
      if (kind === chain && word(at) === 3) return at + word(at + 6 + 2 * word(at + 2));
      return at + word(at + 2);
    });
  }

  /** A coverage lists either single glyphs or ranges, in order. */
  #covers(coverage: number, glyph: number): boolean {
    const table = this.#table;
    const [size, last] = table.getUint16(coverage) === 1 ? [2, 0] : [6, 2];
    let [low, high] = [0, table.getUint16(coverage + 2)];
    while (low < high) {
      const middle = (low + high) >> 1;
      const record = coverage + 4 + size * middle;
      if (glyph < table.getUint16(record)) high = middle;
      else if (glyph > table.getUint16(record + last)) low = middle + 1;
      else return true;
    }
    return false;
  }
}

export function directLookups(
  processor: LookupProcessor,
  starts: LookupStarts,
  allowance: FontAllowance,
): void {
  processor.applyFeatures = (tags, glyphs, positions, userFeatures) => {
    processor.userFeatures = userFeatures;
    let finished = -1;
    for (const { feature, index } of lookupsOf(processor, tags)) {
      allowance.spend(1 + (glyphs.length >> 2));
      if (index === finished) continue;
      if (!glyphs.some(({ id, features }) => features[feature] && starts.includes(index, id)))
        continue;
      // A lookup that two features share runs once.
      if (glyphs.every(({ features }) => features[feature])) finished = index;
      const lookup = processor.table.lookupList?.get(index);
      processor.applyLookups([{ feature, lookup }], glyphs, positions);
    }
  };
  processor.resetLimits = (length) => {
    processor.maxLength = MOST_GLYPHS_PER_CHARACTER * length;
  };
  for (const name of ['applyLookup', 'match'] as const) {
    const original = processor[name].bind(processor);
    processor[name] = (first, second, third, fourth) => {
      allowance.spend(1);
      return original(first, second, third, fourth);
    };
  }
  // A class need not have rules, but fontkit fails on one that has none.
  const applyContext = processor.applyContext.bind(processor);
  processor.applyContext = (table) => {
    const { classDef, classSet } = table;
    const { id } = processor.glyphIterator.cur;
    return (!classDef || !!classSet?.[processor.getClassID(id, classDef)]) && applyContext(table);
  };
}

function lookupsOf(
  { features }: LookupProcessor,
  tags: readonly string[],
): { feature: string; index: number }[] {
  const lookups = [];
  for (const feature of tags) {
    for (const index of features[feature]?.lookupListIndexes ?? [])
      lookups.push({ feature, index });
  }
  return lookups.sort((a, b) => a.index - b.index);
}
