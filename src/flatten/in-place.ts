/** The writer that keeps the document's own elements, and changes only what depends on CSS. */

import type { XmlNode } from '../xml/tree.js';
import { writeXml } from '../xml/writer.js';
import { isWhiteSpace } from './elements.js';
import type { Job } from './job.js';
import { lowerRoot } from './root.js';

export function writeFlattened(job: Job): string {
  const { doc } = job;
  const attempt = lowerRoot(doc.rootNode, job);
  const retry = job.withoutLostTargets();
  const root = retry === undefined ? attempt : lowerRoot(doc.rootNode, retry);
  const xml = doc.documentAround(root, job.report);
  const nodes = xml.children;
  const kept = nodes.filter(
    (node, index) => !isDropped(node) && !(isWhiteSpace(node) && isDropped(nodes[index - 1])),
  );
  return writeXml(xml.withChildren(kept));
}

/** The entities and defaults of an internal subset are already in the tree. */
function isDropped(node: XmlNode | undefined): boolean {
  if (node?.kind === 'doctype') return node.data.includes('[');
  return node?.kind === 'processing-instruction' && node.target === 'xml-stylesheet';
}
