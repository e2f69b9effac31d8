import { quote } from '../../core/diagnostics.js';
import { XmlCData, XmlComment, XmlDoctype, XmlProcessingInstruction, XmlText } from '../nodes.js';
import type { TreeBuilder } from '../tree-builder.js';
import {
  EXCLAMATION_MARK,
  GREATER_THAN,
  LESS_THAN,
  QUESTION_MARK,
  SLASH,
  startsXmlName,
} from './characters.js';
import { strayText, takeContent, takeOuterSpaces } from './content.js';
import { MarkupCursor, type Markup } from './cursor.js';
import { ReferenceReader } from './reference-reader.js';
import {
  takeCData,
  takeComment,
  takeDoctype,
  takeInstructionData,
  takeInstructionTarget,
  takeSectionKeyword,
} from './sections.js';
import { StartTagReader } from './start-tags.js';
import { skipXmlDeclaration } from './xml-declaration.js';

/** Reads a document, or the markup of one entity, into a tree: https://www.w3.org/TR/xml/. */
export class MarkupReader {
  readonly #cursor: MarkupCursor;
  readonly #builder: TreeBuilder;
  readonly #references: ReferenceReader;
  readonly #startTags: StartTagReader;
  /** How many of the elements that this text opened are still open. */
  #depth = 0;
  #hasRoot: boolean;
  #hasDoctype = false;

  constructor(markup: Markup, builder: TreeBuilder, outer?: MarkupReader) {
    this.#cursor = new MarkupCursor(markup, builder.problems, () => this.#explainEnd());
    this.#builder = builder;
    this.#references = new ReferenceReader(builder.entities, builder.problems);
    this.#startTags = outer ? outer.#startTags : new StartTagReader(builder, this.#references);
    this.#hasRoot = markup.isEntity;
  }

  read(): void {
    const cursor = this.#cursor;
    while (cursor.index < cursor.text.length) {
      if (cursor.peek() === LESS_THAN) this.#readMarkup();
      else if (this.#isOutsideRoot()) this.#readSpaces();
      else this.#readContent();
    }
    if (this.#depth > 0 || !this.#hasRoot) throw cursor.fault(this.#explainEnd());
  }

  #isOutsideRoot(): boolean {
    return this.#depth === 0 && !this.#cursor.isEntity;
  }

  #readMarkup(): void {
    const cursor = this.#cursor;
    const start = cursor.index++;
    const first = cursor.take();
    if (first === SLASH) this.#readEndTag(start);
    else if (startsXmlName(first)) this.#readStartTag(start);
    else if (first === EXCLAMATION_MARK) this.#readSection(start);
    else if (first === QUESTION_MARK) this.#readInstruction(start);
    else throw cursor.fault('"<" must start a tag; write "&lt;" for the sign');
    cursor.understood = cursor.index;
  }

  #readStartTag(start: number): void {
    const cursor = this.#cursor;
    const tagName = cursor.takeName(start + 1);
    if (this.#hasRoot && this.#isOutsideRoot()) {
      cursor.take();
      throw cursor.fault('a second root element follows the first');
    }
    this.#hasRoot = true;
    if (this.#startTags.read(cursor, start, tagName)) this.#builder.closeElement();
    else this.#depth++;
  }

  #readEndTag(start: number): void {
    const cursor = this.#cursor;
    const tagName = cursor.takeName(cursor.index);
    const last = cursor.takeAfterSpaces();
    if (last !== GREATER_THAN) throw cursor.misplaced(last, 'the closing tag');
    if (tagName === '') throw cursor.fault('the end tag has no name');
    const open = this.#builder.current;
    if (this.#depth === 0 || tagName !== open?.tagName) {
      const fault = open === null ? 'closes nothing' : `does not close ${this.#describeOpen()}`;
      throw cursor.faultAt(start, `${quote(cursor.text.slice(start, cursor.index))} ${fault}`);
    }
    this.#depth--;
    this.#builder.closeElement();
  }

  #readSection(start: number): void {
    const cursor = this.#cursor;
    const builder = this.#builder;
    const keyword = takeSectionKeyword(cursor);
    if (keyword === '--') {
      builder.append(new XmlComment(takeComment(cursor), cursor.offsetOf(start)));
    } else if (keyword === '[CDATA[') {
      if (this.#isOutsideRoot()) throw strayText(cursor);
      const offset = cursor.offsetOf(cursor.index);
      builder.append(new XmlCData(takeCData(cursor), offset));
    } else {
      if (this.#hasDoctype || this.#hasRoot) {
        throw cursor.fault('a document may have one DOCTYPE, before its root element');
      }
      this.#hasDoctype = true;
      const doctype = new XmlDoctype(takeDoctype(cursor), cursor.offsetOf(start));
      builder.problems.offset = doctype.offset;
      builder.append(doctype);
      builder.doctype.read(doctype.data);
    }
  }

  #readInstruction(start: number): void {
    const cursor = this.#cursor;
    const target = takeInstructionTarget(cursor);
    if (target === 'xml') {
      if (start === 0 && !cursor.isEntity) return skipXmlDeclaration(cursor);
      cursor.take();
      throw cursor.fault('the XML declaration must be at the start of the document');
    }
    const data = takeInstructionData(cursor);
    if (target.toLowerCase() === 'xml')
      throw cursor.fault(`the name ${quote(target)} is reserved for "<?xml"`);
    this.#builder.append(new XmlProcessingInstruction(target, data, cursor.offsetOf(start)));
  }

  #readSpaces(): void {
    const offset = this.#cursor.offsetOf(this.#cursor.index);
    this.#builder.appendText(takeOuterSpaces(this.#cursor), offset);
  }

  #readContent(): void {
    const builder = this.#builder;
    let offset = this.#cursor.offsetOf(this.#cursor.index);
    if (this.#skipsIndentation()) return builder.appendText(builder.indentation, offset);
    const content = takeContent(this.#cursor, this.#references, this.#depth > 0);
    if (typeof content === 'string') {
      if (content !== '') builder.appendText(content, offset);
      return;
    }
    for (const part of content) {
      if (typeof part !== 'string') {
        new MarkupReader(part, builder, this).read();
        offset = part.offset;
      } else if (part !== '') builder.append(new XmlText(part, offset));
    }
  }

  /** Most text is the same white space as last time. */
  #skipsIndentation(): boolean {
    const cursor = this.#cursor;
    const { indentation } = this.#builder;
    const end = cursor.index + indentation.length;
    return (
      end < cursor.text.length &&
      cursor.text.charCodeAt(end) === LESS_THAN &&
      cursor.skip(indentation)
    );
  }

  #explainEnd(): string {
    if (!this.#hasRoot) return 'the document has no root element';
    if (this.#depth > 0) return `the text ends before ${this.#describeOpen()} is closed`;
    return 'the document ends in the middle of markup';
  }

  #describeOpen(): string {
    const { current, problems } = this.#builder;
    return current === null
      ? ''
      : `<${current.tagName}> of line ${problems.lineAt(current.offset)}`;
  }
}
