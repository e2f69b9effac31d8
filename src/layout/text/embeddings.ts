/** https://drafts.csswg.org/css-writing-modes-3/#text-direction */

import { obtain } from '../../core/maps.js';
import { bidiLevelsOf, embeddingFor, mayRunLeftward, type Embedding } from '../../text/bidi.js';
import type { TextWork } from '../../text/work.js';
import type { Span, TextContent } from './content.js';

/** The algorithm ignores embeddings beyond this. */
const DEEPEST = 125;

/** The level of each character: odd where it runs leftward. A chunk is a paragraph of its own. */
export function embeddingLevels(
  content: TextContent,
  startsChunk: (index: number) => boolean,
  work: TextWork,
): Uint8Array {
  const { spans, characters, owners, text } = content;
  const levels = new Uint8Array(characters.length);
  const isPlain = spans.every(({ node }) => node.style.get('direction') === 'ltr');
  if (isPlain && !mayRunLeftward(text)) return levels;

  const embeddings = new Map<Span | undefined, readonly Embedding[]>();
  for (const span of spans) {
    const outer = obtain(embeddings, span.parent, () => []);
    const own = outer.length < DEEPEST ? embeddingOf(span) : undefined;
    embeddings.set(span, own === undefined ? outer : [...outer, own]);
  }
  const direction = spans[0].node.style.get('direction');
  const chunkStarts = [...characters.keys()].filter(startsChunk);
  chunkStarts.forEach((start, chunk) => {
    let paragraph = '';
    let open: readonly Embedding[] = [];
    const offsets = characters.slice(start, chunkStarts.at(chunk + 1)).map((character, index) => {
      const wanted = embeddings.get(owners[start + index]) ?? [];
      if (wanted !== open) paragraph += transition(open, wanted);
      open = wanted;
      paragraph += character;
      return paragraph.length - 1;
    });
    work.spend(paragraph.length, 'step');
    const resolved = bidiLevelsOf(paragraph, direction, work);
    offsets.forEach((offset, index) => (levels[start + index] = resolved[offset]));
  });
  return levels;
}

/** The `<text>` itself is a block, which is embedded and isolated anyway. */
function embeddingOf({ node: { style }, parent }: Span): Embedding | undefined {
  const mode = style.get('unicode-bidi');
  if (parent === undefined && (mode === 'embed' || mode === 'isolate')) return undefined;
  return embeddingFor(mode, style.get('direction'));
}

function transition(from: readonly Embedding[], to: readonly Embedding[]): string {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const closes = from.slice(shared).map(({ close }) => close);
  return [...closes.reverse(), ...to.slice(shared).map(({ open }) => open)].join('');
}
