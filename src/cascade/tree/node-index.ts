import { walk, type StyleNode } from './style-node.js';

/** The nodes of a document, by element and by id. It is made anew when the tree changes shape. */
export class NodeIndex<E> {
  /** In document order. */
  readonly nodes: StyleNode<E>[] = [];
  /** Callers mostly go through the elements in order, and then no map is ever needed. */
  #cursor = 0;
  #indexes: Map<E, number> | undefined;
  #ids: Map<string, StyleNode<E>> | undefined;

  constructor(root: StyleNode<E>) {
    walk(root, (node) => this.nodes.push(node));
  }

  byElement(element: E): StyleNode<E> | undefined {
    const { nodes } = this;
    if (nodes[this.#cursor].element === element) return nodes[this.#cursor];
    const next = (this.#cursor + 1) % nodes.length;
    const index = nodes[next].element === element ? next : this.#indexOf(element);
    return index === undefined ? undefined : nodes[(this.#cursor = index)];
  }

  /** The first in document order. */
  byId(id: string): StyleNode<E> | undefined {
    if (this.#ids === undefined) {
      this.#ids = new Map();
      for (const node of this.nodes.toReversed())
        if (node.id !== null) this.#ids.set(node.id, node);
    }
    return this.#ids.get(id);
  }

  forgetIds(): void {
    this.#ids = undefined;
  }

  #indexOf(element: E): number | undefined {
    this.#indexes ??= new Map(this.nodes.map((node, index) => [node.element, index]));
    return this.#indexes.get(element);
  }
}
