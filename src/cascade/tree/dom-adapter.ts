import type { Attribute, TreeAdapter } from './tree-adapter.js';

/** The little of a W3C DOM node that is read, so that any implementation of the DOM will do. */
export interface DomNode {
  readonly nodeType: number;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
}

export interface DomElement extends DomNode {
  readonly localName: string | null;
  readonly namespaceURI: string | null;
  readonly textContent: string | null;
  readonly attributes: ArrayLike<{
    readonly localName: string | null;
    readonly namespaceURI: string | null;
    readonly value: string;
  }>;
}

const ELEMENT_NODE = 1;
/** Text, and CDATA sections. */
const TEXT_NODES = [3, 4];

/** An adapter for W3C DOM elements: a browser's, `@xmldom/xmldom`'s, jsdom's, linkedom's. */
export function domAdapter<E extends DomElement>(): TreeAdapter<E> {
  return {
    getLocalName: (element) => element.localName ?? '',
    getNamespaceURI: (element) => element.namespaceURI,
    getText: (element) => element.textContent ?? '',
    getAttributes: (element) =>
      Array.from(element.attributes, ({ localName, namespaceURI, value }): Attribute => ({
        localName: localName ?? '',
        namespaceURI,
        value,
      })),
    *getChildren(element) {
      for (let child = element.firstChild; child !== null; child = child.nextSibling) {
        if (child.nodeType === ELEMENT_NODE) yield child as E;
      }
    },
    *getContent(element) {
      for (let child = element.firstChild; child !== null; child = child.nextSibling) {
        if (child.nodeType === ELEMENT_NODE) yield child as E;
        else if (TEXT_NODES.includes(child.nodeType)) yield (child as E).textContent ?? '';
      }
    },
  };
}
