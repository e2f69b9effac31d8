import type { Reporter } from '../core/diagnostics.js';
import { DEFAULT_LIMITS, type Limits } from '../core/limits.js';
import { MarkupReader } from './markup/markup-reader.js';
import { Problems } from './problems.js';
import { SourceText } from './source-text.js';
import { TreeBuilder } from './tree-builder.js';
import { XmlDocument } from './tree.js';

export interface ParseXmlOptions {
  readonly uri?: string;
  /** The encoding that the text was decoded from, to record in the document. */
  readonly encoding?: string;
  readonly limits?: Limits;
  readonly report?: Reporter;
}

/** @throws SaccadeError `malformed-xml`, or a LimitError. */
export function parseXml(text: string, options: ParseXmlOptions = {}): XmlDocument {
  const source = new SourceText(text, options.uri);
  const problems = new Problems(source, options.limits ?? DEFAULT_LIMITS, options.report);
  const start = text.length - text.trimStart().length;
  const hasDeclaration = /^<\?xml\s/.test(text.slice(start, start + '<?xml '.length));
  if (hasDeclaration && /[^\uFEFF]/.test(text.slice(0, start))) {
    problems.warn('misplaced-xml-declaration', 'white space before "<?xml" is ignored');
  }
  const builder = new TreeBuilder(problems);
  new MarkupReader({ text: text.slice(start), offset: start, isEntity: false }, builder).read();
  return new XmlDocument(builder.topNodes, { source, encoding: options.encoding, hasDeclaration });
}
