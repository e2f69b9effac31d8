/** The document that svgo is working on, loaded without waiting, since its plugins cannot. */

import { DiagnosticLog } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { resolveLimits } from '../core/limits.js';
import { checkRegularFile } from '../input/files.js';
import { InputSource } from '../input/input-source.js';
import { readTextSync } from '../input/read-text.js';
import { DocumentSet, reportNotLoaded } from '../svg/document-set.js';
import type { SvgDocument, SvgOptions } from '../svg/document.js';
import { parseXml } from '../xml/reader.js';
import { toXast, xastLeaves, xastMarkup, type XastNode } from './xast.js';

/**
 * The text of the file, if svgo's tree is still just what its parser makes of it. The file is the better
 * source: it has the lines that diagnostics point to, and the spaces that svgo trims from HTML.
 */
export function textOfSameFile(
  nodes: readonly XastNode[],
  uri: string,
  options: SvgOptions,
): string | undefined {
  if (options.allow === false || !uri.startsWith('file:')) return undefined;
  const limits = resolveLimits(options.limits);
  try {
    checkRegularFile(uri);
    const { text } = readTextSync(new InputSource(uri), { kind: 'xml', limits });
    const parsed = parseXml(text, { limits }).children.flatMap((node) =>
      node.kind === 'element' ? toXast(node, false) : xastLeaves(node),
    );
    return comparable(parsed) === comparable(nodes) ? text : undefined;
  } catch (error) {
    // svgo's `path` is only a name, which need not be that of a file.
    if (error instanceof SaccadeError) return undefined;
    throw error;
  }
}

/** The two parsers differ in what they make of a doctype, and of line ends in attributes. */
function comparable(nodes: readonly XastNode[]): string {
  return xastMarkup(nodes.filter(({ type }) => type !== 'doctype')).replace(/[\t\n]/g, ' ');
}

/** As `loadSvg`, but it follows only references to local files and `data:` URLs. */
export function loadAtOnce(
  text: string,
  uri: string | undefined,
  options: SvgOptions,
): SvgDocument {
  const reading = { ...options, readsFilesAtOnce: true };
  const set = new DocumentSet(reading);
  const documents = [set.parse(InputSource.fromText(text, { uri }))];
  for (const referrer of documents) {
    const { externals, resources, uri: base } = referrer;
    for (const { href, position } of externals.references()) {
      if (!externals.isMissing(href)) continue;
      const resource = resources.loadSync(href, { kind: 'xml', base, position });
      try {
        if (resource) documents.push(set.add(resource, new DiagnosticLog(), resources));
      } catch (error) {
        reportNotLoaded(error, href, referrer, position);
      }
    }
  }
  return documents[0];
}
