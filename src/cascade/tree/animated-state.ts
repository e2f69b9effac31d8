import { isSameData } from '../../core/equality.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { StyleEffect } from './effect.js';
import type { StyleNode } from './style-node.js';
import type { StyleTree } from './style-tree.js';
import type { Attribute, AttributeList } from './tree-adapter.js';

const NONE: readonly never[] = [];

/** What animations lay over the elements of a tree. An element's instances share it. */
export class AnimatedState<E> {
  /** In order of precedence, the weakest first. */
  effects: readonly StyleEffect<E>[] = NONE;
  readonly #attributes = new Map<E, readonly Attribute[]>();
  readonly #motions = new Map<E, Matrix>();

  constructor(private readonly tree: StyleTree<E>) {}

  /** Replaces all animated attribute values of a node. */
  setAttributes(node: StyleNode<E>, overrides: readonly Attribute[]): void {
    if (isSameData(overrides, this.#attributes.get(node.element) ?? NONE)) return;
    if (overrides.length === 0) this.#attributes.delete(node.element);
    else this.#attributes.set(node.element, overrides);
    const names = this.tree.updateAttributes(node);
    if (names.includes('href')) this.tree.dropInstances();
    if (names.length > 0) this.#markChanged(node);
  }

  /** The value that the document gives an attribute. */
  baseAttribute(
    node: StyleNode<E>,
    localName: string,
    namespaceURI: string | null = null,
  ): string | null {
    const list = this.tree.baseAttributesOf(node);
    return list.values[indexIn(list, localName, namespaceURI)] ?? null;
  }

  withOverrides(element: E, base: AttributeList): AttributeList {
    const overrides = this.#attributes.get(element);
    if (overrides === undefined) return base;
    const list = { names: base.names, values: [...base.values] };
    for (const { localName, namespaceURI = null, value } of overrides) {
      const index = indexIn(list, localName, namespaceURI);
      if (index < 0) list.names = [...list.names, { localName, namespaceURI }];
      list.values[index < 0 ? list.values.length : index] = value;
    }
    return list;
  }

  /** The matrix of a motion along a path, which applies outside the element's own transform. */
  motionOf(node: StyleNode<E>): Matrix | undefined {
    return this.#motions.size === 0 ? undefined : this.#motions.get(node.element);
  }

  setMotion(node: StyleNode<E>, matrix: Matrix | undefined): void {
    if (isSameData(matrix, this.#motions.get(node.element))) return;
    if (matrix === undefined) this.#motions.delete(node.element);
    else this.#motions.set(node.element, matrix);
    this.#markChanged(node);
  }

  /** Marks a node and its instances, on which an effect may act otherwise now. */
  refresh(node: StyleNode<E>): void {
    for (const each of this.tree.withCopies(node)) this.tree.pending.recompute(each);
  }

  #markChanged(node: StyleNode<E>): void {
    for (const each of this.tree.withCopies(node)) this.tree.pending.changed.add(each);
  }
}

function indexIn({ names }: AttributeList, localName: string, namespaceURI: string | null): number {
  return names.findIndex(
    (name) => name.localName === localName && name.namespaceURI === namespaceURI,
  );
}
