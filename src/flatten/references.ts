/** References from one element to another, and to other files. */

import type { Longhand } from '../cascade/properties/property.js';
import { hrefOf, parseTarget, resolveHref } from '../svg/href.js';
import { serializeUnquotedUrl } from '../syntax/serialize.js';
import type { UrlReference } from '../values/url.js';
import { SVG_NAMESPACE, XLINK_NAMESPACE } from '../core/namespaces.js';
import { copyOf } from './copies.js';
import { XLINK_HREF, type Draft } from './draft.js';
import type { Job, SvgNode } from './job.js';
import { isInLabel } from './labels/places.js';

type Tree = SvgNode['tree'];

/** The elements that properties refer to. */
// prettier-ignore
export const RESOURCES: ReadonlySet<string> = new Set([
  'marker', 'clipPath', 'mask', 'filter', 'linearGradient', 'radialGradient', 'pattern',
]);

/** Browsers take the first element with an id, and resvg may take a later one. */
export function dropShadowedId(node: SvgNode, draft: Draft, job: Job): void {
  const { id, tree } = node;
  if (id === null || (tree === job.doc.tree && !job.survey.targetIds.has(id))) return;
  const first = tree.nodeById(id);
  if (first === undefined || first === node) return;
  if (RESOURCES.has(first.localName) || job.survey.useTargets.has(first)) draft.remove('id');
}

function isLocal(href: string, tree: Tree): boolean {
  const url = parseTarget(href, tree.uri)?.url;
  return url === undefined || url === tree.uri;
}

/** The element that a reference names, if it stays within the document. */
export function findTarget(href: string, tree: Tree): SvgNode | undefined {
  return isLocal(href, tree) ? resolveHref(tree.root, href) : undefined;
}

/** The document in which a property's `url(#id)` was written, which for an heir may be its host's. */
export function declaringTree(node: SvgNode, longhand: Longhand, job: Job): Tree {
  let owner = node;
  while (job.isExternal(owner) && !owner.style.declared.includes(longhand)) {
    if (owner.styleParent === null) break;
    owner = owner.styleParent;
  }
  return owner.tree;
}

/**
 * The `url()` to write for a reference to one of some kinds of element. Undefined if it is broken,
 * which browsers ignore and other renderers punish in various ways.
 */
export function lowerReference(
  { url }: UrlReference,
  kinds: readonly string[],
  tree: Tree,
  job: Job,
): string | undefined {
  const isElsewhere = !url.startsWith('#') && url !== '' && !url.startsWith(`${tree.uri}#`);
  if (isElsewhere) return serializeUnquotedUrl(job.relocate(url));
  const target = findTarget(url, tree);
  if (target?.namespaceURI !== SVG_NAMESPACE || !kinds.includes(target.localName)) return undefined;
  const id = localId(target, job);
  return id === undefined ? undefined : urlOfId(id);
}

export function urlOfId(id: string): string {
  return serializeUnquotedUrl(`#${id}`);
}

/** Whether an element lies in another document or in a label, and so must be copied to be used. */
export function isOutOfReach(target: SvgNode, job: Job): boolean {
  return (
    job.isExternal(target) || (job.survey.hasLabels && !job.isForBrowsers && isInLabel(target))
  );
}

export function localId(target: SvgNode, job: Job): string | undefined {
  return isOutOfReach(target, job) ? copyOf(target, undefined, job) : (target.id ?? undefined);
}

/** Writes the link of any element but `<use>`. */
export function lowerHref(node: SvgNode, draft: Draft, job: Job): void {
  const href = hrefOf(node);
  if (href === null) return;
  if (!isOutOfReach(node, job)) return setHref(draft, href, job);
  const target = node.localName === 'a' ? undefined : findTarget(href, node.tree);
  if (target === undefined) return setHref(draft, job.relocate(href, node.tree.uri), job);
  const id = localId(target, job);
  setHref(draft, id === undefined ? undefined : `#${id}`, job);
}

/** Readers of SVG 1.1 know only `xlink:href`, and all later ones still do. */
export function setHref(draft: Draft, href: string | undefined, job: Job): void {
  draft.remove('href');
  if (href === undefined) {
    draft.remove('href', XLINK_NAMESPACE);
    return;
  }
  job.hasXlink ||= draft.get('href', XLINK_NAMESPACE) === undefined;
  draft.setNamespaced(XLINK_HREF, href);
}
