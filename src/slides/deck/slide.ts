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
  readonly master: DeckElement | null;
  /** In pixels, 96 to the inch. */
  readonly size: Size;
  /** @internal */
  readonly presentation: Presentation;

  /** @internal */
  constructor(presentation: Presentation, index: number, { element, master, size }: SlideOutline) {
    this.presentation = presentation;
    this.index = index;
    this.element = element;
    this.master = master;
    this.size = size;
  }

  get name(): string {
    return this.element.getAttribute('name') ?? '';
  }

  /** Whether a slide show passes over it. */
  get hidden(): boolean {
    return this.element.hasAttribute('hidden');
  }

  /** The element whose background shows: the slide's if it has one, and otherwise its master. */
  get backgroundElement(): DeckElement {
    const style = this.presentation.styleOf(this.element);
    const isBare =
      style.getPropertyValue('background-image') === 'none' &&
      style.getPropertyValue('background-color') === 'rgba(0, 0, 0, 0)';
    return isBare ? (this.master ?? this.element) : this.element;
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
