/**
 * A second restyling sees only the result of the first: `1.2em` would apply again, and another shape
 * might look like the title. Where that is so, and only there, saving leaves a note in the deck.
 */
import { descendantsOf, type DeckElement } from '../deck/element.js';
import type { Presentation } from '../deck/presentation.js';
import type { DeckFile, SlideOutline } from '../deck/source.js';
import { crcOf } from '../package/zip.js';
import { findTitle } from './titles.js';

function digestOf(data: unknown): string {
  return crcOf(new TextEncoder().encode(JSON.stringify(data))).toString(36);
}

/** It stands for these rules on a deck with these styles, whatever its words are. */
export function appliedMark({ styledTree, options }: Presentation, { root }: DeckFile): string {
  const rules = styledTree.ruleSet.rules.map(({ block }) => [
    block.selectors.selectors.map(({ source }) => source.toString()),
    block.declarations.map(({ name, text, important }) => [name, text, important]),
  ]);
  const styles = descendantsOf(root).map(({ source, localName }) =>
    [...source.boxStyle(), ...(localName === 'span' ? source.textStyle() : [])].join(),
  );
  return `applied-${digestOf([rules, options.variables, options.color])}-${digestOf([...new Set(styles)].sort())}`;
}

function titleKey({ element }: SlideOutline): string {
  return `title-${digestOf(element.textContent)}`;
}

/** For the slides on which the saved deck alone would suggest another title, the place of the right one. */
export function titleMarks(themed: DeckFile, saved: DeckFile): string[] {
  return saved.slides.flatMap((slide, index) => {
    const wanted = shapesOf(themed.slides[index]).findIndex((each) =>
      each.hasAttribute('inferred'),
    );
    return shapesOf(slide)[wanted] === findTitle(slide, index)
      ? []
      : `${titleKey(slide)}=${wanted}`;
  });
}

function shapesOf({ element }: SlideOutline): DeckElement[] {
  return descendantsOf(element).filter(({ localName }) => localName === 'shape');
}

export function markTitles({ slides }: DeckFile, record: string): void {
  const places = new Map(
    record.split(' ').map((mark) => [mark.split('=')[0], mark.split('=').at(1)]),
  );
  for (const [index, slide] of slides.entries()) {
    const place = record === '' ? undefined : places.get(titleKey(slide));
    const title: DeckElement | undefined =
      place === undefined ? findTitle(slide, index) : shapesOf(slide)[parseInt(place, 10)];
    if (title && !title.hasAttribute('role')) title.markAsTitle();
  }
}
