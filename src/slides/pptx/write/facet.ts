import type { DeckNode, Facet } from '../../restyle/facet.js';
import type { PptxPage } from '../page.js';
import { pptxSourceOf } from '../source.js';
import type { XmlEdit } from './markup.js';

/** Some CSS properties, and the change to PowerPoint's XML that writes them. */
export interface PptxFacet extends Facet<XmlEdit> {
  /** The way to the element that the edit is for, from a shape or from the properties of text. */
  readonly path?: readonly string[];
}

export type PptxChanges = ReadonlyMap<PptxFacet, XmlEdit>;

export function pageOf({ element }: DeckNode): PptxPage {
  return pptxSourceOf(element).page;
}
