import type { SheetReference } from './sheet-library.js';
import type { StyleNode } from '../tree/style-node.js';
import type { StyleSheet } from './style-sheet.js';

/** A sheet that a document holds or links to. */
export interface SheetLink {
  readonly content: StyleSheet | SheetReference;
  readonly media: string | null;
  readonly title: string | null;
  readonly isAlternate: boolean;
  readonly owner: StyleNode | null;
}

export function isReference(content: SheetLink['content']): content is SheetReference {
  return 'href' in content;
}

/**
 * Sheets without a title always apply. Of those with one, only the chosen title's do, which by
 * default is the first that is no alternate: https://drafts.csswg.org/cssom-1/#css-style-sheet-set
 */
export function enabledLinks<Link extends Pick<SheetLink, 'title' | 'isAlternate'>>(
  links: readonly Link[],
  chosen?: string,
): Link[] {
  const wanted = chosen ?? links.find(({ title, isAlternate }) => title && !isAlternate)?.title;
  return links.filter(({ title, isAlternate }) => (title ? title === wanted : !isAlternate));
}
