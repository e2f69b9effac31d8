import type { AttributeVisitor, XmlElement } from './element.js';
import { TextBuilder } from '../core/text-builder.js';
import { cdataSection, escapeAttribute, escapeText, replaceForbidden } from './escape.js';
import { XHTML_NAMESPACE, XMLNS_NAMESPACE } from './names.js';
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
  /** Prefixes and namespaces of the current tag's attributes; a later one may declare them. */
  #usedPrefixes: [string, string][] = [];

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
      if (node.kind !== 'element') this.#text.add(leafText(node));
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
    this.#text.add(`<${element.tagName}`);
    element.forEachAttribute(this.#writeAttribute);
    this.#ensureDeclared(element.prefix, element.namespaceURI);
    if (this.#usedPrefixes.length > 0) {
      for (const [prefix, uri] of this.#usedPrefixes) this.#ensureDeclared(prefix, uri);
      this.#usedPrefixes = [];
    }
    const isOpen = element.childNodes.length > 0 || needsEndTag(element);
    if (isOpen) this.#text.add('>');
    else this.#endElement('/>');
    return isOpen;
  }

  #endElement(text: string): void {
    this.#text.add(text);
    this.#scope.leaveElement();
  }

  readonly #writeAttribute: AttributeVisitor = (localName, value, namespaceURI, name) => {
    this.#text.add(` ${name}="${escapeAttribute(value)}"`);
    if (namespaceURI === null) return;
    if (namespaceURI === XMLNS_NAMESPACE)
      this.#scope.bind(name === 'xmlns' ? null : localName, value);
    else this.#usedPrefixes.push([name.slice(0, name.indexOf(':')), namespaceURI]);
  };

  #ensureDeclared(prefix: string | null, namespaceURI: string | null): void {
    if (this.#scope.lookUp(prefix) === namespaceURI) return;
    this.#scope.bind(prefix, namespaceURI);
    const name = prefix === null ? 'xmlns' : `xmlns:${prefix}`;
    this.#text.add(` ${name}="${escapeAttribute(namespaceURI ?? '')}"`);
  }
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
