/**
 * Renderers limit how many instances of `<use>` they draw, librsvg to 500,000, and the frames of a long
 * terminal recording show more characters than that. There the commonest words are shared whole.
 */

import { obtain } from '../../core/maps.js';
import { watchTime } from '../../core/stopwatch.js';
import { hrefOf, resolveHref } from '../../svg/href.js';
import { isUse } from '../../svg/instances.js';
import { contentOf } from '../../svg/text-content.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { enclosingText } from './characters.js';

const MOST_INSTANCES = 200_000;
/** A word's path takes about as many bytes as this many of its spellings in `<use>` elements. */
const LEAST_SHOWINGS = 6;

/** As few words as keep the glyphs that are drawn within bounds. Mostly that is none. */
export function commonWords(nodes: readonly StyleNode[]): Set<string> {
  const counts = [...countWords(nodes)].sort((first, second) => second[1] - first[1]);
  let instances = counts.reduce((sum, [word, count]) => sum + word.length * count, 0);
  const words = new Set<string>();
  for (const [word, count] of counts) {
    if (instances <= MOST_INSTANCES || count < LEAST_SHOWINGS) break;
    words.add(word);
    instances -= (word.length - 1) * count;
  }
  return words;
}

function countWords(nodes: readonly StyleNode[]): Map<string, number> {
  const showingsOf = showingCounter(nodes);
  const counts = new Map<string, number>();
  for (const node of nodes) {
    if (enclosingText(node) === undefined) continue;
    const showings = showingsOf(node);
    const text = contentOf(node)
      .filter((part) => typeof part === 'string')
      .join(' ');
    for (const [word] of text.matchAll(/\S+/g)) {
      watchTime();
      counts.set(word, (counts.get(word) ?? 0) + showings);
      // So many different words are more instances than sharing could save.
      if (counts.size > MOST_INSTANCES) return counts;
    }
  }
  return counts;
}

/** How often each element is drawn, in its place and through `<use>`. */
function showingCounter(nodes: readonly StyleNode[]): (node: StyleNode) => number {
  const users = new Map<StyleNode | undefined, StyleNode[]>();
  for (const use of nodes.filter(isUse)) {
    obtain(users, resolveHref(use, hrefOf(use) ?? ''), () => []).push(use);
  }
  const known = new Map<StyleNode, number>();
  const count = (node: StyleNode, depth = 0): number => {
    const { parent, localName, tree } = node;
    if (known.has(node) || depth > tree.limits.elementDepth) return known.get(node) ?? 0;
    // A cycle of uses comes back to this, and shows nothing.
    known.set(node, 0);
    const isHidden = localName === 'defs' || localName === 'symbol';
    let showings = parent === null ? 1 : isHidden ? 0 : count(parent, depth + 1);
    for (const use of users.get(node) ?? []) showings += count(use, depth + 1);
    known.set(node, showings);
    return showings;
  };
  return count;
}
