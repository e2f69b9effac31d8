import { obtain } from '../../core/maps.js';
import { StyleNode, walk } from './style-node.js';

/** The instances that copy elements of one document, wherever their hosts are. */
export class Copies<E> {
  readonly roots = new Set<StyleNode<E>>();
  #byElement: Map<E, StyleNode<E>[]> | undefined;

  /** Copies a subtree as the instance of `host`, without styling it. */
  create(source: StyleNode<E>, host: StyleNode<E>, count: () => void): StyleNode<E> {
    const { dialect } = source.tree;
    const root = copyOf(source);
    root.host = host;
    root.depth = host.depth + 1;
    const pending = [[source, root]];
    for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
      const [original, copy] = pair;
      const children = original.children.filter((child) => dialect.canBeInstantiated(child));
      count();
      copy.setChildren(children.map(copyOf));
      children.forEach((child, index) => pending.push([child, copy.children[index]]));
    }
    host.instance = root;
    this.roots.add(root);
    this.#byElement = undefined;
    return root;
  }

  remove(root: StyleNode<E>): void {
    if (root.host !== null) root.host.instance = null;
    this.roots.delete(root);
    this.#byElement = undefined;
  }

  of(element: E): readonly StyleNode<E>[] {
    if (this.#byElement === undefined) {
      const byElement = (this.#byElement = new Map<E, StyleNode<E>[]>());
      for (const root of this.roots) {
        walk(root, (copy) => obtain(byElement, copy.element, () => []).push(copy));
      }
    }
    return this.#byElement.get(element) ?? [];
  }
}

function copyOf<E>(source: StyleNode<E>): StyleNode<E> {
  const copy = new StyleNode(source.tree, source.element, source.localName, source.namespaceURI);
  copy.attributeNames = source.attributeNames;
  copy.attributeValues = source.attributeValues;
  copy.id = source.id;
  copy.classes = source.classes;
  copy.states = source.states;
  return copy;
}

/** The element of a document that shows a node: itself, or the outermost host around it. */
export function outermostHost<E>(start: StyleNode<E>): StyleNode<E> {
  let shown = start;
  for (let node: StyleNode<E> | null = start; node !== null; node = node.styleParent) {
    if (node.host !== null) shown = node.host;
  }
  return shown;
}
