import { obtain } from '../../core/maps.js';
import { nextInside, type StyleNode } from './style-node.js';

/** The nodes of a document, by element, by name and by id. It is made anew when the tree changes shape. */
export class NodeIndex<E> {
  /** In document order. */
  readonly nodes: StyleNode<E>[] = [];
  readonly #placesByName = new Map<string, number[]>();
  /** Callers mostly go through the elements in order, and then no map is ever needed. */
  #cursor = 0;
  #indexes: Map<E, number> | undefined;
  #ids: Map<string, StyleNode<E>> | undefined;

  constructor(root: StyleNode<E>) {
    for (let node: StyleNode<E> | null = root; node !== null; node = nextInside(node, root)) {
      obtain(this.#placesByName, node.localName, newPlaces).push(this.nodes.length);
      this.nodes.push(node);
    }
  }

  /** In document order, and in any namespace. */
  named(localNames: readonly string[]): StyleNode<E>[] {
    const places: number[] = [];
    for (const name of localNames)
      this.#placesByName.get(name)?.forEach((place) => places.push(place));
    if (localNames.length > 1) places.sort((first, second) => first - second);
    return places.map((place) => this.nodes[place]);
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

function newPlaces(): number[] {
  return [];
}
