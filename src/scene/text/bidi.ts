/** https://drafts.csswg.org/css-writing-modes-3/#text-direction */

import bidiModule, { type Bidi } from 'bidi-js';
import { obtain } from '../../core/maps.js';
import type { Span, TextContent } from './content.js';

/** The controls that stand for an element's `unicode-bidi`. */
interface Embedding {
  readonly open: string;
  readonly close: string;
}

export const OVERRIDES = { ltr: '\u202d', rtl: '\u202e' };
const EMBEDS = { ltr: '\u202a', rtl: '\u202b' };
const ISOLATES = { ltr: '\u2066', rtl: '\u2067' };
const [POP, FIRST_STRONG_ISOLATE, POP_ISOLATE] = ['\u202c', '\u2068', '\u2069'];
/** The algorithm ignores embeddings beyond this. */
const DEEPEST = 125;

const MAY_RUN_LEFTWARD =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The package's types describe a module with a default export, as if it were CommonJS. */
const createBidi = bidiModule as unknown as () => Bidi;
let bidi: Bidi | undefined;

function algorithm(): Bidi {
  return (bidi ??= createBidi());
}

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

/** bidi-js reads UTF-16 units, and takes both halves of a surrogate pair for rightward letters. */
function asOneUnit(character: string): string {
  if (character.length === 1) return character;
  return STAND_INS.get(algorithm().getBidiCharTypeName(character)) ?? 'a';
}

/** The level of each character: odd where it runs leftward. A chunk is a paragraph of its own. */
export function embeddingLevels(content: TextContent, chunkStarts: readonly number[]): Uint8Array {
  const { spans, characters, owners } = content;
  const levels = new Uint8Array(characters.length);
  const isPlain = spans.every(({ node }) => node.style.get('direction') === 'ltr');
  if (isPlain && !MAY_RUN_LEFTWARD.test(characters.join(''))) return levels;

  const embeddings = new Map<Span | undefined, readonly Embedding[]>();
  for (const span of spans) {
    const outer = obtain(embeddings, span.parent, () => []);
    const own = outer.length < DEEPEST ? embeddingOf(span) : undefined;
    embeddings.set(span, own === undefined ? outer : [...outer, own]);
  }
  const direction = spans[0].node.style.get('direction');
  chunkStarts.forEach((start, chunk) => {
    let paragraph = '';
    let open: readonly Embedding[] = [];
    const offsets = characters.slice(start, chunkStarts.at(chunk + 1)).map((character, index) => {
      const wanted = embeddings.get(owners[start + index]) ?? [];
      if (wanted !== open) paragraph += transition(open, wanted);
      open = wanted;
      paragraph += asOneUnit(character);
      return paragraph.length - 1;
    });
    const resolved = algorithm().getEmbeddingLevels(paragraph, direction).levels;
    offsets.forEach((offset, index) => (levels[start + index] = resolved[offset]));
  });
  return levels;
}

/** https://unicode.org/reports/tr9/#L2 */
export function inVisualOrder<Item extends { readonly level: number }>(items: Item[]): Item[] {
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

function embeddingOf({ node: { style }, parent }: Span): Embedding | undefined {
  const direction = style.get('direction');
  switch (style.get('unicode-bidi')) {
    case 'embed':
      return parent && { open: EMBEDS[direction], close: POP };
    case 'isolate':
      return parent && { open: ISOLATES[direction], close: POP_ISOLATE };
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

function transition(from: readonly Embedding[], to: readonly Embedding[]): string {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const closes = from.slice(shared).map(({ close }) => close);
  return [...closes.reverse(), ...to.slice(shared).map(({ open }) => open)].join('');
}
