import type { FontSet } from '../../text/font-set.js';
import { Budget } from '../../core/budget.js';
import type { Reporter } from '../../core/diagnostics.js';
import { elementsOf, type XmlElement } from '../../xml/element.js';
import type { DeckElement } from '../deck/element.js';
import type { PictureFile } from '../deck/paints.js';
import type { Slide } from '../deck/slide.js';

/** The work of making one element, where that of a character or a segment of a path is 1. */
export const ELEMENT_COST = 4;

/** What the parts of one slide's drawing share. Lengths are in CSS pixels. */
export class DrawingContext {
  readonly definitions: XmlElement[] = [];
  /** The pictures that must be converted, before the slide is drawn again with them. */
  readonly unconverted = new Set<PictureFile>();
  /** A deck states a picture, an arrowhead or a footer once, and may use it any number of times. */
  readonly bytes: Budget;
  readonly work: Budget;

  constructor(
    /** The slide being drawn, which also fills in the fields of its master's shapes. */
    readonly slide: Slide,
    /** Undefined where there is no canvas to measure text with. */
    readonly fonts: FontSet | undefined,
    private readonly reporter: Reporter,
    /** Where shapes and spans lead. Without these, only text has links, as the deck writes them. */
    readonly hrefs?: ReadonlyMap<DeckElement, string>,
  ) {
    const { limits } = slide.presentation.tree;
    const { uri } = slide.element.source.locate();
    this.bytes = new Budget('documentBytes', limits, uri);
    this.work = new Budget('paintOperations', limits, uri);
  }

  /** Puts an element in `<defs>`, and gives the `url()` that refers to it. */
  define(definition: XmlElement): string {
    this.work.spend(ELEMENT_COST * elementsOf(definition).length);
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
