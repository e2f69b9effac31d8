import { editorOf } from './editors.js';
import { createName, type XmlName } from './names.js';
import { NO_OFFSET, type XmlNode } from './nodes.js';

export type AttributeVisitor = (
  localName: string,
  value: string,
  namespaceURI: string | null,
  qualifiedName: string,
) => void;

/** Shared by every element without children, and so never changed. */
const NO_NODES: XmlNode[] = [];

/** An element, with the reading half of the DOM's interface, and its ways to edit attributes. */
export class XmlElement {
  #name: XmlName;
  /** Shared between elements, so it is replaced and never changed. */
  #attributeNames: readonly XmlName[];
  #attributeValues: string[];
  #childNodes = NO_NODES;
  #parent: XmlElement | null = null;
  #previous: XmlElement | null = null;
  #next: XmlElement | null = null;
  /** @internal Where the start tag is in the document's text. */
  readonly offset: number;

  /** @internal */
  constructor(
    name: XmlName,
    attributeNames: readonly XmlName[] = [],
    attributeValues: string[] = [],
    offset = NO_OFFSET,
  ) {
    this.#name = name;
    this.#attributeNames = attributeNames;
    this.#attributeValues = attributeValues;
    this.offset = offset;
  }

  /** @internal */
  static create(namespaceURI: string | null, qualifiedName: string): XmlElement {
    return new XmlElement(createName(namespaceURI, qualifiedName));
  }

  get kind(): 'element' {
    return 'element';
  }

  /** @internal */
  get sharedName(): XmlName {
    return this.#name;
  }

  /** The name as written, with its prefix. */
  get tagName(): string {
    return this.#name.qualifiedName;
  }

  get localName(): string {
    return this.#name.localName;
  }

  get prefix(): string | null {
    return this.#name.prefix;
  }

  get namespaceURI(): string | null {
    return this.#name.namespaceURI;
  }

  get parentElement(): XmlElement | null {
    return this.#parent;
  }

  get previousElementSibling(): XmlElement | null {
    return this.#previous;
  }

  get nextElementSibling(): XmlElement | null {
    return this.#next;
  }

  get firstElementChild(): XmlElement | null {
    return this.#childNodes.find(isElement) ?? null;
  }

  get lastElementChild(): XmlElement | null {
    return this.#childNodes.findLast(isElement) ?? null;
  }

  get childNodes(): readonly XmlNode[] {
    return this.#childNodes;
  }

  /** The child elements, in a new array. */
  get children(): XmlElement[] {
    return this.#childNodes.filter(isElement);
  }

  /** The text and CDATA of all descendants. */
  get textContent(): string {
    let text = '';
    const pending = this.#childNodes.toReversed();
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (node.kind === 'text' || node.kind === 'cdata') text += node.data;
      else if (node.kind === 'element') {
        for (const child of node.#childNodes.toReversed()) pending.push(child);
      }
    }
    return text;
  }

  getAttribute(qualifiedName: string): string | null {
    const index = this.#indexOf(qualifiedName);
    return index < 0 ? null : this.#attributeValues[index];
  }

  getAttributeNS(namespaceURI: string | null, localName: string): string | null {
    const index = this.#indexOfNS(namespaceURI === '' ? null : namespaceURI, localName);
    return index < 0 ? null : this.#attributeValues[index];
  }

  hasAttribute(qualifiedName: string): boolean {
    return this.#indexOf(qualifiedName) >= 0;
  }

  getAttributeNames(): string[] {
    return this.#attributeNames.map((name) => name.qualifiedName);
  }

  /** @internal Visits the attributes in the order written, namespace declarations included. */
  forEachAttribute(visit: AttributeVisitor): void {
    const names = this.#attributeNames;
    const values = this.#attributeValues;
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      visit(name.localName, values[index], name.namespaceURI, name.qualifiedName);
    }
  }

  /** @internal The element's own arrays, not copies. */
  get attributeList(): { readonly names: readonly XmlName[]; readonly values: readonly string[] } {
    return { names: this.#attributeNames, values: this.#attributeValues };
  }

  /** Sets an attribute and restyles, as the `setAttribute` of its document does. */
  setAttribute(qualifiedName: string, value: string): void {
    const editor = editorOf(this);
    if (editor) editor.setAttribute(this, qualifiedName, value);
    else this.storeAttribute(qualifiedName, value);
  }

  /** @internal */
  setAttributeNS(namespaceURI: string | null, qualifiedName: string, value: string): void {
    const editor = editorOf(this);
    if (editor) editor.setAttributeNS(this, namespaceURI, qualifiedName, value);
    else this.storeAttributeNS(namespaceURI, qualifiedName, value);
  }

  /** Removes an attribute and restyles, as the `removeAttribute` of its document does. */
  removeAttribute(qualifiedName: string): void {
    const editor = editorOf(this);
    if (editor) editor.removeAttribute(this, qualifiedName);
    else this.discardAttribute(qualifiedName);
  }

  /** @internal A new attribute is in no namespace. */
  storeAttribute(qualifiedName: string, value: string): void {
    const index = this.#indexOf(qualifiedName);
    if (index < 0) this.#addAttribute(createName(null, qualifiedName), value);
    else this.#attributeValues[index] = value;
  }

  /** @internal An attribute that exists keeps its prefix. The caller declares a new prefix. */
  storeAttributeNS(namespaceURI: string | null, qualifiedName: string, value: string): void {
    const name = createName(namespaceURI, qualifiedName);
    const index = this.#indexOfNS(namespaceURI, name.localName);
    if (index < 0) this.#addAttribute(name, value);
    else this.#attributeValues[index] = value;
  }

  /** @internal */
  discardAttribute(qualifiedName: string): void {
    const index = this.#indexOf(qualifiedName);
    if (index < 0) return;
    this.#attributeNames = this.#attributeNames.toSpliced(index, 1);
    this.#attributeValues.splice(index, 1);
  }

  /** @internal */
  appendChild(node: XmlNode): void {
    const nodes = this.#childNodes;
    if (node instanceof XmlElement) {
      if (node.#parent !== null) return this.insertBefore(node, null);
      node.#parent = this;
      node.#previous = this.#elementBefore(nodes.length);
      if (node.#previous !== null) node.#previous.#next = node;
    }
    if (nodes === NO_NODES) this.#childNodes = [node];
    else nodes.push(node);
  }

  /** @internal Puts a node before a child, or last. An element leaves the parent that it had. */
  insertBefore(node: XmlNode, child: XmlNode | null): void {
    if (node.kind === 'element') node.#parent?.removeChild(node);
    const nodes = this.#childNodes;
    const index = child === null ? nodes.length : this.#indexOfChild(child);
    if (node.kind === 'element') this.#link(node, index);
    if (nodes === NO_NODES) this.#childNodes = [node];
    else if (child === null) nodes.push(node);
    else nodes.splice(index, 0, node);
  }

  /** @internal */
  removeChild(child: XmlNode): void {
    this.#childNodes.splice(this.#indexOfChild(child), 1);
    if (child.kind === 'element') child.#unlink();
  }

  /** @internal Takes linear time, which removing many children one by one does not. */
  replaceChildren(nodes: readonly XmlNode[]): void {
    for (const child of this.children) child.#unlink();
    this.#childNodes = NO_NODES;
    for (const node of nodes) this.appendChild(node);
  }

  /** @internal A copy with the same name, attributes and position, but no parent or children. */
  cloneShallow(): XmlElement {
    const values = this.#attributeValues.slice();
    return new XmlElement(this.#name, this.#attributeNames, values, this.offset);
  }

  #indexOf(qualifiedName: string): number {
    const names = this.#attributeNames;
    for (let index = 0; index < names.length; index++) {
      if (names[index].qualifiedName === qualifiedName) return index;
    }
    return -1;
  }

  #indexOfNS(namespaceURI: string | null, localName: string): number {
    const names = this.#attributeNames;
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      if (name.localName === localName && name.namespaceURI === namespaceURI) return index;
    }
    return -1;
  }

  #addAttribute(name: XmlName, value: string): void {
    this.#attributeNames = [...this.#attributeNames, name];
    this.#attributeValues.push(value);
  }

  #indexOfChild(child: XmlNode): number {
    const index = this.#childNodes.indexOf(child);
    if (index < 0) throw new RangeError(`the node is not a child of <${this.tagName}>`);
    return index;
  }

  /** Joins an element to the siblings that it will have at this index of the child nodes. */
  #link(element: XmlElement, index: number): void {
    const previous = this.#elementBefore(index);
    const next = previous === null ? this.firstElementChild : previous.#next;
    element.#parent = this;
    element.#previous = previous;
    element.#next = next;
    if (previous !== null) previous.#next = element;
    if (next !== null) next.#previous = element;
  }

  #unlink(): void {
    if (this.#previous !== null) this.#previous.#next = this.#next;
    if (this.#next !== null) this.#next.#previous = this.#previous;
    this.#parent = this.#previous = this.#next = null;
  }

  #elementBefore(index: number): XmlElement | null {
    for (let before = index - 1; before >= 0; before--) {
      const node = this.#childNodes[before];
      if (node instanceof XmlElement) return node;
    }
    return null;
  }
}

export function isElement(node: XmlNode): node is XmlElement {
  return node instanceof XmlElement;
}

/** An element and its descendants, in document order. */
export function elementsOf(root: XmlElement): XmlElement[] {
  const elements: XmlElement[] = [];
  let element: XmlElement | null = root;
  while (element !== null) {
    elements.push(element);
    element = element.firstElementChild ?? nextOutside(element, root);
  }
  return elements;
}

function nextOutside(element: XmlElement, root: XmlElement): XmlElement | null {
  for (let at: XmlElement | null = element; at !== null && at !== root; at = at.parentElement) {
    if (at.nextElementSibling !== null) return at.nextElementSibling;
  }
  return null;
}
