import type { Size } from '../../geometry/box.js';
import type { SvgDocument } from '../../svg/document.js';
import type { SlideScript } from '../show/script.js';
import { keyOf } from '../svg/keys.js';
import { drawSlide } from '../svg/slide.js';
import type { DeckElement } from './element.js';
import type { Presentation } from './presentation.js';
import type { SlideOutline } from './source.js';

export class Slide {
  /** Its place in `presentation.slides`, from 0. */
  readonly index: number;
  readonly element: DeckElement;
  /** In a PowerPoint deck, this is its layout. */
  readonly master: DeckElement | null;
  /** @internal The nearest first. */
  readonly masters: readonly DeckElement[];
  /** In pixels, 96 to the inch. */
  readonly size: Size;
  /** @internal */
  readonly presentation: Presentation;

  /** @internal */
  constructor(presentation: Presentation, index: number, { element, masters, size }: SlideOutline) {
    this.presentation = presentation;
    this.index = index;
    this.element = element;
    this.master = masters.at(0) ?? null;
    this.masters = masters;
    this.size = size;
  }

  get name(): string {
    return this.element.getAttribute('name') ?? '';
  }

  /** Whether a slide show passes over it. */
  get hidden(): boolean {
    return this.element.hasAttribute('hidden');
  }

  /** Its speaker notes as plain text, with `\n` between paragraphs. Empty if it has none. */
  get notes(): string {
    return this.element.source.notes().join('\n').trim();
  }

  /** The element whose background shows: the slide's if it has one, and otherwise its master. */
  get backgroundElement(): DeckElement {
    const pages = [this.element, ...this.masters];
    const hasBackground = (page: DeckElement): boolean => {
      const style = this.presentation.styleOf(page);
      return (
        style.getPropertyValue('background-image') !== 'none' ||
        style.getPropertyValue('background-color') !== 'rgba(0, 0, 0, 0)'
      );
    };
    return pages.find(hasBackground) ?? pages[pages.length - 1];
  }

  /** The slide as its computed styles show it, in an SVG that needs no other file. */
  toSvg(): Promise<SvgDocument> {
    return drawSlide(this);
  }

  /** All that a slide show needs to play it, as data that survives JSON. */
  async toScript(): Promise<SlideScript> {
    const { size, hidden, element, presentation } = this;
    const svg = (await this.toSvg()).toString();
    const effects = element.source.effects({ slide: this, keyOf, report: presentation.log.report });
    return { svg, size, hidden, ...effects };
  }
}
