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

interface FeatureLookup {
  readonly feature: string;
  readonly index: number;
}

export interface LookupSubtable {
  readonly kind: number;
  readonly flags: number;
  /** Where it is in the table, and where its first coverage is. */
  readonly at: number;
  readonly coverage: number;
}

/** No real font shows one character by more glyphs. */
const MOST_GLYPHS_PER_CHARACTER = 32;
const [UNKNOWN, YES, NO] = [0, 1, 2];

/** Tells from a table's bytes at which glyphs each of its lookups can start. */
export class LookupStarts {
  readonly table: DataView;
  readonly #kinds: (typeof KINDS)[LookupTableTag];
  readonly #allowance: FontAllowance;
  readonly #subtables = new Map<number, readonly LookupSubtable[]>();
  readonly #answers = new Map<number, Uint8Array>();

  constructor(table: DataView, tag: LookupTableTag, allowance: FontAllowance) {
    this.table = table;
    this.#kinds = KINDS[tag];
    this.#allowance = allowance;
  }

  /** What is known of a glyph so far, by lookup. It is for passing to `includes`. */
  answersFor(glyph: number): Uint8Array {
    let answers = this.#answers.get(glyph);
    if (answers === undefined) {
      const count = this.table.getUint16(this.table.getUint16(8));
      this.#allowance.spend(count >> 3);
      this.#answers.set(glyph, (answers = new Uint8Array(count)));
    }
    return answers;
  }

  /** The subtables of a lookup that can start at a glyph. */
  subtablesAt(lookup: number, glyph: number): LookupSubtable[] {
    const subtables = obtain(this.#subtables, lookup, () => this.#subtablesOf(lookup));
    this.#allowance.spend(subtables.length);
    return subtables.filter(({ coverage }) => coverageIndex(this.table, coverage, glyph) >= 0);
  }

  includes(lookup: number, glyph: number, answers: Uint8Array): boolean {
    if (answers[lookup] === UNKNOWN) {
      answers[lookup] = this.subtablesAt(lookup, glyph).length > 0 ? YES : NO;
    }
    return answers[lookup] === YES;
  }

  /** https://learn.microsoft.com/typography/opentype/spec/chapter2#lookup-table */
  #subtablesOf(index: number): LookupSubtable[] {
    const word = (at: number): number => this.table.getUint16(at);
    const { context, chain, extension } = this.#kinds;
    const list = word(8);
    const lookup = list + word(list + 2 + 2 * index);
    this.#allowance.spend(word(lookup + 4));
    return Array.from({ length: word(lookup + 4) }, (_, subtable) => {
      let [kind, at] = [word(lookup), lookup + word(lookup + 6 + 2 * subtable)];
      if (kind === extension) [kind, at] = [word(at + 2), at + this.table.getUint32(at + 4)];
      let place = at + 2;
      if (kind === context && word(at) === 3) place = at + 6;
      if (kind === chain && word(at) === 3) place = at + 6 + 2 * word(at + 2);
      return { kind, flags: word(lookup + 2), at, coverage: at + word(place) };
    });
  }
}

/** A coverage lists either single glyphs or ranges, in order. -1 for a glyph that it lacks. */
export function coverageIndex(table: DataView, coverage: number, glyph: number): number {
  const isList = table.getUint16(coverage) === 1;
  const record = findRecord(table, coverage + 2, isList ? 2 : 6, isList ? 0 : 2, glyph);
  if (record < 0) return -1;
  if (isList) return (record - coverage - 4) / 2;
  return table.getUint16(record + 4) + glyph - table.getUint16(record);
}

/**
 * Searches a count and that many sorted records of `size` bytes. Each starts with its first glyph, and
 * has its last at the offset `last`. Gives where the glyph's record is, or -1.
 */
export function findRecord(
  table: DataView,
  list: number,
  size: number,
  last: number,
  glyph: number,
): number {
  let low = 0;
  let high = table.getUint16(list);
  while (low < high) {
    const middle = (low + high) >> 1;
    const record = list + 2 + size * middle;
    if (glyph < table.getUint16(record)) high = middle;
    else if (glyph > table.getUint16(record + last)) low = middle + 1;
    else return record;
  }
  return -1;
}

export function directLookups(
  processor: LookupProcessor,
  starts: LookupStarts,
  allowance: FontAllowance,
): void {
  // The tags are a stage of a plan, and a plan is for one script and language.
  const stages = new WeakMap<readonly string[], readonly FeatureLookup[]>();
  processor.applyFeatures = (tags, glyphs, positions, userFeatures) => {
    processor.userFeatures = userFeatures;
    const lookups = obtain(stages, tags, () => lookupsOf(processor, tags));
    allowance.spend(lookups.length * (1 + (glyphs.length >> 3)));
    let answers: Uint8Array[] | undefined;
    let finished = -1;
    for (const { feature, index } of lookups) {
      answers ??= glyphs.map(({ id }) => starts.answersFor(id));
      let at = index === finished ? glyphs.length : 0;
      while (
        at < glyphs.length &&
        !(starts.includes(index, glyphs[at].id, answers[at]) && glyphs[at].features[feature])
      )
        at++;
      if (at === glyphs.length) continue;
      // A lookup that two features share runs once.
      if (glyphs.every(({ features }) => features[feature])) finished = index;
      const lookup = processor.table.lookupList?.get(index);
      processor.applyLookups([{ feature, lookup }], glyphs, positions);
      answers = undefined;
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

export function lookupsOf({ features }: LookupProcessor, tags: readonly string[]): FeatureLookup[] {
  const lookups = [];
  for (const feature of tags) {
    for (const index of features[feature]?.lookupListIndexes ?? [])
      lookups.push({ feature, index });
  }
  return lookups.sort((a, b) => a.index - b.index);
}
