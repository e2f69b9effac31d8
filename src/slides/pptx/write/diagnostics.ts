import type { Diagnostic } from '../../../core/diagnostics.js';
import type { Presentation } from '../../deck/presentation.js';
import { reviewRules, type SavedFormat } from '../../restyle/review.js';
import { brokenSignature } from '../../restyle/signature.js';
import { pptxSourceOf } from '../source.js';
import { BOX_FACETS } from './box-facets.js';
import { PARAGRAPH_FACETS, RUN_FACETS } from './text-facets.js';
import { changedThemesOf } from './theme.js';

const POWERPOINT: SavedFormat = {
  name: 'PowerPoint',
  facets: [...BOX_FACETS, ...RUN_FACETS, ...PARAGRAPH_FACETS],
};

export function pptxDiagnostics(presentation: Presentation): Diagnostic[] {
  const problems = reviewRules(presentation, POWERPOINT);
  return losesSignature(presentation) ? [...problems, brokenSignature(presentation.uri)] : problems;
}

/** The package refers to an origin, and that to each signature: ECMA-376 part 2, 13.2. */
function losesSignature(presentation: Presentation): boolean {
  const { pptx } = pptxSourceOf(presentation.root).part;
  const isRestyled = presentation.isRestyled || changedThemesOf(presentation).length > 0;
  const origin = isRestyled ? pptx.nameOfType('origin') : undefined;
  return origin !== undefined && pptx.relationshipsOf(origin).size > 0;
}
