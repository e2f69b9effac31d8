import { LimitError } from '../../core/limits.js';
import { DeckElement } from '../deck/element.js';
import type { OdfPackage } from './package.js';
import { odfSourceOf, OdfSource, type SourceParts } from './source.js';
import type { OdfStyles } from './styles.js';

/** What markup may stand for more of than it spells out, counted over the whole deck. */
export interface Tally {
  elements: number;
  spaces: number;
}

/** Makes the elements that come from one XML document. */
export class DeckBuilder {
  constructor(
    readonly odf: OdfPackage,
    readonly styles: OdfStyles,
    readonly tally: Tally,
  ) {}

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
    if (++this.tally.elements > odf.limits.elements) {
      throw new LimitError('elements', odf.limits, source.locate());
    }
    const element = new DeckElement(parts.type, source, attributes, text);
    parent?.append(element);
    return element;
  }
}
