import { LimitError } from '../../core/limits.js';
import { DeckElement, ELEMENT_WEIGHT } from '../deck/element.js';
import { PptxSource, pptxSourceOf, type PptxSourceParts } from './source.js';

type OwnParts = Omit<PptxSourceParts, 'parent' | 'page' | 'part'> & Partial<PptxSourceParts>;

/** Makes the elements of one deck, and counts them against the limits. */
export class PptxBuilder {
  #weight = 0;

  addRoot(parts: PptxSourceParts): DeckElement {
    return new DeckElement(parts.type, new PptxSource(parts));
  }

  /** The element is on its parent's page and in its parent's part, unless `parts` says otherwise. */
  add(
    parent: DeckElement,
    parts: OwnParts,
    attributes?: Readonly<Record<string, string | undefined>>,
    text?: string,
  ): DeckElement {
    const outer = pptxSourceOf(parent);
    const source = new PptxSource({ parent: outer, page: outer.page, part: outer.part, ...parts });
    const { limits } = source.part.pptx;
    this.#weight += ELEMENT_WEIGHT;
    if (this.#weight > limits.elements) throw new LimitError('elements', limits, source.locate());
    const element = new DeckElement(parts.type, source, attributes, text);
    parent.append(element);
    return element;
  }
}
