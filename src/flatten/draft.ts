import type { AttributeName } from '../cascade/tree/tree-adapter.js';
import { obtain } from '../core/maps.js';
import { SVG_NAMESPACE, XLINK_NAMESPACE } from '../core/namespaces.js';
import { createName, type XmlName } from '../xml/names.js';
import { XmlDocument, XmlElement, type XmlNode } from '../xml/tree.js';
import { writeXml } from '../xml/writer.js';

/** The names that the steps add, which are few. */
const OWN_NAMES = new Map<string, XmlName>();

export const XLINK_HREF = createName(XLINK_NAMESPACE, 'xlink:href');
export const NO_MARKERS = { 'marker-start': 'none', 'marker-mid': 'none', 'marker-end': 'none' };

/** Those that are undefined are left out. */
export type SvgAttributes = Readonly<Record<string, string | undefined>>;

const MARKUP_OF_A_TAG = '<g/>'.length;
const MARKUP_OF_AN_ATTRIBUTE = ' x=""'.length;

function plainName(localName: string): XmlName {
  return createName(null, localName);
}

/**
 * The start tag of an element of the result, while the steps work on it. An attribute that is set
 * again keeps its place, so that flattening a second time moves nothing.
 */
export class Draft {
  readonly #names: XmlName[] = [];
  readonly #values: string[] = [];
  #style = '';

  /** About how many characters the tag takes. */
  get length(): number {
    const values = this.#values;
    let length = this.#style.length + MARKUP_OF_A_TAG + MARKUP_OF_AN_ATTRIBUTE * values.length;
    for (let index = 0; index < values.length; index++) length += values[index].length;
    return length;
  }

  get isEmpty(): boolean {
    return this.#style === '' && this.#names.every(({ localName }) => localName === 'style');
  }

  add(name: AttributeName, value: string): void {
    this.#names.push(isXmlName(name) ? name : createName(name.namespaceURI, name.localName));
    this.#values.push(value);
  }

  get(localName: string, namespaceURI: string | null = null): string | undefined {
    const index = this.#indexOf(localName, namespaceURI);
    return index < 0 ? undefined : this.#values[index];
  }

  set(localName: string, value: string): void {
    const index = this.#indexOf(localName, null);
    if (index >= 0) this.#values[index] = value;
    else this.add(obtain(OWN_NAMES, localName, plainName), value);
  }

  setIfMissing(localName: string, value: string): void {
    if (this.#indexOf(localName, null) >= 0) return;
    this.#names.push(obtain(OWN_NAMES, localName, plainName));
    this.#values.push(value);
  }

  setNamespaced(name: XmlName, value: string): void {
    const index = this.#indexOf(name.localName, name.namespaceURI);
    if (index >= 0) this.#values[index] = value;
    else this.add(name, value);
  }

  /** Gives the value that the attribute had. */
  remove(localName: string, namespaceURI: string | null = null): string | undefined {
    const index = this.#indexOf(localName, namespaceURI);
    if (index < 0) return undefined;
    this.#names.splice(index, 1);
    return this.#values.splice(index, 1)[0];
  }

  /** Adds to the inline style, which replaces any that the element had. */
  declare(property: string, value: string): void {
    this.#style += `${this.#style === '' ? '' : ';'}${property}:${value}`;
  }

  /** For an element on which `style` does not mean CSS. */
  keepStyle(): void {
    this.#style = this.get('style') ?? '';
  }

  /** Makes the element. */
  finish(name: XmlName, children: readonly XmlNode[]): XmlElement {
    if (this.#style === '') this.remove('style');
    else this.set('style', this.#style);
    // A copy drops the spare room that an array has grown, which the whole result would hold on to.
    const element = new XmlElement(name, this.#names.slice(), this.#values.slice());
    for (let index = 0; index < children.length; index++) element.appendChild(children[index]);
    return element;
  }

  #indexOf(localName: string, namespaceURI: string | null): number {
    const names = this.#names;
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      if (name.localName === localName && name.namespaceURI === namespaceURI) return index;
    }
    return -1;
  }
}

function isXmlName(name: AttributeName): name is XmlName {
  return 'qualifiedName' in name;
}

/** A new SVG element. */
export function svgElement(
  localName: string,
  attributes: SvgAttributes = {},
  children: readonly XmlNode[] = [],
): XmlElement {
  const element = withAttributes(XmlElement.create(SVG_NAMESPACE, localName), attributes);
  for (const child of children) element.appendChild(child);
  return element;
}

/** A new SVG element with a link, such as a `<use>` or an `<image>`. */
export function linkingElement(
  localName: string,
  href: string,
  attributes: SvgAttributes = {},
): XmlElement {
  const element = new XmlElement(createName(SVG_NAMESPACE, localName), [XLINK_HREF], [href]);
  return withAttributes(element, attributes);
}

/** The elements in a group, unless there are none, or the group would say nothing. */
export function grouped(attributes: SvgAttributes, elements: XmlElement[]): XmlElement[] {
  const isNeeded = elements.length > 0 && Object.values(attributes).some(Boolean);
  return isNeeded ? [svgElement('g', attributes, elements)] : elements;
}

function withAttributes(element: XmlElement, attributes: SvgAttributes): XmlElement {
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) element.setAttribute(name, value);
  }
  return element;
}

export function markupOf(element: XmlElement): string {
  return writeXml(new XmlDocument([element]));
}

/** Whether two elements would be written alike. */
export function isSameElement(first: XmlElement, second: XmlElement): boolean {
  const { names, values } = first.attributeList;
  const other = second.attributeList;
  return (
    isSameName(first.sharedName, second.sharedName) &&
    names.length === other.names.length &&
    first.childNodes.length === second.childNodes.length &&
    names.every(
      (name, at) => values[at] === other.values[at] && isSameName(name, other.names[at]),
    ) &&
    first.childNodes.every((child, at) => isSameNode(child, second.childNodes[at]))
  );
}

function isSameName(first: XmlName, second: XmlName): boolean {
  return first.qualifiedName === second.qualifiedName && first.namespaceURI === second.namespaceURI;
}

function isSameNode(first: XmlNode, second: XmlNode): boolean {
  if (first.kind === 'element') return second.kind === 'element' && isSameElement(first, second);
  return second.kind === first.kind && second.data === first.data;
}
