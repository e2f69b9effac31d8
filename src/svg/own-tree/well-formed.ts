/** A caller's tree tells no prefixes, and may have names that XML cannot hold, such as `@click`. */

import { quote, type Reporter } from '../../core/diagnostics.js';
import { obtain } from '../../core/maps.js';
import {
  createName,
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
  XHTML_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  type XmlName,
} from '../../xml/names.js';
import { XmlElement } from '../../xml/tree.js';
import { USUAL_PREFIXES } from './forgiving-reader.js';

/** https://www.w3.org/TR/xml-names/#NT-NCName, without its rarest characters. */
const LOCAL_NAME = /^(?![ªµº])[\p{L}_](?:(?![ªµº])[\p{L}\p{Nd}\p{Mn}_.·-])*$/u;

/** A web page knows the elements of these only without a prefix. */
const UNPREFIXED: readonly (string | null)[] = [SVG_NAMESPACE, XHTML_NAMESPACE, MATHML_NAMESPACE];

/** A copy of a tree that can be written as XML. What it has to leave out is reported. */
export function wellFormed(root: XmlElement, report: Reporter): XmlElement {
  return new Speller(report).copy(root);
}

class Speller {
  /** The prefix that each namespace was last declared with. The writer declares it where it is not. */
  readonly #prefixes = new Map(USUAL_PREFIXES.map(([prefix, uri]) => [uri, prefix]));
  readonly #report: Reporter;

  constructor(report: Reporter) {
    this.#report = report;
  }

  copy(element: XmlElement): XmlElement {
    const { names, values } = element.attributeList;
    const writable = names
      .map((name, index) => ({ name, value: values[index] }))
      .filter(({ name, value }) => this.#isWritable(name, 'attribute') && isAllowed(name, value));
    for (const { name, value } of writable) {
      const prefix = declaredPrefix(name);
      if (prefix) this.#prefixes.set(value, prefix);
    }
    const tag = this.#elementName(element.sharedName);
    // A declaration must not move its own element to another namespace.
    const kept = writable.filter(
      ({ name, value }) => declaredPrefix(name) !== tag.prefix || value === tag.namespaceURI,
    );
    const copy = new XmlElement(
      tag,
      kept.map(({ name }) => this.#attributeName(name)),
      kept.map(({ value }) => value),
    );
    for (const child of element.childNodes) {
      if (child.kind !== 'element') copy.appendChild(child);
      else if (this.#isWritable(child.sharedName, 'element')) copy.appendChild(this.copy(child));
    }
    return copy;
  }

  #isWritable({ localName, namespaceURI, prefix, qualifiedName }: XmlName, kind: string): boolean {
    if (LOCAL_NAME.test(localName) && (prefix === null || namespaceURI !== null)) return true;
    const message = `the ${kind} ${quote(qualifiedName)} is left out: XML allows no such name`;
    this.#report({ code: 'invalid-name', message });
    return false;
  }

  #elementName({ localName, namespaceURI }: XmlName): XmlName {
    const prefix = !UNPREFIXED.includes(namespaceURI) && this.#prefixes.get(namespaceURI ?? '');
    return createName(namespaceURI, prefix ? `${prefix}:${localName}` : localName);
  }

  #attributeName(name: XmlName): XmlName {
    const { localName, namespaceURI } = name;
    if (namespaceURI === null || declaredPrefix(name) === null) return name;
    const prefix = obtain(this.#prefixes, namespaceURI, () => `ns${this.#prefixes.size}`);
    return createName(namespaceURI, `${prefix}:${localName}`);
  }
}

/** Null for a declaration of the default namespace, and undefined for any other attribute. */
function declaredPrefix({ localName, namespaceURI }: XmlName): string | null | undefined {
  if (namespaceURI !== XMLNS_NAMESPACE) return undefined;
  return localName === 'xmlns' ? null : localName;
}

/** XML forbids some declarations, which say nothing that the writer does not know. */
function isAllowed(name: XmlName, value: string): boolean {
  const prefix = declaredPrefix(name);
  if (prefix === undefined) return true;
  const isReserved = prefix === 'xml' || value === XML_NAMESPACE || value === XMLNS_NAMESPACE;
  return !isReserved && value !== '';
}
