/** Making and changing XML by the standard's prefixes. */

import { XmlElement, type XmlDocument } from '../../../xml/tree.js';
import { childNamed, nameOf, NAMESPACES, standardName } from '../names.js';

/** The children of a document's root, in the order that the schema demands. */
const SECTIONS = [
  'office:font-face-decls',
  'office:styles',
  'office:automatic-styles',
  'office:master-styles',
  'office:body',
];

function namespaceOf(name: string): string | null {
  return NAMESPACES.get(name.slice(0, name.indexOf(':'))) ?? null;
}

export function setAttribute(element: XmlElement, name: string, value: string): void {
  element.setAttributeNS(namespaceOf(name), name, value);
}

export function removeAttribute(element: XmlElement, name: string): void {
  const written = element.attributeList.names.find(
    ({ namespaceURI, localName }) => standardName(namespaceURI, localName) === name,
  );
  if (written !== undefined) element.removeAttribute(written.qualifiedName);
}

export function createElement(
  name: string,
  attributes: Readonly<Record<string, string>> = {},
): XmlElement {
  const element = XmlElement.create(namespaceOf(name), name);
  for (const [key, value] of Object.entries(attributes)) setAttribute(element, key, value);
  return element;
}

/** Finds a child, or adds it before any of those that must follow it. */
export function ensureChild(
  parent: XmlElement,
  name: string,
  order: readonly string[],
): XmlElement {
  const existing = childNamed(parent, name);
  if (existing !== undefined) return existing;
  const later = order.slice(order.indexOf(name) + 1);
  const child = createElement(name);
  parent.insertBefore(child, parent.children.find((each) => later.includes(nameOf(each))) ?? null);
  return child;
}

export function ensureSection({ root }: XmlDocument, name: string): XmlElement {
  return ensureChild(root, name, SECTIONS);
}
