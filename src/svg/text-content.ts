/** The characters inside elements, for whoever lays them out or writes them. */

import type { StyleNode } from '../cascade/tree/style-node.js';
import { XML_NAMESPACE } from '../core/namespaces.js';
import { changeCase } from '../text/case.js';

/** Only a few languages have rules of their own for case. */
const HAS_OWN_CASES = /^(?:tr|az|lt|el)\b/i;

/** What an element holds, in order: its own stretches of text, and its child elements. */
export function contentOf<E>(node: StyleNode<E>): (string | StyleNode<E>)[] {
  const items = node.tree.adapter.getContent?.(node.element);
  if (items === undefined) return contentFromTexts(node);
  const content: (string | StyleNode<E>)[] = [];
  let index = 0;
  for (const item of items) {
    if (typeof item === 'string') content.push(item);
    // An instance lacks some children, such as unknown elements.
    else if (node.children.at(index)?.element === item) content.push(node.children[index++]);
  }
  return content;
}

/** Finds the place of each child by its text, for an adapter that tells no more. */
function contentFromTexts<E>({ tree, element, children }: StyleNode<E>): (string | StyleNode<E>)[] {
  const whole = tree.adapter.getText(element);
  const content: (string | StyleNode<E>)[] = [];
  let end = 0;
  for (const child of children) {
    const inner = tree.adapter.getText(child.element);
    const start = whole.indexOf(inner, end);
    content.push(whole.slice(end, Math.max(start, end)), child);
    if (start >= 0) end = start + inner.length;
  }
  return [...content, whole.slice(end)].filter((item) => item !== '');
}

/** The text of an element and of its descendants. */
export function textInside(node: StyleNode): string {
  return contentOf(node)
    .map((item) => (typeof item === 'string' ? item : textInside(item)))
    .join('');
}

/** The nearest `xml:lang` or `lang`. */
export function languageOf(node: StyleNode): string | undefined {
  for (let at: StyleNode | null = node; at !== null; at = at.styleParent) {
    const language = at.getAttribute('lang', XML_NAMESPACE) ?? at.getAttribute('lang');
    if (language !== null) return language;
  }
  return undefined;
}

/** Applies the `text-transform` of the element that holds some text. */
export function transformCase(data: string, holder: StyleNode, preceding: string): string {
  const transform = holder.style.get('text-transform');
  if (transform === 'none') return data;
  return changeCase(data, transform, preceding, HAS_OWN_CASES.exec(languageOf(holder) ?? '')?.[0]);
}
