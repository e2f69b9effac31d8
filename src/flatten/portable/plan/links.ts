import { quote } from '../../../core/diagnostics.js';
import type { DrawingLink, DrawingNode } from '../../../drawing/nodes.js';
import type { Planner } from './planner.js';

const SAFE_SCHEME = /^(?:https?|ftps?|mailto|tel|sms|file)$/i;

/** Undefined for a link that could run a script, as `javascript:` and `data:` can. */
export function safeLink(
  link: DrawingLink,
  node: DrawingNode,
  planner: Planner,
): DrawingLink | undefined {
  // Browsers skip spaces and control characters before a scheme, and some of them inside it.
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(link.href.replace(/[\s\p{Cc}]/gu, ''))?.[1];
  if (scheme === undefined || SAFE_SCHEME.test(scheme)) return link;
  const message = `links to ${quote(`${scheme}:`)} are left out, since they might run a program`;
  planner.report(node, message, 'unsafe-link');
  return undefined;
}
