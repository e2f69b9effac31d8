import { SVG_NAMESPACE } from '../core/namespaces.js';
import { hrefOf, resolveHref } from '../svg/href.js';
import { BACKGROUND_MARK } from './background.js';
import type { SvgNode } from './job.js';
import { isInTwin } from './labels/places.js';
import { RESOURCES } from './references.js';

/** What must be known of the whole document before its first element is written. */
export interface Survey {
  readonly useTargets: ReadonlySet<SvgNode>;
  /** The ids of those, and of the gradients, filters and other resources. */
  readonly targetIds: ReadonlySet<string | null>;
  /** Whether it has text, or shows part of another document, which may. A twin names its own fonts. */
  readonly hasText: boolean;
  readonly hasLabels: boolean;
  readonly hasSvgFonts: boolean;
  readonly hasScript: boolean;
}

export function survey({ tree }: SvgNode): Survey {
  const named = (localName: string): SvgNode[] => tree.nodesNamed(localName).filter(isInSvg);
  const useTargets = new Set<SvgNode>();
  let hasText = named('text').some((node) => !isInTwin(node));
  for (const node of named('use')) {
    const href = hrefOf(node);
    const target = href === null ? undefined : resolveHref(node, href);
    if (target?.tree === tree) useTargets.add(target);
    else if (target !== undefined) hasText = true;
  }
  return {
    useTargets,
    targetIds: new Set([...useTargets, ...tree.nodesNamed(...RESOURCES)].map(({ id }) => id)),
    hasText,
    hasLabels: named('foreignObject').length > 0,
    hasSvgFonts: named('font-face').length > 0,
    hasScript: named('script').length > 0,
  };
}

/** The ids in use, and those that links name even though nothing has them. */
export function takenIdsOf({ tree }: SvgNode): Set<string> {
  const ids = new Set<string>();
  for (const node of tree.nodes) {
    // The background of an earlier flattening is written anew.
    if (node.id !== null && !isInBackground(node)) ids.add(node.id);
    const href = isInSvg(node) ? hrefOf(node) : null;
    if (href?.startsWith('#')) ids.add(href.slice(1));
  }
  return ids;
}

function isInSvg(node: SvgNode): boolean {
  return node.namespaceURI === SVG_NAMESPACE;
}

function isInBackground({ parent }: SvgNode): boolean {
  const grandparent = parent?.parent ?? null;
  return grandparent?.depth === 1 && grandparent.getAttribute(BACKGROUND_MARK) !== null;
}
