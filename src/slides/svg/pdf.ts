/** Slides as the pages of one PDF, with their links and the deck's title. */

import type { RasterizeOptions } from '../../raster/options.js';
import { writePdf } from '../../raster/pdf.js';
import type { SvgDocument } from '../../svg/document.js';
import type { DeckElement } from '../deck/element.js';
import type { Presentation } from '../deck/presentation.js';
import type { Slide } from '../deck/slide.js';
import type { SlideChoice } from '../show/script.js';
import { keyOf } from './keys.js';
import { drawSlide } from './slide.js';

const pageNameOf = ({ index }: Slide): string => `slide-${index + 1}`;

export function writeSlidesAsPdf(
  deck: Presentation,
  slides: readonly Slide[],
  options: RasterizeOptions,
): Promise<Uint8Array> {
  async function* drawings(): AsyncGenerator<SvgDocument> {
    for (const slide of deck.stopwatch.lap(slides)) yield drawSlide(slide, hrefsOn(slide, slides));
  }
  const title = deck.file.title() ?? titleOf(deck.slides[0]);
  return writePdf(drawings(), options, { title, pageNames: slides.map(pageNameOf) });
}

function titleOf({ element }: Slide): string | undefined {
  return element.children.find((shape) => shape.getAttribute('role') === 'title')?.textContent;
}

/** Where the shapes and the spans of a slide lead, in a PDF that has only some slides for its pages. */
function hrefsOn(slide: Slide, pages: readonly Slide[]): Map<DeckElement, string> {
  const { report } = slide.presentation.log;
  const hrefs = new Map<DeckElement, string>();
  for (const [element, goal] of slide.element.source.links({ slide, keyOf, report })) {
    if ('url' in goal) {
      hrefs.set(element, goal.url);
      continue;
    }
    const page = choosePage(goal.slide, slide, pages);
    if (page !== undefined) hrefs.set(element, `#${pageNameOf(page)}`);
    else if (typeof goal.slide === 'number') {
      const message = `a link to slide ${goal.slide + 1} is left out, since that slide is not exported`;
      report({ code: 'broken-reference', message, ...element.source.locate() });
    }
  }
  return hrefs;
}

function choosePage(choice: SlideChoice, from: Slide, pages: readonly Slide[]): Slide | undefined {
  if (typeof choice === 'number') return pages.find(({ index }) => index === choice);
  const here = pages.indexOf(from);
  return pages[{ first: 0, previous: here - 1, next: here + 1, last: pages.length - 1 }[choice]];
}
