import type { SourcePosition } from '../core/errors.js';
import type { XmlElement } from './element.js';
import type { XmlNode } from './nodes.js';
import { SourceText } from './source-text.js';

export { elementsOf, isElement, XmlElement, type AttributeVisitor } from './element.js';
export {
  SVG_NAMESPACE,
  XHTML_NAMESPACE,
  XLINK_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from './names.js';
export {
  XmlCData,
  XmlComment,
  XmlDoctype,
  XmlProcessingInstruction,
  XmlText,
  type XmlNode,
} from './nodes.js';

export interface XmlDocumentOptions {
  readonly source?: SourceText;
  readonly encoding?: string;
  readonly hasDeclaration?: boolean;
}

export class XmlDocument {
  /** The root, and the doctype, comments, instructions and white space around it. */
  readonly children: readonly XmlNode[];
  readonly root: XmlElement;
  /** The encoding that the document was read in, which its sheets fall back on. */
  readonly encoding: string | undefined;
  /** Whether it starts with `<?xml ...?>`. */
  readonly hasDeclaration: boolean;
  readonly #source: SourceText;

  constructor(children: readonly XmlNode[], options: XmlDocumentOptions = {}) {
    const root = children.find((node) => node.kind === 'element');
    if (root === undefined) throw new RangeError('a document needs a root element');
    this.children = children;
    this.root = root;
    this.encoding = options.encoding;
    this.hasDeclaration = options.hasDeclaration ?? false;
    this.#source = options.source ?? new SourceText('', undefined);
  }

  get uri(): string | undefined {
    return this.#source.uri;
  }

  /** A document from the same source with other nodes, such as a changed copy of the root. */
  withChildren(children: readonly XmlNode[]): XmlDocument {
    const { encoding, hasDeclaration } = this;
    return new XmlDocument(children, { source: this.#source, encoding, hasDeclaration });
  }

  /** Where a node starts; for text and CDATA, where the content does. */
  locate(node: XmlNode): SourcePosition {
    return this.#source.positionAt(node.offset);
  }

  /** Where a character of an attribute's value is, or the element if its tag lacks the attribute. */
  locateAttribute(element: XmlElement, qualifiedName: string, index = 0): SourcePosition {
    return this.#source.positionAt(
      this.#source.attributeOffset(element.offset, qualifiedName, index),
    );
  }
}
