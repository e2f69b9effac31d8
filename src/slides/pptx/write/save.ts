import type { DeckWriter, Presentation } from '../../deck/presentation.js';
import { reviewRules, type SavedFormat } from '../../restyle/review.js';
import { pptxSourceOf } from '../source.js';

const POWERPOINT: SavedFormat = { name: 'PowerPoint', facets: [] };

export const PPTX_WRITER: DeckWriter = {
  save: ({ root }: Presentation) => new Uint8Array(pptxSourceOf(root).part.pptx.data),
  diagnosticsOf: (presentation) => reviewRules(presentation, POWERPOINT),
};
