import { SaxesParser } from 'saxes';
import { DEFAULT_LIMITS } from '../../src/core/limits.js';
import { watchMemory } from '../../src/core/memory.js';
import type { XmlElement } from '../../src/xml/element.js';
import {
  XmlCData,
  XmlComment,
  XmlDoctype,
  XmlProcessingInstruction,
  XmlText,
} from '../../src/xml/nodes.js';
import { Problems } from '../../src/xml/problems.js';
import type { ParseXmlOptions } from '../../src/xml/reader.js';
import { PREDEFINED_ENTITIES } from '../../src/xml/references.js';
import { SourceText } from '../../src/xml/source-text.js';
import { explainSyntaxError } from './syntax-errors.js';
import { TreeBuilder } from '../../src/xml/tree-builder.js';
import { XmlDocument } from '../../src/xml/tree.js';

/** Builds the tree that `parseXml` must build, from the events of an independent parser. */
export function parseWithSaxes(text: string, options: ParseXmlOptions = {}): XmlDocument {
  const source = new SourceText(text, options.uri);
  const problems = new Problems(source, options.limits ?? DEFAULT_LIMITS, options.report);
  const start = text.length - text.trimStart().length;
  const hasDeclaration = /^<\?xml\s/.test(text.slice(start, start + '<?xml '.length));
  if (hasDeclaration && /[^\uFEFF]/.test(text.slice(0, start))) {
    problems.warn('misplaced-xml-declaration', 'white space before "<?xml" is ignored');
  }
  const builder = new TreeBuilder(problems);
  new SaxesReader(builder, text.slice(start), start, false).read();
  return new XmlDocument(builder.topNodes, { source, encoding: options.encoding, hasDeclaration });
}

/** Holds the place of an entity with markup in the text that saxes gives. XML cannot contain it. */
const PLACEHOLDER = '\0';

interface MarkupEntity {
  readonly markup: string;
  readonly offset: number;
}

/** Reads the document, or the markup of one entity, whose nodes all lie at its reference. */
class SaxesReader extends SaxesParser {
  readonly #builder: TreeBuilder;
  readonly #problems: Problems;
  readonly #text: string;
  readonly #start: number;
  readonly #isEntity: boolean;
  /** The index in the text after the last markup. */
  #cursor = 0;
  #isInTag = false;
  #names: string[] = [];
  #values: string[] = [];
  #markupEntities: MarkupEntity[] = [];
  /** saxes closes an element first, and only then checks the name in the end tag. */
  #justClosed: XmlElement | null = null;

  constructor(builder: TreeBuilder, text: string, start: number, isEntity: boolean) {
    // Namespaces are ours to resolve: saxes does it more slowly, and cannot repair them.
    super({ fragment: isEntity, position: false, defaultXMLVersion: '1.0', forceXMLVersion: true });
    this.#builder = builder;
    this.#problems = builder.problems;
    this.#text = text;
    this.#start = start;
    this.#isEntity = isEntity;
    this.ENTITIES = new Proxy(this.ENTITIES, {
      get: (_table, name: string) => PREDEFINED_ENTITIES.get(name) ?? this.#resolveEntity(name),
    });
    // Handlers that are added after construction make saxes several times slower.
    this.on('xmldecl', () => this.#passMarkup());
    this.on('doctype', (data) => this.#onDoctype(data));
    this.on('opentagstart', () => (this.#isInTag = true));
    this.on('attribute', ({ name, value }) => this.#onAttribute(name, value));
    this.on('opentag', ({ name }) => this.#onStartTag(name));
    this.on('closetag', () => this.#onEndTag());
    this.on('text', (data) => this.#onText(data));
    this.on('cdata', (data) => this.#onCData(data));
    this.on('comment', (data) => this.#onComment(data));
    this.on('processinginstruction', ({ target, body }) => {
      builder.append(new XmlProcessingInstruction(target, body, this.#passMarkup()));
    });
  }

  read(): void {
    this.write(this.#text).close();
  }

  override fail(message: string): never {
    const isMismatch = message.startsWith('unexpected close tag');
    const from = isMismatch ? this.#text.lastIndexOf('<', this.position - 1) : this.#cursor;
    const open = isMismatch ? this.#justClosed : this.#builder.current;
    const failure = {
      message,
      unread: this.#text.slice(from, this.position),
      offsetOf: (index: number) => this.#offsetOf(from + index),
      open: open === null ? '' : `<${open.tagName}> of line ${this.#problems.lineAt(open.offset)}`,
    };
    throw explainSyntaxError(failure, this.#problems);
  }

  #offsetOf(index: number): number {
    return this.#isEntity ? this.#start : this.#start + index;
  }

  /** Moves past the markup that has just ended, and gives the offset at which it began. */
  #passMarkup(): number {
    const offset = this.#offsetOf(this.#text.indexOf('<', this.#cursor));
    this.#cursor = this.position;
    return offset;
  }

  #onDoctype(data: string): void {
    this.#problems.offset = this.#passMarkup();
    this.#builder.append(new XmlDoctype(data, this.#problems.offset));
    this.#builder.doctype.read(data);
  }

  #onAttribute(name: string, value: string): void {
    watchMemory();
    // An outline is parsed whole, into fifty times the room of its text.
    if (value.length > this.#problems.limits.constructLength && /^(d|points|path)$/.test(name)) {
      throw this.#problems.exceeded('constructLength');
    }
    this.#names.push(name);
    this.#values.push(value);
  }

  #onStartTag(tagName: string): void {
    this.#isInTag = false;
    this.#problems.offset = this.#passMarkup();
    this.#builder.openElement(tagName, this.#names, this.#values);
    this.#names = [];
    this.#values = [];
  }

  #onEndTag(): void {
    this.#cursor = this.position;
    this.#justClosed = this.#builder.current;
    this.#builder.closeElement();
  }

  #onCData(data: string): void {
    const offset = this.#passMarkup() + (this.#isEntity ? 0 : '<![CDATA['.length);
    this.#builder.append(new XmlCData(data, offset));
  }

  #onComment(data: string): void {
    this.#builder.append(new XmlComment(data, this.#passMarkup()));
    // saxes reports a comment before it has read the closing ">".
    this.#cursor++;
  }

  #onText(data: string): void {
    const offset = this.#offsetOf(this.#cursor);
    if (this.#markupEntities.length === 0) this.#builder.appendText(data, offset);
    else this.#appendWithMarkup(data.split(PLACEHOLDER), offset);
  }

  #appendWithMarkup(pieces: readonly string[], start: number): void {
    let offset = start;
    pieces.forEach((piece, index) => {
      if (piece !== '') this.#builder.append(new XmlText(piece, offset));
      const entity = this.#markupEntities.at(index);
      if (entity === undefined) return;
      offset = entity.offset;
      new SaxesReader(this.#builder, entity.markup, offset, true).read();
    });
    this.#markupEntities = [];
  }

  #resolveEntity(name: string): string {
    const { entities } = this.#builder;
    if (/[\s&<>"']/.test(name)) this.fail('disallowed character in entity name');
    const offset = this.#offsetOf(this.position - `&${name};`.length);
    this.#problems.offset = offset;
    if (!this.#isEntity) entities.chargeReference(name);
    if (this.#isInTag) return entities.inAttribute(name);
    const markup = entities.markupOf(name);
    if (markup === undefined) return entities.inText(name);
    this.#markupEntities.push({ markup, offset });
    return PLACEHOLDER;
  }
}
