/** What a slide shows, without drawing it. */
import { transformBox, type Box } from '../../geometry/box.js';
import type { DeckElement } from '../deck/element.js';
import type { Slide } from '../deck/slide.js';

export function inPaintingOrder(elements: readonly DeckElement[]): DeckElement[] {
  return elements
    .map((element, index) => ({ element, rank: element.source.zIndex() ?? index }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ element }) => element);
}

/** The shapes, images and tables in a page or a group that a slide shows, from back to front. */
export function shapesShownIn(parent: DeckElement, slide: DeckElement): DeckElement[] {
  return inPaintingOrder(parent.children)
    .filter(({ source }) => source.isShownOn(slide))
    .flatMap((child) => (child.localName === 'group' ? shapesShownIn(child, slide) : child));
}

/** Those of its masters, and then its own. */
export function shapesShownOn({ element, masters }: Slide): DeckElement[] {
  return [...masters.toReversed(), element].flatMap((page) => shapesShownIn(page, element));
}

export function boundsOfShape({ source }: DeckElement): Box {
  const { transform, size } = source.geometry();
  return transformBox(transform, { x: 0, y: 0, ...size });
}

export function isVisibleText(span: DeckElement): boolean {
  return (
    span.localName === 'span' && (span.hasAttribute('field') || span.textContent.trim() !== '')
  );
}
