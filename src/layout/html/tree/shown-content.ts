/** What HTML's elements show of their content and attributes. */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../../../core/namespaces.js';
import { contentOf } from '../../../svg/text-content.js';

const WORDLESS_INPUTS = /^(?:checkbox|radio|range|color|password|hidden)$/i;

export function shownContentOf(node: StyleNode): readonly (string | StyleNode)[] {
  const { localName, children } = node;
  switch (localName) {
    case 'img':
      return [node.getAttribute('alt') ?? ''];
    case 'input':
      if (WORDLESS_INPUTS.test(node.getAttribute('type') ?? '')) return [];
      return [node.getAttribute('value') ?? node.getAttribute('placeholder') ?? ''];
    case 'select':
      return [
        children.find((option) => option.getAttribute('selected') !== null) ?? children.slice(0, 1),
      ].flat();
    case 'details':
      if (node.getAttribute('open') !== null) return contentOf(node);
      return children.filter((child) => child.localName === 'summary').slice(0, 1);
    default:
      return contentOf(node);
  }
}

/** Of SVG's elements, only `<svg>` can stand in HTML. */
export function isShown({ style, namespaceURI, localName }: StyleNode): boolean {
  return style.get('display') !== 'none' && (namespaceURI !== SVG_NAMESPACE || localName === 'svg');
}

/** All the text in an element, found without recursion. */
export function wordsIn(node: StyleNode): string {
  let words = '';
  const pending: (string | StyleNode)[] = [node];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') words += next;
    else if (isShown(next))
      for (const item of shownContentOf(next).toReversed()) pending.push(item);
  }
  return words;
}
