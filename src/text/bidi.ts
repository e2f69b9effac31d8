/** https://unicode.org/reports/tr9/ */

import type { Bidi } from 'bidi-js';
import { checkTime } from '../core/stopwatch.js';
import type { TextDirection } from './face.js';
import { createBidi } from './libraries.cjs';
import type { TextWork } from './work.js';

/** The controls that stand for an element's `unicode-bidi`. */
export interface Embedding {
  readonly open: string;
  readonly close: string;
}

/** Text that all runs one way. */
export interface BidiRun {
  readonly text: string;
  readonly level: number;
  readonly direction: TextDirection;
}

const OVERRIDES = { ltr: '\u202d', rtl: '\u202e' };
const EMBEDS = { ltr: '\u202a', rtl: '\u202b' };
const ISOLATES = { ltr: '\u2066', rtl: '\u2067' };
const [POP, FIRST_STRONG_ISOLATE, POP_ISOLATE] = ['\u202c', '\u2068', '\u2069'];

const MAY_RUN_LEFTWARD =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** From each digit and each isolate, bidi-js may search through the whole paragraph. */
const STARTS_A_SEARCH = /[\p{N}\u2066-\u2068]/gu;
/** So a line that is longer than any real one is resolved in stretches. */
const STRETCHES_OF_A_LINE = /[^]{1,4096}/gu;
const SURROGATE_PAIRS = /[\u{10000}-\u{10ffff}]/gu;

/** A character of the basic plane for each bidirectional type, but L, that higher planes have. */
const STAND_INS: ReadonlyMap<string, string> = new Map([
  ['R', '\u05d0'],
  ['AL', '\u0627'],
  ['AN', '\u0660'],
  ['EN', '0'],
  ['ET', '#'],
  ['NSM', '\u0300'],
  ['BN', '\u200b'],
  ['ON', '!'],
]);

let bidi: Bidi | undefined;

function algorithm(): Bidi {
  return (bidi ??= createBidi());
}

export function mayRunLeftward(text: string): boolean {
  return MAY_RUN_LEFTWARD.test(text);
}

export function directionOfLevel(level: number): TextDirection {
  return level % 2 === 0 ? 'ltr' : 'rtl';
}

/** The level of each UTF-16 unit of a paragraph: odd where it runs leftward. */
export function bidiLevelsOf(
  paragraph: string,
  direction: TextDirection | 'auto',
  work?: TextWork,
): Uint8Array {
  if (direction !== 'rtl' && !mayRunLeftward(paragraph)) return new Uint8Array(paragraph.length);
  // bidi-js reads UTF-16 units, and takes both halves of a surrogate pair for rightward letters.
  const units = paragraph.replace(SURROGATE_PAIRS, (character) =>
    (STAND_INS.get(algorithm().getBidiCharTypeName(character)) ?? 'a').repeat(2),
  );
  work?.spend((units.match(STARTS_A_SEARCH)?.length ?? 0) * units.length, 'comparison');
  return algorithm().getEmbeddingLevels(units, direction === 'auto' ? undefined : direction).levels;
}

/** The runs of a line, from left to right. */
export function bidiRunsOf(line: string, direction: TextDirection): BidiRun[] {
  if (direction === 'ltr' && !mayRunLeftward(line)) return [{ text: line, level: 0, direction }];
  const levels = (line.match(STRETCHES_OF_A_LINE) ?? []).flatMap((stretch) => {
    checkTime();
    return [...bidiLevelsOf(stretch, direction)];
  });
  const runs: BidiRun[] = [];
  for (let start = 0, end = 1; start < line.length; start = end++) {
    const level = levels[start];
    while (levels[end] === level) end++;
    runs.push({ text: line.slice(start, end), level, direction: directionOfLevel(level) });
  }
  return inVisualOrder(runs);
}

/** https://unicode.org/reports/tr9/#L2 */
export function inVisualOrder<Leveled extends { readonly level: number }>(
  items: readonly Leveled[],
): Leveled[] {
  const ordered = [...items];
  const highest = items.reduce((most, { level }) => Math.max(most, level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0, end = 0; start < ordered.length; start = ++end) {
      while (end < ordered.length && ordered[end].level >= level) end++;
      for (let left = start, right = end - 1; left < right; left++, right--) {
        [ordered[left], ordered[right]] = [ordered[right], ordered[left]];
      }
    }
  }
  return ordered;
}

/** What a bracket or the like shows as in text that runs leftward; any other character itself. */
export function mirrorOf(character: string): string {
  return algorithm().getMirroredCharacter(character) ?? character;
}

/** https://drafts.csswg.org/css-writing-modes-3/#bidi-control-codes-injection-table */
export function embeddingFor(unicodeBidi: string, direction: TextDirection): Embedding | undefined {
  switch (unicodeBidi) {
    case 'embed':
      return { open: EMBEDS[direction], close: POP };
    case 'isolate':
      return { open: ISOLATES[direction], close: POP_ISOLATE };
    case 'plaintext':
      return { open: FIRST_STRONG_ISOLATE, close: POP_ISOLATE };
    case 'bidi-override':
      return { open: OVERRIDES[direction], close: POP };
    case 'isolate-override':
      return { open: FIRST_STRONG_ISOLATE + OVERRIDES[direction], close: POP + POP_ISOLATE };
    default:
      return undefined;
  }
}
