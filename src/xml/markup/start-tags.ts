import { quote } from '../../core/diagnostics.js';
import { watchMemory } from '../../core/memory.js';
import type { TreeBuilder } from '../tree-builder.js';
import {
  AMPERSAND,
  EQUALS,
  GREATER_THAN,
  isQuoteMark,
  isXmlSpace,
  LESS_THAN,
  QUOTATION_MARK,
  runWithout,
  SLASH,
  startsXmlName,
} from './characters.js';
import type { MarkupCursor } from './cursor.js';
import type { ReferenceReader } from './reference-reader.js';
import { TagShape } from './tag-shape.js';
import { ValuePool } from './value-pool.js';

const IN_QUOTATION_MARKS = runWithout('"&<\t\n\r');
const IN_APOSTROPHES = runWithout("'&<\t\n\r");
const NO_VALUE = 'an attribute needs a value, as in name="value"';

/** Reads the start tags of a document and of its entities, and opens their elements. */
export class StartTagReader {
  readonly #builder: TreeBuilder;
  readonly #references: ReferenceReader;
  readonly #shapes = new Map<string, TagShape>();
  readonly #pool = new ValuePool();
  /** Filled anew for each tag. The element gets a copy without spare capacity. */
  readonly #values: string[] = [];

  constructor(builder: TreeBuilder, references: ReferenceReader) {
    this.#builder = builder;
    this.#references = references;
  }

  /** Reads on from the name of the tag that starts at an index. Says whether it ends in "/>". */
  read(cursor: MarkupCursor, start: number, tagName: string): boolean {
    const bare = this.#shapeOf(tagName);
    let shape = bare;
    let count = 0;
    let code: number;
    for (;;) {
      const likely: TagShape | undefined = shape.likelyNext;
      if (likely !== undefined && cursor.skip(likely.lead)) {
        shape = likely;
        this.#values[count++] = this.#checked(shape.name, this.#takeValue(cursor, QUOTATION_MARK));
        continue;
      }
      code = cursor.take();
      if (!isXmlSpace(code)) break;
      cursor.skipSpaces();
      const next = cursor.peek();
      if (next === GREATER_THAN || next === SLASH) continue;
      shape = takeAttributeName(cursor, shape);
      const quoteMark = cursor.takeAfterSpaces();
      if (!isQuoteMark(quoteMark)) throw cursor.fault('an attribute value needs quotes');
      this.#values[count++] = this.#checked(shape.name, this.#takeValue(cursor, quoteMark));
    }
    const isEmpty = code === SLASH;
    if (isEmpty && cursor.take() !== GREATER_THAN) {
      throw cursor.fault('"/" in a start tag must be followed by ">"');
    }
    if (!isEmpty && code !== GREATER_THAN) {
      if (count === 0) throw cursor.misplaced(code, 'the tag name');
      if (startsXmlName(code)) throw cursor.fault('attributes need a space between them');
      throw cursor.misplaced(code, 'the attribute name');
    }
    const names = (shape.attributeNames ??= distinctAttributes(cursor, shape));
    this.#builder.problems.offset = cursor.offsetOf(start);
    this.#builder.openElement(bare.name, names, this.#values.slice(0, count));
    return isEmpty;
  }

  #shapeOf(tagName: string): TagShape {
    let shape = this.#shapes.get(tagName);
    if (shape === undefined) this.#shapes.set(tagName, (shape = new TagShape(tagName)));
    return shape;
  }

  /** https://www.w3.org/TR/xml/#AVNormalize */
  #takeValue(cursor: MarkupCursor, quoteMark: number): string {
    const plain = this.#pool.takePlain(cursor, quoteMark);
    if (plain !== undefined) return plain;
    const run = quoteMark === QUOTATION_MARK ? IN_QUOTATION_MARKS : IN_APOSTROPHES;
    let value = '';
    for (;;) {
      const start = cursor.index;
      cursor.skipRun(run);
      value += cursor.text.slice(start, cursor.index);
      const delimiter = cursor.take();
      if (delimiter === quoteMark) return value;
      if (delimiter === LESS_THAN) {
        throw cursor.fault('"<" in an attribute value must be written "&lt;"');
      }
      value += delimiter === AMPERSAND ? this.#references.inAttribute(cursor) : ' ';
    }
  }

  #checked(name: string, value: string): string {
    watchMemory();
    const { problems } = this.#builder;
    // An outline is parsed whole, into fifty times the room of its text.
    if (value.length > problems.limits.constructLength && /^(d|points|path)$/.test(name)) {
      throw problems.exceeded('constructLength');
    }
    return value;
  }
}

/** Takes a name and its "=". */
function takeAttributeName(cursor: MarkupCursor, shape: TagShape): TagShape {
  const { text, index: start } = cursor;
  const likely = shape.likelyNext;
  if (likely !== undefined && text.startsWith(likely.name, start)) {
    cursor.index += likely.name.length;
    if (cursor.take() === EQUALS) return likely;
    cursor.index = start;
  }
  const first = cursor.take();
  if (!startsXmlName(first)) throw cursor.misplaced(first, 'the attribute name');
  const name = cursor.takeName(start);
  const next = cursor.take();
  if (next === EQUALS || (isXmlSpace(next) && cursor.takeAfterSpaces() === EQUALS)) {
    return shape.followedBy(name);
  }
  if (isXmlSpace(next) || next === GREATER_THAN) throw cursor.fault(NO_VALUE);
  throw cursor.misplaced(next, 'the attribute name');
}

function distinctAttributes(cursor: MarkupCursor, shape: TagShape): string[] {
  const names = TagShape.listAttributes(shape);
  if (new Set(names).size === names.length) return names;
  const seen = new Set<string>();
  const repeated = names.find((name) => seen.size === seen.add(name).size);
  throw cursor.fault(`the attribute ${quote(repeated ?? '')} is given twice`);
}
