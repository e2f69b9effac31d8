import { SVG_NAMESPACE } from '../core/namespaces.js';
import { hrefOf, resolveHref } from '../svg/href.js';
import { isBackground } from './background.js';
import type { SvgNode } from './job.js';
import { isInTwin } from './labels/places.js';

/** What must be known of the whole document before its first element is written. */
export interface Survey {
  /** The ids in use, and those that links name even though nothing has them. */
  readonly ids: Set<string>;
  readonly useTargets: ReadonlySet<SvgNode>;

  /** Whether it has text, or shows part of another document, which may. A twin names its own fonts. */
  readonly hasText: boolean;
  readonly hasLabels: boolean;
  readonly hasSvgFonts: boolean;
  readonly hasScript: boolean;
}

export function survey(root: SvgNode): Survey {
  const ids = new Set<string>();
  const useTargets = new Set<SvgNode>();
  let hasText = false;
  let hasLabels = false;
  let hasSvgFonts = false;
  let hasScript = false;
  for (const node of root.tree.nodes) {
    // The background of an earlier flattening is written anew.
    if (node.id !== null && !isInBackground(node)) ids.add(node.id);
    if (node.namespaceURI !== SVG_NAMESPACE) continue;
    if (node.localName === 'text') hasText ||= !isInTwin(node);
    else if (node.localName === 'foreignObject') hasLabels = true;
    else if (node.localName === 'font-face') hasSvgFonts = true;
    else if (node.localName === 'script') hasScript = true;
    const href = hrefOf(node);
    if (href === null) continue;
    if (href.startsWith('#')) ids.add(href.slice(1));
    const target = node.localName === 'use' ? resolveHref(node, href) : undefined;
    if (target?.tree === root.tree) useTargets.add(target);
    else if (target !== undefined) hasText = true;
  }
  return { ids, useTargets, hasText, hasLabels, hasSvgFonts, hasScript };
}

function isInBackground({ parent }: SvgNode): boolean {
  const grandparent = parent?.parent ?? null;
  return grandparent?.depth === 1 && isBackground(grandparent.element);
}
