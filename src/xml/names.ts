export * from '../core/namespaces.js';

/** The name of an element or attribute. The reader shares one record among all that bear it. */
export interface XmlName {
  readonly qualifiedName: string;
  readonly prefix: string | null;
  readonly localName: string;
  readonly namespaceURI: string | null;
}

export function createName(namespaceURI: string | null, qualifiedName: string): XmlName {
  const colon = qualifiedName.indexOf(':');
  return {
    qualifiedName,
    prefix: colon < 0 ? null : qualifiedName.slice(0, colon),
    localName: qualifiedName.slice(colon + 1),
    namespaceURI,
  };
}
