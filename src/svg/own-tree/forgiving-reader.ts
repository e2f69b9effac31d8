/**
 * Few parsers know namespaces. Some give none, some give one to all elements, and most leave prefixes
 * in the names. This works out what the markup meant from the `xmlns` attributes and from where an
 * element stands, and believes an adapter wherever it shows that it knows better.
 */

import type { ElementReader } from '../../cascade/tree/mirror.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { AttributeList, AttributeName, TreeAdapter } from '../../cascade/tree/tree-adapter.js';
import { obtain } from '../../core/maps.js';
import {
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
  XHTML_NAMESPACE,
  XLINK_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '../../core/namespaces.js';
import { withCapitals } from './mixed-case.js';

/** Namespaces by prefix. The default one is under `xmlns`, the local name of its attribute. */
type Declarations = ReadonlyMap<string, string>;

const DEFAULT = 'xmlns';

/** These prefixes need no declaration, as in a web page. */
export const USUAL_PREFIXES: readonly (readonly [prefix: string, namespaceURI: string])[] = [
  ['xlink', XLINK_NAMESPACE],
  ['xml', XML_NAMESPACE],
  ['xmlns', XMLNS_NAMESPACE],
];

export class ForgivingReader<E> implements ElementReader<E> {
  readonly #adapter: TreeAdapter<E>;
  /** By the list of an element's attribute names, which is replaced whenever they are read again. */
  readonly #declared = new WeakMap<readonly AttributeName[], Declarations>();

  constructor(adapter: TreeAdapter<E>) {
    this.#adapter = adapter;
  }

  nameOf(element: E, parent: StyleNode<E> | null): AttributeName {
    const written = this.#adapter.getLocalName(element);
    const { localName, namespaceURI } = written.includes(':')
      ? this.#resolve(written, this.#ownDeclarations(element), parent)
      : { localName: written, namespaceURI: this.#namespaceOf(element, written, parent) };
    const isSvg = namespaceURI === SVG_NAMESPACE;
    return { localName: isSvg ? withCapitals(localName) : localName, namespaceURI };
  }

  attributesOf(node: StyleNode<E>, parent: StyleNode<E> | null): AttributeList {
    const { element } = node;
    const isSvg = node.namespaceURI === SVG_NAMESPACE;
    const isKnownAsSvg = this.#adapter.getNamespaceURI(element) === SVG_NAMESPACE;
    const names: AttributeName[] = [];
    const values: string[] = [];
    let own: Declarations | undefined;
    for (const { localName, namespaceURI, value } of this.#adapter.getAttributes(element)) {
      if (namespaceURI) names.push({ localName, namespaceURI });
      else if (localName === DEFAULT) names.push({ localName, namespaceURI: XMLNS_NAMESPACE });
      else if (localName.includes(':')) {
        names.push(this.#resolve(localName, (own ??= this.#ownDeclarations(element)), parent));
      } else {
        // A true DOM has the right case, so its `viewbox` is a mistake that a browser ignores too.
        const keepsCase = !isSvg || (isKnownAsSvg && namespaceURI === null);
        names.push({
          localName: keepsCase ? localName : withCapitals(localName),
          namespaceURI: null,
        });
      }
      values.push(String(value ?? ''));
    }
    return { names, values };
  }

  #namespaceOf(element: E, localName: string, parent: StyleNode<E> | null): string | null {
    const given = this.#adapter.getNamespaceURI(element) || null;
    if (given !== null && given !== SVG_NAMESPACE && given !== XHTML_NAMESPACE) return given;
    const isInDrawing = parent?.namespaceURI === SVG_NAMESPACE && !holdsOtherMarkup(parent);
    if (given === SVG_NAMESPACE && (isInDrawing || parent === null || localName === 'svg')) {
      return given;
    }
    const declared = this.#ownDeclarations(element).get(DEFAULT);
    if (localName === 'svg') return declared || SVG_NAMESPACE;
    if (parent === null) return given;
    if (given !== null && given !== this.#adapter.getNamespaceURI(parent.element)) {
      // The adapter tells namespaces apart. But `createElement` in a page makes HTML of any name.
      const isHtml = declared === given || localName === 'link' || this.#isDeclared(given, parent);
      return isInDrawing && !isHtml ? SVG_NAMESPACE : given;
    }
    if (declared !== undefined) return declared || null;
    return this.#inherited(localName, given, parent);
  }

  #inherited(localName: string, given: string | null, parent: StyleNode<E>): string | null {
    const outer = parent.namespaceURI;
    if (outer === XHTML_NAMESPACE) return localName === 'math' ? MATHML_NAMESPACE : outer;
    if (outer !== SVG_NAMESPACE) {
      const declared = this.#lookUp(DEFAULT, parent);
      return declared === undefined || outer === MATHML_NAMESPACE ? outer : declared || null;
    }
    if (parent.localName !== 'foreignObject') return outer;
    // In XML, a `<div>` without an `xmlns` of its own is an unknown SVG element.
    const isXml = given === SVG_NAMESPACE && this.#lookUp(DEFAULT, parent) !== undefined;
    return isXml ? outer : XHTML_NAMESPACE;
  }

  /** A name with an unknown prefix stays whole, and so means nothing. */
  #resolve(name: string, own: Declarations, parent: StyleNode<E> | null): AttributeName {
    const colon = name.indexOf(':');
    const prefix = name.slice(0, colon);
    const usual = USUAL_PREFIXES.find(([each]) => each === prefix)?.[1];
    const namespaceURI =
      prefix === DEFAULT ? usual : (own.get(prefix) ?? this.#lookUp(prefix, parent) ?? usual);
    return namespaceURI
      ? { localName: name.slice(colon + 1), namespaceURI }
      : { localName: name, namespaceURI: null };
  }

  #lookUp(prefix: string, innermost: StyleNode<E> | null): string | undefined {
    for (let node = innermost; node !== null; node = node.parent) {
      const namespaceURI = this.#declarationsOf(node).get(prefix);
      if (namespaceURI !== undefined) return namespaceURI;
    }
    return undefined;
  }

  #isDeclared(namespaceURI: string, innermost: StyleNode<E>): boolean {
    for (let node: StyleNode<E> | null = innermost; node !== null; node = node.parent) {
      if (this.#declarationsOf(node).has(anyPrefixOf(namespaceURI))) return true;
    }
    return false;
  }

  #declarationsOf({ attributeNames, element }: StyleNode<E>): Declarations {
    return obtain(this.#declared, attributeNames, () => this.#ownDeclarations(element));
  }

  #ownDeclarations(element: E): Declarations {
    const declarations = new Map<string, string>();
    for (const { localName, namespaceURI, value } of this.#adapter.getAttributes(element)) {
      if (namespaceURI !== XMLNS_NAMESPACE && !/^xmlns(?::|$)/.test(localName)) continue;
      declarations.set(localName.slice(localName.indexOf(':') + 1), value);
      declarations.set(anyPrefixOf(value), value);
    }
    return declarations;
  }
}

/** A key under which a namespace is found whatever its prefix is. No prefix has a colon. */
function anyPrefixOf(namespaceURI: string): string {
  return `:${namespaceURI}`;
}

function holdsOtherMarkup({ localName }: StyleNode): boolean {
  return ['foreignObject', 'desc', 'title', 'metadata'].includes(localName);
}
