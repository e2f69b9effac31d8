import { quote } from '../../../core/diagnostics.js';
import type { DrawingLink, DrawingNode } from '../../../drawing/nodes.js';
import { unsafeSchemeOf } from '../../urls.js';
import type { Planner } from './planner.js';

/** Undefined for a link that could run a script, as `javascript:` and `data:` can. */
export function safeLink(
  link: DrawingLink,
  node: DrawingNode,
  planner: Planner,
): DrawingLink | undefined {
  const scheme = unsafeSchemeOf(link.href);
  if (scheme === undefined) return link;
  const message = `links to ${quote(`${scheme}:`)} are left out, since they might run a program`;
  planner.report(node, message, 'unsafe-link');
  return undefined;
}
