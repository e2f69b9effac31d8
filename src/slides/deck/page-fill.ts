import { explain } from '../../cascade/explain.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { DeckElement } from './element.js';

/** A shape that is filled with its page's background goes on hiding what is behind it, unless a rule fills it. */
export function showsPageFill(node: StyleNode<DeckElement>): boolean {
  const isFilledAsPage = node.element.source.isFilledAsPage?.() ?? false;
  return isFilledAsPage && explain(node, 'fill').winner?.source !== 'rule';
}
