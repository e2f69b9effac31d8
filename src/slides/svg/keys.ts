import { obtain } from '../../core/maps.js';
import { descendantsOf, type DeckElement } from '../deck/element.js';

const DRAWN: ReadonlySet<string> = new Set(['group', 'shape', 'image', 'table']);

const keysByPage = new WeakMap<DeckElement, ReadonlyMap<DeckElement, string>>();

function numberElements(page: DeckElement): Map<DeckElement, string> {
  const drawn = descendantsOf(page).filter(({ localName }) => DRAWN.has(localName));
  const prefix = page.hasAttribute('layout') ? 'layout' : page.localName;
  return new Map(drawn.map((element, index) => [element, `${prefix}-${index + 1}`]));
}

/**
 * The `data-element` of a group, shape, image or table in the SVG of a slide. It is unique among
 * those of the slide and its masters. Other elements have the empty key.
 */
export function keyOf(element: DeckElement): string {
  let page = element;
  while (page.parentElement?.parentElement) page = page.parentElement;
  return obtain(keysByPage, page, numberElements).get(element) ?? '';
}
