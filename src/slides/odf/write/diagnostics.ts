import type { Diagnostic } from '../../../core/diagnostics.js';
import { byteString } from '../../../input/bytes.js';
import type { Presentation } from '../../deck/presentation.js';
import { reviewRules, type SavedFormat } from '../../restyle/review.js';
import { brokenSignature } from '../../restyle/signature.js';
import { odfSourceOf } from '../source.js';
import { BOX_FACETS } from './box-facets.js';
import { TEXT_FACETS } from './text-facets.js';

const OPEN_DOCUMENT: SavedFormat = {
  name: 'OpenDocument',
  facets: [...BOX_FACETS, ...TEXT_FACETS],
};
const SIGNATURES = 'META-INF/documentsignatures.xml';

export function restylingDiagnostics(presentation: Presentation): Diagnostic[] {
  if (!presentation.isRestyled) return [];
  const { archive, uri } = odfSourceOf(presentation.root).odf;
  const signatures = archive?.read(SIGNATURES);
  const isSigned = signatures && /[<:]Signature[\s>/]/.test(byteString(signatures));
  return [...reviewRules(presentation, OPEN_DOCUMENT), ...(isSigned ? [brokenSignature(uri)] : [])];
}
