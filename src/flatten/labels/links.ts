/** The links of HTML, in a twin. */

import { memoizeByNode } from '../../cascade/tree/node-memo.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { XHTML_NAMESPACE } from '../../core/namespaces.js';
import type { TextSpanMark } from '../../layout/html/marks.js';
import type { XmlElement } from '../../xml/tree.js';
import { linkingElement } from '../draft.js';
import type { Job } from '../job.js';
import { extentRect } from '../text/stand-in.js';
import { unsafeSchemeOf } from '../urls.js';

/** The innermost `<a href>` of HTML around a node. Null if there is none, or its scheme is not safe. */
const anchorOf: (node: StyleNode) => StyleNode | null = memoizeByNode((node: StyleNode) => {
  if (node.localName === 'foreignObject') return null;
  const isAnchor = node.localName === 'a' && node.namespaceURI === XHTML_NAMESPACE;
  const href = isAnchor ? node.getAttribute('href') : null;
  if (href === null) return node.parent && anchorOf(node.parent);
  return unsafeSchemeOf(href) === undefined ? node : null;
});

/** Puts what an element of the HTML paints into the link that it lies in, if any. */
export function linked(node: StyleNode, content: XmlElement[], job: Job): XmlElement[] {
  const anchor = anchorOf(node);
  if (anchor === null || content.length === 0) return content;
  const href = anchor.getAttribute('href') ?? '';
  const link = linkingElement('a', href, { target: anchor.getAttribute('target') ?? undefined });
  for (const element of content) link.appendChild(element);
  job.hasXlink = true;
  job.output.spend(href.length);
  return [link];
}

/** A link on part of a line is an unseen rectangle over it, since some renderers lose an `<a>` in text. */
export function linkedLine(
  spans: readonly TextSpanMark[],
  line: XmlElement[],
  job: Job,
): XmlElement[] {
  if (line.length === 0) return line;
  const [{ node: first }] = spans;
  if (spans.every(({ node }) => anchorOf(node) === anchorOf(first)))
    return linked(first, line, job);
  const areas = spans.flatMap(({ node, x, y, shaped: { width }, font }) => {
    const { ascent, descent } = font.metrics;
    const cell = { x, y: y - ascent, width, height: ascent + descent };
    return anchorOf(node) === null ? [] : linked(node, [extentRect(cell)], job);
  });
  return [...line, ...areas];
}
