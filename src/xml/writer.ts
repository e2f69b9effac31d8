import { isElement, type XmlElement } from './element.js';
import { TextBuilder } from '../core/text-builder.js';
import { interned } from '../core/interned.js';
import { cdataSection, escapeAttribute, escapeText, replaceForbidden } from './escape.js';
import { XHTML_NAMESPACE, XMLNS_NAMESPACE, type XmlName } from './names.js';
import { NamespaceScope } from './namespace-scope.js';
import type { XmlNode } from './nodes.js';
import type { XmlDocument } from './tree.js';

export { cdataSection, escapeAttribute, escapeText } from './escape.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const VOID_HTML = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The text of a document, to be stored as UTF-8. Namespaces that it lacks are declared. */
export function writeXml(document: XmlDocument): string {
  return (document.hasDeclaration ? DECLARATION : '') + new Writer().write(document.children);
}

interface Level {
  readonly nodes: readonly XmlNode[];
  readonly endTag: string;
  index: number;
}

class Writer {
  readonly #scope = new NamespaceScope();
  readonly #text = new TextBuilder();
  /** For each name, what stands between the value before it and its own. */
  readonly #joints = new Map<string, string>();
  /** What prefixes stand for in the current tag, once one of its attributes has needed one. */
  #tagPrefixes: Map<string | null, string | null> | undefined;

  write(nodes: readonly XmlNode[]): string {
    const outer: Level[] = [];
    let level: Level | undefined = { nodes, endTag: '', index: 0 };
    while (level !== undefined) {
      if (level.index === level.nodes.length) {
        this.#endElement(level.endTag);
        level = outer.pop();
        continue;
      }
      const node: XmlNode = level.nodes[level.index++];
      if (!isElement(node)) this.#text.add(leafText(node));
      else if (this.#startElement(node)) {
        outer.push(level);
        level = { nodes: node.childNodes, endTag: `</${node.tagName}>`, index: 0 };
      }
    }
    return this.#text.toString();
  }

  /** Writes a start tag, and tells whether the element is still open. */
  #startElement(element: XmlElement): boolean {
    this.#scope.enterElement();
    const text = this.#text;
    text.add(`<${element.tagName}`);
    const { names, values } = element.attributeList;
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      const value = values[index];
      const written =
        name.namespaceURI === null ? name.qualifiedName : this.#nameInTag(element, name, value);
      text.extend(index === 0 ? ` ${written}="` : this.#jointBefore(written));
      text.extend(escapeAttribute(value));
    }
    let tag = names.length > 0 ? '"' : '';
    tag += this.#missingDeclaration(element.prefix, element.namespaceURI);
    if (this.#tagPrefixes !== undefined) {
      for (const [prefix, uri] of this.#tagPrefixes) tag += this.#missingDeclaration(prefix, uri);
      this.#tagPrefixes = undefined;
    }
    const isOpen = element.childNodes.length > 0 || needsEndTag(element);
    if (isOpen) text.add(`${tag}>`);
    else this.#endElement(`${tag}/>`);
    return isOpen;
  }

  #jointBefore(name: string): string {
    let joint = this.#joints.get(name);
    if (joint === undefined) this.#joints.set(name, (joint = `" ${name}="`));
    return joint;
  }

  #endElement(text: string): void {
    this.#text.add(text);
    this.#scope.leaveElement();
  }

  #nameInTag(element: XmlElement, name: XmlName, value: string): string {
    if (name.namespaceURI !== XMLNS_NAMESPACE) return this.#qualify(element, name);
    this.#scope.bind(declaredPrefix(name), interned(value));
    return name.qualifiedName;
  }

  /** An attribute that was added may have a prefix that means something else in its tag. */
  #qualify(element: XmlElement, name: XmlName): string {
    const taken = (this.#tagPrefixes ??= prefixesFixedBy(element));
    let { prefix } = name;
    for (let count = 2; taken.has(prefix) && taken.get(prefix) !== name.namespaceURI; count++) {
      prefix = `${name.prefix}${count}`;
    }
    taken.set(prefix, name.namespaceURI);
    return prefix === name.prefix ? name.qualifiedName : `${prefix}:${name.localName}`;
  }

  #missingDeclaration(prefix: string | null, namespaceURI: string | null): string {
    if (this.#scope.lookUp(prefix) === namespaceURI) return '';
    this.#scope.bind(prefix, namespaceURI);
    const name = prefix === null ? 'xmlns' : `xmlns:${prefix}`;
    return ` ${name}="${escapeAttribute(namespaceURI ?? '')}"`;
  }
}

function declaredPrefix({ prefix, localName }: XmlName): string | null {
  return prefix === null ? null : localName;
}

/** The prefixes of an element's own name and declarations, with their namespaces. */
function prefixesFixedBy(element: XmlElement): Map<string | null, string | null> {
  const prefixes = new Map<string | null, string | null>().set(
    element.prefix,
    element.namespaceURI,
  );
  const { names, values } = element.attributeList;
  for (const [index, name] of names.entries()) {
    if (name.prefix === 'xmlns') prefixes.set(name.localName, values[index]);
  }
  return prefixes;
}

/** When SVG is pasted into a web page, `<div/>` is read as a start tag. */
function needsEndTag(element: XmlElement): boolean {
  return element.namespaceURI === XHTML_NAMESPACE && !VOID_HTML.test(element.localName);
}

function leafText(node: Exclude<XmlNode, XmlElement>): string {
  switch (node.kind) {
    case 'text':
      return escapeText(node.data);
    case 'cdata':
      return cdataSection(node.data);
    case 'comment':
      return `<!--${replaceForbidden(node.data).replace(/-(?=-|$)/g, '- ')}-->`;
    case 'processing-instruction': {
      const data = replaceForbidden(node.data).replaceAll('?>', '? >');
      return `<?${node.target}${data === '' ? '' : ' '}${data}?>`;
    }
    case 'doctype':
      return `<!DOCTYPE${node.data}>`;
  }
}
