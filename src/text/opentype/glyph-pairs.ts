/** What a subtable of GSUB or GPOS makes of two glyphs in a row, read from its bytes. */

import type { FontAllowance } from './allowance.js';
import { coverageIndex, findRecord, type LookupSubtable } from './lookups.js';

const [LIGATURE, CHAIN] = [4, 6];

/**
 * Whether a substitution that covers `first` may apply before `second`, which is -1 at the end of the
 * text. It is true of any kind of subtable that is not read here.
 */
export function maySubstitute(
  table: DataView,
  { kind, at, coverage }: LookupSubtable,
  first: number,
  second: number,
  allowance: FontAllowance,
): boolean {
  const word = (place: number): number => table.getUint16(place);
  const someRule = (set: number, fits: (rule: number) => boolean): boolean => {
    allowance.spend(word(set));
    for (let index = 0; index < word(set); index++) {
      if (fits(set + word(set + 2 + 2 * index))) return true;
    }
    return false;
  };
  if (kind === LIGATURE) {
    const set = at + word(at + 6 + 2 * coverageIndex(table, coverage, first));
    return someRule(set, (rule) => word(rule + 2) < 2 || word(rule + 4) === second);
  }
  // https://learn.microsoft.com/typography/opentype/spec/chapter2#chained-sequence-context-format-2-class-based-glyph-contexts
  if (kind === CHAIN && word(at) === 2) {
    const group = classOf(table, at + word(at + 6), first);
    const set = group < word(at + 10) ? word(at + 12 + 2 * group) : 0;
    const isOfClass = (classes: number, wanted: number): boolean =>
      second >= 0 && (classes === 0 || classOf(table, at + classes, second) === wanted);
    const fits = (rule: number): boolean => {
      const input = rule + 2 + 2 * word(rule);
      if (word(input) !== 1) return isOfClass(word(at + 6), word(input + 2));
      return word(input + 2) === 0 || isOfClass(word(at + 8), word(input + 4));
    };
    return set !== 0 && someRule(at + set, fits);
  }
  if (kind === CHAIN && word(at) === 3) {
    const input = at + 4 + 2 * word(at + 2);
    if (word(input) === 1 && word(input + 4) === 0) return true;
    const following = word(input + (word(input) === 1 ? 6 : 4));
    return coverageIndex(table, at + following, second) >= 0;
  }
  return true;
}

/** https://learn.microsoft.com/typography/opentype/spec/gpos#PP */
export function pairValue(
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
