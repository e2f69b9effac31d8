import type { SvgDocument } from '../svg/document.js';
import type { XmlNode } from '../xml/tree.js';
import { writeXml } from '../xml/writer.js';
import { isWhiteSpace } from './elements.js';
import { Job } from './job.js';
import { checkFlattenOptions, type FlattenOptions } from './options.js';
import { writePortable } from './portable/portable.js';
import { lowerRoot } from './root.js';

export type { FlattenOptions } from './options.js';

/**
 * The document as SVG text with the same look and no style rules, for renderers that know little or
 * no CSS. The document itself is not changed.
 */
export function flatten(doc: SvgDocument, options: FlattenOptions = {}): string {
  checkFlattenOptions(options);
  return doc.timed(() =>
    options.portable ? writePortable(doc, options) : writeFlattened(new Job(doc, options)),
  );
}

/** @internal */
export function writeFlattened(job: Job): string {
  const { doc } = job;
  const attempt = lowerRoot(doc.rootNode, job);
  const retry = job.withoutLostTargets();
  const root = retry === undefined ? attempt : lowerRoot(doc.rootNode, retry);
  const nodes = doc.xml.children;
  const kept = nodes.filter(
    (node, index) => !isDropped(node) && !(isWhiteSpace(node) && isDropped(nodes[index - 1])),
  );
  return writeXml(
    doc.xml.withChildren(kept.map((node) => (node.kind === 'element' ? root : node))),
  );
}

/** The entities and defaults of an internal subset are already in the tree. */
function isDropped(node: XmlNode | undefined): boolean {
  if (node?.kind === 'doctype') return node.data.includes('[');
  return node?.kind === 'processing-instruction' && node.target === 'xml-stylesheet';
}
