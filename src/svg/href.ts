import type { StyleNode } from '../cascade/tree/style-node.js';
import { XLINK_NAMESPACE } from '../core/namespaces.js';
import { parseUrl } from '../input/file-url.js';

/** The scheme of documents that a `Universe` holds under a name. */
export const NAME_SCHEME = 'saccade:';

export function isNamedUrl(url: string): boolean {
  return url.startsWith(NAME_SCHEME);
}

export function hrefOf(node: StyleNode): string | null {
  return node.getAttribute('href') ?? node.getAttribute('href', XLINK_NAMESPACE);
}

export interface Target {
  /** The document's absolute URL; undefined for the document that holds the reference. */
  readonly url: string | undefined;
  /** Empty for the root. */
  readonly id: string;
}

/** Undefined if the reference is empty, or cannot be resolved. */
export function parseTarget(href: string, base: string | undefined): Target | undefined {
  const text = href.trim();
  const hash = text.includes('#') ? text.indexOf('#') : text.length;
  const id = fragmentOf(text);
  if (hash === 0) return id === '' ? undefined : { url: undefined, id };
  const url = parseUrl(text.slice(0, hash), base)?.href;
  return url === undefined ? undefined : { url, id };
}

/** The node that a reference written on `node` points to, in its document or a loaded one. */
export function resolveHref<E>(node: StyleNode<E>, href: string): StyleNode<E> | undefined {
  const target = parseTarget(href, node.tree.uri);
  if (target === undefined) return undefined;
  const tree = target.url === undefined ? node.tree : node.tree.treeAt(target.url);
  return target.id === '' ? tree?.root : tree?.nodeById(target.id);
}

/** What follows the `#` of a reference, decoded. Empty if it has none. */
export function fragmentOf(href: string): string {
  const hash = href.indexOf('#');
  return hash < 0 ? '' : decodeFragment(href.slice(hash + 1).trimEnd());
}

function decodeFragment(fragment: string): string {
  try {
    return fragment.includes('%') ? decodeURIComponent(fragment) : fragment;
  } catch {
    return fragment;
  }
}
