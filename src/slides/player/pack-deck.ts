import { descendantsOf } from '../deck/element.js';
import { shapesOn } from '../deck/links.js';
import type { Presentation } from '../deck/presentation.js';
import type { Slide } from '../deck/slide.js';
import type { SlideScript } from '../show/script.js';
import { keyOf } from '../svg/keys.js';
import { FontPacker } from './font-packer.js';
import { packSlides, type LabelledLink, type PackedDeck, type PlayerSlide } from './packing.js';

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

/** The text of a shape that is a link itself needs no stop of its own. */
function linksOf({ element, masters }: Slide, script: SlideScript): LabelledLink[] {
  const actions = new Map(script.actions?.map((action) => [action.element, action]));
  const buttons = [...masters, element].flatMap(shapesOn).flatMap((shape) => {
    const action = actions.get(keyOf(shape));
    const text = shape.textContent.trim() || (shape.getAttribute('name') ?? 'Link');
    return action === undefined ? [] : { ...action, text };
  });
  const signatureOf = (link: LabelledLink): string =>
    JSON.stringify([link.text.trim(), 'url' in link ? link.url : link.slide]);
  const known = new Set(buttons.map(signatureOf));
  return [...(script.textLinks ?? []).filter((link) => !known.has(signatureOf(link))), ...buttons];
}

export async function packDeck(deck: Presentation, { notes = true } = {}): Promise<PackedDeck> {
  const fonts = await FontPacker.create(deck);
  async function* playerSlides(): AsyncGenerator<PlayerSlide> {
    for (const slide of deck.stopwatch.lap(deck.slides)) {
      const script = await slide.toScript();
      yield {
        ...script,
        svg: fonts.adopt(script.svg),
        text: paragraphsOf(slide),
        notes: notes ? slide.notes : undefined,
        links: linksOf(slide, script),
      };
    }
  }
  return { ...(await packSlides(playerSlides())), fonts: fonts.pack() };
}
