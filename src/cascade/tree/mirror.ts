import { LimitError } from '../../core/limits.js';
import { nextInside, StyleNode } from './style-node.js';
import type { StyleTree } from './style-tree.js';
import type { AttributeList, AttributeName } from './tree-adapter.js';

/** Reads the names in a tree whose adapter cannot be taken at its word. */
export interface ElementReader<E> {
  nameOf(element: E, parent: StyleNode<E> | null): AttributeName;
  attributesOf(node: StyleNode<E>, parent: StyleNode<E> | null): AttributeList;
}

export function mirrorElement<E>(
  tree: StyleTree<E>,
  element: E,
  parent: StyleNode<E> | null,
): StyleNode<E> {
  const { adapter } = tree;
  const name = tree.reader?.nameOf(element, parent);
  const node = name
    ? new StyleNode(tree, element, name.localName, name.namespaceURI)
    : new StyleNode(
        tree,
        element,
        adapter.getLocalName(element),
        adapter.getNamespaceURI(element) || null,
      );
  node.setAttributes(tree.baseAttributesOf(node, parent));
  return node;
}

/** Reads all that is inside a node. An element that has stayed with its parent keeps its node. */
export function mirrorContent<E>(top: StyleNode<E>): void {
  const { tree } = top;
  const { adapter, limits } = tree;
  /** Filled anew for each parent, which keeps a copy without spare capacity. */
  const children: StyleNode<E>[] = [];
  let count = 1;
  for (let node: StyleNode<E> | null = top; node !== null; node = nextInside(node, top)) {
    const known = node.children.length === 0 ? undefined : byElement(node.children);
    for (const element of adapter.getChildren(node.element)) {
      const kept = known?.get(element);
      kept?.setAttributes(tree.baseAttributesOf(kept));
      const child = kept ?? mirrorElement(tree, element, node);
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
