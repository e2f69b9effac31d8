import { obtain } from '../../core/maps.js';
import { descendantsOf, type DeckElement } from '../deck/element.js';

const DRAWN: ReadonlySet<string> = new Set(['group', 'shape', 'image', 'table']);

const keysByPage = new WeakMap<DeckElement, ReadonlyMap<DeckElement, string>>();
const linkKeysByPage = new WeakMap<DeckElement, ReadonlyMap<DeckElement, string>>();

function prefixOf(page: DeckElement): string {
  return page.hasAttribute('layout') ? 'layout' : page.localName;
}

function pageOf(element: DeckElement): DeckElement {
  let page = element;
  while (page.parentElement?.parentElement) page = page.parentElement;
  return page;
}

function numberElements(page: DeckElement): Map<DeckElement, string> {
  const drawn = descendantsOf(page).filter(({ localName }) => DRAWN.has(localName));
  return new Map(drawn.map((element, index) => [element, `${prefixOf(page)}-${index + 1}`]));
}

function numberLinks(page: DeckElement): Map<DeckElement, string> {
  const keys = new Map<DeckElement, string>();
  let count = 0;
  let hrefBefore: string | null = null;
  for (const element of descendantsOf(page)) {
    const href = element.localName === 'span' ? element.getAttribute('href') : null;
    if (href !== null && href !== hrefBefore) count++;
    if (href !== null) keys.set(element, `${prefixOf(page)}-link-${count}`);
    hrefBefore = href;
  }
  return keys;
}

/**
 * The `data-element` of a group, shape, image or table in the SVG of a slide. It is unique among
 * those of the slide and its masters. Other elements have the empty key.
 */
export function keyOf(element: DeckElement): string {
  return obtain(keysByPage, pageOf(element), numberElements).get(element) ?? '';
}

/** The `data-link` of a span with an `href`. Spans side by side that lead to one place share it. */
export function linkKeyOf(span: DeckElement): string {
  return obtain(linkKeysByPage, pageOf(span), numberLinks).get(span) ?? '';
}
