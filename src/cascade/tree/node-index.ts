import { nextInside, type StyleNode } from './style-node.js';

/** The nodes of a document, by element, by name and by id. It is made anew when the tree changes shape. */
export class NodeIndex<E> {
  /** In document order. */
  readonly nodes: StyleNode<E>[] = [];
  /** The indexes between which all nodes of a name lie. */
  readonly #ranges = new Map<string, { readonly first: number; last: number }>();
  /** Callers mostly go through the elements in order, and then no map is ever needed. */
  #cursor = 0;
  #indexes: Map<E, number> | undefined;
  #ids: Map<string, StyleNode<E>> | undefined;

  constructor(root: StyleNode<E>) {
    for (let node: StyleNode<E> | null = root; node !== null; node = nextInside(node, root)) {
      const index = this.nodes.push(node) - 1;
      const range = this.#ranges.get(node.localName);
      if (range === undefined) this.#ranges.set(node.localName, { first: index, last: index });
      else range.last = index;
    }
  }

  /** In document order, and in any namespace. */
  named(localNames: readonly string[]): StyleNode<E>[] {
    let first = this.nodes.length;
    let last = -1;
    for (const name of localNames) {
      const range = this.#ranges.get(name);
      if (range === undefined) continue;
      first = Math.min(first, range.first);
      last = Math.max(last, range.last);
    }
    const found: StyleNode<E>[] = [];
    for (let index = first; index <= last; index++) {
      if (localNames.includes(this.nodes[index].localName)) found.push(this.nodes[index]);
    }
    return found;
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
      for (let index = this.nodes.length - 1; index >= 0; index--) {
        const node = this.nodes[index];
        if (node.id !== null) this.#ids.set(node.id, node);
      }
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
