/**
 * A deck is saved by changing a copy of its XML, from the top down: themes, masters, layouts and then
 * all the rest. The copy is read again after each, so that each writes only what it does not inherit.
 */
import { DiagnosticLog } from '../../../core/diagnostics.js';
import { showsPageFill } from '../../deck/page-fill.js';
import { Presentation, type DeckWriter } from '../../deck/presentation.js';
import { changesOf, type Pair } from '../../restyle/facet.js';
import { placeholderOf } from '../placeholders.js';
import { pptxSourceOf } from '../source.js';
import { readPptxDeck } from '../tree.js';
import { BOX_FACETS, FILL_FACET } from './box-facets.js';
import { pptxDiagnostics } from './diagnostics.js';
import { PptxDraft } from './draft.js';
import { restyleListStyle } from './list-styles.js';
import { restyleParagraph } from './text.js';
import { changedThemesOf, writeTheme } from './theme.js';

export const PPTX_WRITER: DeckWriter = { save, diagnosticsOf: pptxDiagnostics };

function save(themed: Presentation): Uint8Array {
  const draft = new PptxDraft(pptxSourceOf(themed.root).part.pptx);
  for (const theme of changedThemesOf(themed)) writeTheme(draft, theme);
  if (themed.styledTree.ruleSet.rules.length > 0) writeStyles(draft, themed);
  return draft.toBytes();
}

function writeStyles(draft: PptxDraft, themed: Presentation): void {
  let pairs: Pair[] | undefined;
  const read = (): Pair[] => {
    if (draft.renew() || pairs === undefined) pairs = pairUp(themed, draft);
    return pairs;
  };
  for (const kind of ['master', 'layout']) {
    for (const pair of read()) {
      const { page, type, xml } = pptxSourceOf(pair.plain.element);
      if (page.kind !== kind || (type !== 'master' && !placeholderOf(xml))) continue;
      restyleBox(draft, pair);
      restyleListStyle(draft, pair);
    }
  }
  for (const pair of read()) {
    if (pair.plain.localName === 'p') restyleParagraph(draft, pair);
    else if (pair.plain.localName !== 'span') restyleBox(draft, pair);
  }
}

function restyleBox(draft: PptxDraft, pair: Pair): void {
  const source = pptxSourceOf(pair.plain.element);
  const changes = changesOf(pair, BOX_FACETS);
  if (showsPageFill(pair.themed)) changes.delete(FILL_FACET);
  draft.write(source, [], changes);
  if (changes.has(FILL_FACET)) source.xml.removeAttribute('useBgFill');
}

function pairUp(themed: Presentation, { pptx }: PptxDraft): Pair[] {
  const { uri, limits } = pptx;
  const setup = { uri, options: { limits }, log: new DiagnosticLog(), writer: PPTX_WRITER };
  const { nodes } = new Presentation(readPptxDeck(pptx), setup).styledTree;
  return themed.styledTree.nodes.map((node, index) => ({ themed: node, plain: nodes[index] }));
}
