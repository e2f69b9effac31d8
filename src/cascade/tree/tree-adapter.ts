export interface AttributeName {
  readonly localName: string;
  readonly namespaceURI: string | null;
}

/** A DOM `Attr` is one of these. */
export interface Attribute {
  readonly localName: string;
  readonly value: string;
  readonly namespaceURI?: string | null;
}

/** Attributes as parallel arrays, so that elements with the same names can share one of them. */
export interface AttributeList {
  readonly names: readonly AttributeName[];
  readonly values: readonly string[];
}

/**
 * How to read a tree whose elements are of type `E`. The tree is never changed. Names may be given as a
 * parser has them: with a prefix, in lower case, or without a namespace.
 */
export interface TreeAdapter<E> {
  getLocalName(element: E): string;
  getNamespaceURI(element: E): string | null;
  getAttributes(element: E): Iterable<Attribute>;
  /** The child elements, in order. */
  getChildren(element: E): Iterable<E>;
  /** The text inside an element. It is asked for sheets, for `:empty` and to draw text. */
  getText(element: E): string;
  /**
   * The child elements and the text between them, in order, for laying out and flattening. Without it, the
   * place of each child is found by its text.
   */
  getContent?(element: E): Iterable<E | string>;
  /** @internal For a tree that already keeps its attributes in this form. */
  getAttributeList?(element: E): AttributeList;
}

export function readAttributes<E>(adapter: TreeAdapter<E>, element: E): AttributeList {
  if (adapter.getAttributeList !== undefined) return adapter.getAttributeList(element);
  const names: AttributeName[] = [];
  const values: string[] = [];
  for (const { localName, namespaceURI, value } of adapter.getAttributes(element)) {
    names.push({ localName, namespaceURI: namespaceURI || null });
    values.push(value);
  }
  return { names, values };
}
