import { watchMemory } from '../core/memory.js';
import { Doctype } from './doctype.js';
import { XmlElement } from './element.js';
import { Entities } from './entities.js';
import { NameResolver } from './name-resolver.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE, XLINK_NAMESPACE, XMLNS_NAMESPACE } from './names.js';
import { XmlText, type XmlNode } from './nodes.js';
import type { Problems } from './problems.js';

/** Grows the tree from the tags and nodes of a document and of its entities. */
export class TreeBuilder {
  readonly topNodes: XmlNode[] = [];
  readonly problems: Problems;
  readonly entities: Entities;
  readonly doctype: Doctype;
  /** The innermost element that is open. */
  current: XmlElement | null = null;
  readonly #names: NameResolver;
  #indentation = new XmlText('\n');
  #depth = 0;
  #elementCount = 0;
  #isCutFromPage = false;

  constructor(problems: Problems) {
    this.problems = problems;
    this.entities = new Entities(problems);
    this.doctype = new Doctype(this.entities, problems);
    this.#names = new NameResolver(problems);
  }

  /** The last text that was only white space. */
  get indentation(): string {
    return this.#indentation.data;
  }

  append(node: XmlNode): void {
    watchMemory();
    if (this.current === null) this.topNodes.push(node);
    else this.current.appendChild(node);
  }

  /** The same indentation stands between most elements, and needs no position of its own. */
  appendText(data: string, offset: number): void {
    if (data !== this.#indentation.data) {
      const text = new XmlText(data, offset);
      if (!/^[ \t\n]+$/.test(data)) return this.append(text);
      this.#indentation = text;
    }
    this.append(this.#indentation);
  }

  /** The element keeps the values. Tags of one name may share one list of attribute names. */
  openElement(tagName: string, written: readonly string[], values: string[]): void {
    const { limits, offset } = this.problems;
    if (++this.#depth > limits.elementDepth) throw this.problems.exceeded('elementDepth');
    if (++this.#elementCount > limits.elements) throw this.problems.exceeded('elements');
    let names = this.doctype.addDefaults(tagName, written, values);
    const implied = this.#implyNamespace(tagName, names);
    if (implied !== undefined) {
      names = ['xmlns', ...names];
      values.unshift(implied);
    }
    const { name, attributeNames } = this.#names.enterElement(tagName, names, values);
    const element = new XmlElement(name, attributeNames, values, offset);
    this.append(element);
    this.current = element;
  }

  closeElement(): void {
    if (--this.#depth === 0 && this.#names.impliesXlink) {
      this.current?.setAttributeNS(XMLNS_NAMESPACE, 'xmlns:xlink', XLINK_NAMESPACE);
    }
    this.#names.leaveElement();
    this.current = this.current?.parentElement ?? null;
  }

  /** SVG in a web page needs no `xmlns`: this gives the one that the HTML parser would imply. */
  #implyNamespace(tagName: string, names: readonly string[]): string | undefined {
    if ((this.current !== null && !this.#isCutFromPage) || names.includes('xmlns'))
      return undefined;
    const namespaceURI = impliedNamespace(tagName, this.current);
    if (namespaceURI !== undefined && this.current === null) {
      this.#isCutFromPage = true;
      this.problems.warn('missing-namespace', '<svg> has no xmlns; it is read as SVG');
    }
    return namespaceURI;
  }
}

function impliedNamespace(tagName: string, parent: XmlElement | null): string | undefined {
  if (tagName === 'svg') return parent?.namespaceURI === SVG_NAMESPACE ? undefined : SVG_NAMESPACE;
  return parent?.localName === 'foreignObject' ? XHTML_NAMESPACE : undefined;
}
