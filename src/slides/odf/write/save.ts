/**
 * A deck is saved by changing a copy of its XML. One step can alter what the next must write: a
 * master's styles reach the slides, and automatic text colour follows the fill behind it. So the
 * copy is read again between steps, and each step writes what still differs from the theme.
 */

import { DiagnosticLog } from '../../../core/diagnostics.js';
import type { XmlDocument } from '../../../xml/tree.js';
import { writeXml } from '../../../xml/writer.js';
import { Presentation, type DeckWriter } from '../../deck/presentation.js';
import { copyOfDocument } from '../../package/xml-copies.js';
import { changesOf, pairsIn, type Pair } from '../../restyle/facet.js';
import type { OdfPackage } from '../package.js';
import { odfSourceOf } from '../source.js';
import { readDeck } from '../tree.js';
import { repack } from '../../package/repack.js';
import { BOX_FACETS } from './box-facets.js';
import { recolorBullets } from './bullets.js';
import { restylingDiagnostics } from './diagnostics.js';
import { restyleNamedStyles } from './masters.js';
import { ownSlotOf, restyle } from './own-style.js';
import { StyleEditor } from './style-editor.js';
import { unrollRepeats } from './tables.js';
import { restyleText } from './text.js';

const TEXT_HOLDERS: ReadonlySet<string> = new Set(['shape', 'image', 'cell']);

export const ODF_WRITER: DeckWriter = { save, diagnosticsOf: restylingDiagnostics };

function save(themed: Presentation): Uint8Array {
  const { odf } = odfSourceOf(themed.root);
  if (themed.styledTree.ruleSet.rules.length === 0) return bytesAsRead(odf);
  const draft = draftOf(odf);
  const editor = new StyleEditor(draft);
  writeStyles(editor, () => pairUp(themed, draft));
  const changed = editor.changedDocuments;
  if (changed.size === 0) return bytesAsRead(odf);
  if (odf.archive === undefined) return encode(draft.content);
  const nameOf = (part: XmlDocument): string =>
    part === draft.content ? 'content.xml' : 'styles.xml';
  return repack(odf.archive, new Map([...changed].map((part) => [nameOf(part), encode(part)])));
}

function writeStyles(editor: StyleEditor, read: () => Pair[]): void {
  const originals = read();
  let pairs = originals;
  const step = (write: (pair: Pair) => void): void => {
    const { edits } = editor;
    pairs.forEach(write);
    if (editor.edits > edits) pairs = read();
  };
  const unrollTables = (): void => {
    const tables = pairs.filter(({ plain }) => plain.localName === 'table');
    if (tables.map(unrollRepeats).includes(true)) pairs = read();
  };
  step((pair) => {
    if (pair.plain.localName === 'master') restyleNamedStyles(editor, pair);
  });
  unrollTables();
  step((pair) => {
    const changes = changesOf(pair, BOX_FACETS);
    const source = odfSourceOf(pair.plain.element);
    if (changes.size > 0) restyle(editor, source, ownSlotOf(source), changes);
  });
  unrollTables();
  for (const [index, pair] of pairs.entries()) {
    if (!TEXT_HOLDERS.has(pair.plain.localName)) continue;
    restyleText(editor, pair);
    recolorBullets(editor, pairsIn(pair), originals[index].plain.children);
  }
}

function draftOf(odf: OdfPackage): OdfPackage {
  const content = copyOfDocument(odf.content);
  const styles = odf.styles === odf.content ? content : copyOfDocument(odf.styles);
  return { ...odf, content, styles, report: new DiagnosticLog().report };
}

function pairUp(themed: Presentation, draft: OdfPackage): Pair[] {
  const { uri, limits } = draft;
  const setup = { uri, options: { limits }, log: new DiagnosticLog(), writer: ODF_WRITER };
  const { nodes } = new Presentation(readDeck(draft), setup).styledTree;
  return themed.styledTree.nodes.map((node, index) => ({ themed: node, plain: nodes[index] }));
}

function bytesAsRead({ data }: OdfPackage): Uint8Array {
  return typeof data === 'string' ? new TextEncoder().encode(data) : new Uint8Array(data);
}

function encode(document: XmlDocument): Uint8Array {
  return new TextEncoder().encode(writeXml(document));
}
