import type { FontSet } from '../../canvas/fonts.js';
import type { Reporter } from '../../core/diagnostics.js';
import type { XmlElement } from '../../xml/element.js';
import type { DeckElement } from '../deck/element.js';
import type { Slide } from '../deck/slide.js';

/** What the parts of one slide's drawing share. Lengths are in CSS pixels. */
export class DrawingContext {
  readonly definitions: XmlElement[] = [];

  constructor(
    /** The slide being drawn, which also fills in the fields of its master's shapes. */
    readonly slide: Slide,
    /** Undefined where there is no canvas to measure text with. */
    readonly fonts: FontSet | undefined,
    private readonly reporter: Reporter,
  ) {}

  /** Puts an element in `<defs>`, and gives the `url()` that refers to it. */
  define(definition: XmlElement): string {
    const id = `${definition.localName}-${this.definitions.length + 1}`;
    definition.setAttribute('id', id);
    this.definitions.push(definition);
    return `url(#${id})`;
  }

  /** Tells of something in `element` that is not drawn as the deck asks. */
  report(element: DeckElement, code: string, message: string): void {
    this.reporter({ code, message, ...element.source.locate() });
  }
}
