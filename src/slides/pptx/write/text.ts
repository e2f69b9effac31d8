/** Text inherits from list styles, and not from its shape or paragraph. So each run states its own changes. */
import type { XmlElement } from '../../../xml/tree.js';
import { changesOf, pairsIn, type Pair } from '../../restyle/facet.js';
import { stringAt } from '../attributes.js';
import { find, findAll } from '../names.js';
import { pptxSourceOf } from '../source.js';
import { bulletChangesOf } from './bullets.js';
import type { PptxDraft } from './draft.js';
import { applyEdit, ensure, markup } from './markup.js';
import { PARAGRAPH_FACETS, RUN_FACETS, TEXT_COLOR_FACET } from './text-facets.js';

/** https://learn.microsoft.com/openspecs/office_standards/ms-odrawxml, on `hlinkClr`. */
const LINK_COLOR_EXTENSION = '{A12FA001-AC4F-418D-AE19-62706E023703}';

export function restyleParagraph(draft: PptxDraft, paragraph: Pair): void {
  const source = pptxSourceOf(paragraph.plain.element);
  const changes = [...changesOf(paragraph, PARAGRAPH_FACETS), ...bulletChangesOf(paragraph)];
  draft.write(source, ['a:pPr'], new Map(changes));
  const spans = pairsIn(paragraph);
  if (spans.length === 0) draft.write(source, ['a:endParaRPr'], changesOf(paragraph, RUN_FACETS));
  for (const span of spans) {
    const run = pptxSourceOf(span.plain.element);
    const runChanges = changesOf(span, RUN_FACETS);
    draft.write(run, ['a:rPr'], runChanges);
    const link = find(run.xml, 'a:rPr', 'a:hlinkClick');
    if (link && runChanges.has(TEXT_COLOR_FACET)) keepTextColor(link);
    // What is typed at the end of the paragraph takes these.
    if (!link && span === spans.at(-1) && find(source.xml, 'a:endParaRPr')) {
      draft.write(source, ['a:endParaRPr'], runChanges);
    }
  }
}

/** Without this extension, a link has the theme's colour whatever its run says. */
function keepTextColor(link: XmlElement): void {
  const list = ensure(link, 'a:extLst');
  for (const extension of findAll(list, 'a:ext')) {
    if (stringAt(extension, 'uri') === LINK_COLOR_EXTENSION) list.removeChild(extension);
  }
  const color = markup('ahyp:hlinkClr', { val: 'tx' });
  applyEdit(list, { children: [markup('a:ext', { uri: LINK_COLOR_EXTENSION }, color)] });
}
