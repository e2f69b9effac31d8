import { watchMemory } from '../../core/memory.js';
import { ComputedStyle } from '../computed/computed-style.js';
import { INITIAL_STYLE, type StyleData } from '../computed/style-data.js';
import type { StyleTree } from './style-tree.js';
import type { AttributeList, AttributeName } from './tree-adapter.js';

const NONE: readonly never[] = [];

/**
 * The cascade's mirror of an element, or of its copy in a `use` instance. Matching and inheritance
 * walk these, so they cost the same on any tree and never call its adapter.
 */
export class StyleNode<E = unknown> {
  attributeNames: readonly AttributeName[] = NONE;
  attributeValues: readonly string[] = NONE;
  id: string | null = null;
  classes: readonly string[] = NONE;
  /** The pseudo-classes that the caller has switched on, such as `hover`. */
  states: readonly string[] = NONE;
  /** Null for the root of a document and for the root of an instance, where selectors stop. */
  parent: StyleNode<E> | null = null;
  /** For the root of an instance, the element that it inherits from. */
  host: StyleNode<E> | null = null;
  /** For a host, the root of its instance once that has been asked for. */
  instance: StyleNode<E> | null = null;
  children: readonly StyleNode<E>[] = NONE;
  /** Its place in `parent.children`. */
  index = 0;
  /** How many nodes it inherits through, those of its hosts included. */
  depth = 0;
  /** Inside a host, whose instance is shown in place of its children. */
  isDisplaced = false;
  data: StyleData = INITIAL_STYLE;

  constructor(
    /** The document whose sheets style it. */
    readonly tree: StyleTree<E>,
    readonly element: E,
    readonly localName: string,
    readonly namespaceURI: string | null,
  ) {
    watchMemory();
  }

  get style(): ComputedStyle {
    return new ComputedStyle(this);
  }

  /** The node that it inherits from. */
  get styleParent(): StyleNode<E> | null {
    return this.parent ?? this.host;
  }

  get isRoot(): boolean {
    return this.depth === 0;
  }

  get isPseudoElement(): boolean {
    return this.localName.startsWith('::');
  }

  get previousSibling(): StyleNode<E> | null {
    return this.parent === null || this.index === 0 ? null : this.parent.children[this.index - 1];
  }

  get nextSibling(): StyleNode<E> | null {
    const siblings = this.parent?.children ?? NONE;
    return this.index + 1 < siblings.length ? siblings[this.index + 1] : null;
  }

  getAttribute(localName: string, namespaceURI: string | null = null): string | null {
    const names = this.attributeNames;
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      if (name.localName === localName && name.namespaceURI === namespaceURI) {
        return this.attributeValues[index];
      }
    }
    return null;
  }

  setAttributes({ names, values }: AttributeList): void {
    this.attributeNames = names;
    this.attributeValues = values;
    this.id = this.getAttribute('id');
    const classes = this.getAttribute('class');
    this.classes = classes === null ? NONE : this.tree.splitClasses(classes);
  }

  /** The children's own descendants must be attached afterwards, to get their depth. */
  setChildren(children: readonly StyleNode<E>[]): void {
    this.children = children.length === 0 ? NONE : children.slice();
    const displaces = children.length > 0 && (this.isDisplaced || this.tree.dialect.isHost(this));
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      child.parent = this;
      child.index = index;
      child.depth = this.depth + 1;
      child.isDisplaced = displaces;
    }
  }
}

/** Visits a node and its descendants in document order. `visit` may set the node's children. */
export function walk<E>(root: StyleNode<E>, visit: (node: StyleNode<E>) => void): void {
  for (let node: StyleNode<E> | null = root; node !== null; node = nextInside(node, root)) {
    visit(node);
  }
}

/** The node after `node` in document order, without leaving `root`. */
export function nextInside<E>(node: StyleNode<E>, root: StyleNode<E>): StyleNode<E> | null {
  return node.children.length > 0 ? node.children[0] : nextOutside(node, root);
}

/** The first node after the subtree of `node` in document order, without leaving `root`. */
export function nextOutside<E>(node: StyleNode<E>, root: StyleNode<E>): StyleNode<E> | null {
  for (let at: StyleNode<E> | null = node; at !== null && at !== root; at = at.parent) {
    const next = at.nextSibling;
    if (next !== null) return next;
  }
  return null;
}

export function compareDocumentOrder(first: StyleNode, second: StyleNode): number {
  let [a, b] = [first, second];
  while (a.parent !== b.parent) {
    const [depthOfA, depthOfB] = [a.depth, b.depth];
    if (depthOfA >= depthOfB && a.parent !== null) a = a.parent;
    if (depthOfB >= depthOfA && b.parent !== null) b = b.parent;
  }
  return a.index - b.index || first.depth - second.depth;
}
