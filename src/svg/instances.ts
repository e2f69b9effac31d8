import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import { outermostHost } from '../cascade/tree/instances.js';
import { walk, type StyleNode } from '../cascade/tree/style-node.js';
import type { StyleTree } from '../cascade/tree/style-tree.js';
import { quote, type Diagnostic } from '../core/diagnostics.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { hrefOf, isNamedUrl, parseTarget, resolveHref } from './href.js';

/** An element as one `<use>` shows it. */
export interface ElementInstance<E> {
  /** The original, which has the attributes and the text. */
  readonly element: E;
  /** The style that it has here, which may differ from the original's. */
  readonly style: ComputedStyle;
  readonly children: readonly ElementInstance<E>[];
  /** If it is a `<use>` itself, what that shows. */
  readonly instance: ElementInstance<E> | null;
}

// prettier-ignore
const INSTANTIABLE = new Set([
  'a', 'circle', 'desc', 'ellipse', 'g', 'image', 'line', 'metadata', 'path', 'polygon', 'polyline',
  'rect', 'svg', 'switch', 'symbol', 'text', 'textPath', 'title', 'tspan', 'use',
]);

/** Chromium leaves every other element out of an instance. */
export function canBeInstantiated({ localName, namespaceURI }: StyleNode): boolean {
  return namespaceURI === SVG_NAMESPACE && INSTANTIABLE.has(localName);
}

export function isUse({ localName, namespaceURI }: StyleNode): boolean {
  return localName === 'use' && namespaceURI === SVG_NAMESPACE;
}

/**
 * The root of a `<use>` element's own styled copy of its target, unless the reference is broken or
 * cyclic: https://svgwg.org/svg2-draft/struct.html#UseShadowTree
 */
export function instanceOf<E>(use: StyleNode<E>): StyleNode<E> | undefined {
  if (use.instance !== null) return use.instance;
  const href = isUse(use) ? hrefOf(use) : null;
  const target = href === null ? undefined : resolveHref(use, href);
  if (target === undefined || !canBeInstantiated(target)) return undefined;
  for (let node: StyleNode<E> | null = use; node !== null; node = node.styleParent) {
    if (node.element === target.element) return undefined;
  }
  return outermostHost(use).tree.instantiate(target, use);
}

/** Each `<use>` that finds no target, but for those whose document has failed to load. */
export function brokenUses(tree: StyleTree<unknown>): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  walk(tree.root, (node) => {
    const href = isUse(node) ? hrefOf(node) : null;
    if (!href || resolveHref(node, href) !== undefined) return;
    const url = parseTarget(href, tree.uri)?.url;
    const isExternal = !href.trimStart().startsWith('#');
    const wasFetched = url === undefined || !(isNamedUrl(url) || url.startsWith('data:'));
    if (isExternal && wasFetched && (url === undefined || tree.treeAt(url) === undefined)) return;
    const message = `<use> shows nothing: ${quote(href)} leads to no element`;
    diagnostics.push({ code: 'broken-reference', message, ...tree.locate(node) });
  });
  return diagnostics;
}

export function describeInstance<E>(use: StyleNode<E>): ElementInstance<E> | null {
  const root = instanceOf(use);
  return root === undefined ? null : describe(root);
}

function describe<E>(node: StyleNode<E>): ElementInstance<E> {
  return {
    element: node.element,
    style: node.style,
    get children() {
      return node.children.map(describe);
    },
    get instance() {
      return describeInstance(node);
    },
  };
}
