import { LimitError } from '../../core/limits.js';
import { nextInside, StyleNode } from './style-node.js';
import type { StyleTree } from './style-tree.js';
import { readAttributes, type TreeAdapter } from './tree-adapter.js';

export function mirrorElement<E>(
  tree: StyleTree<E>,
  adapter: TreeAdapter<E>,
  element: E,
): StyleNode<E> {
  const namespaceURI = adapter.getNamespaceURI(element) || null;
  const node = new StyleNode(tree, element, adapter.getLocalName(element), namespaceURI);
  node.setAttributes(readAttributes(adapter, element));
  return node;
}

/** Reads all that is inside a node. An element that has stayed with its parent keeps its node. */
export function mirrorContent<E>(top: StyleNode<E>, adapter: TreeAdapter<E>): void {
  const { tree } = top;
  const { limits } = tree;
  /** Filled anew for each parent, which keeps a copy without spare capacity. */
  const children: StyleNode<E>[] = [];
  let count = 1;
  for (let node: StyleNode<E> | null = top; node !== null; node = nextInside(node, top)) {
    const known = node.children.length === 0 ? undefined : byElement(node.children);
    for (const element of adapter.getChildren(node.element)) {
      const kept = known?.get(element);
      kept?.setAttributes(readAttributes(adapter, element));
      const child = kept ?? mirrorElement(tree, adapter, element);
      if (++count > limits.elements) throw new LimitError('elements', limits, tree.locate(child));
      if (node.depth + 1 >= limits.elementDepth)
        throw new LimitError('elementDepth', limits, tree.locate(child));
      children.push(child);
    }
    if (known === undefined && children.length === 0) continue;
    node.setChildren(children);
    children.length = 0;
  }
}

function byElement<E>(nodes: readonly StyleNode<E>[]): Map<E, StyleNode<E>> {
  return new Map(nodes.map((node) => [node.element, node]));
}
