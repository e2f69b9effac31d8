import { LimitError } from '../../core/limits.js';
import type { XmlElement } from '../../xml/element.js';
import { DeckElement, ELEMENT_WEIGHT } from '../deck/element.js';
import type { OdfPackage } from './package.js';
import { odfSourceOf, OdfSource, type SourceParts } from './source.js';
import type { OdfStyles } from './styles.js';

/** What markup may stand for more of than it spells out, counted over the whole deck. */
export interface Tally {
  elements: number;
  /** Characters that runs of spaces, and repeated rows and cells, stand for. */
  characters: number;
}

/** Makes the elements that come from one XML document. */
export class DeckBuilder {
  constructor(
    readonly odf: OdfPackage,
    readonly styles: OdfStyles,
    readonly tally: Tally,
  ) {}

  /** Counts the text that an element stands for and does not spell out, as that of an entity. */
  expand(xml: XmlElement, length: number): void {
    const { limits } = this.odf;
    this.tally.characters += length;
    if (this.tally.characters > limits.entityText) {
      throw new LimitError('entityText', limits, this.styles.document.locate(xml));
    }
  }

  add(
    parent: DeckElement | null,
    parts: SourceParts,
    attributes?: Readonly<Record<string, string | undefined>>,
    text?: string,
  ): DeckElement {
    const { odf, styles } = this;
    const source = new OdfSource(odf, styles, {
      ...parts,
      parent: parent ? odfSourceOf(parent) : undefined,
    });
    this.tally.elements += ELEMENT_WEIGHT;
    if (this.tally.elements > odf.limits.elements) {
      throw new LimitError('elements', odf.limits, source.locate());
    }
    const element = new DeckElement(parts.type, source, attributes, text);
    parent?.append(element);
    return element;
  }
}
