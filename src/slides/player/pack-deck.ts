import { descendantsOf } from '../deck/element.js';
import type { Presentation } from '../deck/presentation.js';
import type { Slide } from '../deck/slide.js';
import { packSlides, type PackedDeck, type PlayerSlide } from './packing.js';

/** Its title comes first. The prompts of empty placeholders are not part of it. */
function paragraphsOf({ element }: Slide): string[] {
  const shapes = element.children.filter((shape) => !shape.hasAttribute('placeholder'));
  const titles = shapes.filter((shape) => shape.getAttribute('role') === 'title');
  return [...new Set([...titles, ...shapes])]
    .flatMap(descendantsOf)
    .filter(({ localName }) => localName === 'p')
    .map(({ textContent }) => textContent.trim())
    .filter((text) => text !== '');
}

async function* playerSlides(deck: Presentation): AsyncGenerator<PlayerSlide> {
  for (const slide of deck.stopwatch.lap(deck.slides)) {
    yield { ...(await slide.toScript()), text: paragraphsOf(slide) };
  }
}

export function packDeck(presentation: Presentation): Promise<PackedDeck> {
  return packSlides(playerSlides(presentation));
}
