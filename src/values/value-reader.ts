import { asciiLowerCase } from '../core/text.js';
import { LexicalUnit } from '../sac/lexical-unit.js';
import type { ParseContext } from './value-type.js';

/** Reads something, or gives `undefined`. */
export type Read<T> = (reader: ValueReader) => T | undefined;

/** A value type, or a bare function that reads like one. */
export type Parsable<T> = Read<T> | { parse(reader: ValueReader): T | undefined };

export interface Written<Value> {
  readonly value: Value;
  readonly text: string;
}

/** A cursor over a chain of lexical units. A method that fails leaves it where it was. */
export class ValueReader {
  readonly context: ParseContext;
  private unit: LexicalUnit | null;

  constructor(first: LexicalUnit | null, context: ParseContext) {
    this.context = context;
    this.unit = first?.type === LexicalUnit.SAC_EMPTY ? null : first;
  }

  /** The unit that comes next. */
  get peek(): LexicalUnit | null {
    return this.unit;
  }

  get atEnd(): boolean {
    return this.unit === null;
  }

  /** The lower-case name of the function that comes next, if one does. */
  get functionName(): string | undefined {
    return this.unit?.isFunction() ? asciiLowerCase(this.unit.text) : undefined;
  }

  next(): LexicalUnit | null {
    const { unit } = this;
    if (unit !== null) this.unit = unit.next;
    return unit;
  }

  /** One of some keywords, which are given in lower case. */
  keyword<const Keyword extends string>(...keywords: readonly Keyword[]): Keyword | undefined {
    return this.keywordOf(keywords);
  }

  keywordOf<Keyword extends string>(keywords: readonly Keyword[]): Keyword | undefined {
    if (!this.unit?.isIdent()) return undefined;
    const index = keywords.indexOf(asciiLowerCase(this.unit.text) as Keyword);
    if (index < 0) return undefined;
    this.next();
    return keywords[index];
  }

  /** What a table with lower-case keys holds for the keyword that comes next. */
  lookUp<T>(table: ReadonlyMap<string, T>): T | undefined {
    const value = this.unit?.isIdent() ? table.get(asciiLowerCase(this.unit.text)) : undefined;
    if (value !== undefined) this.next();
    return value;
  }

  /** Any identifier, in the case it was written in. */
  ident(): string | undefined {
    return this.unit?.isIdent() ? this.next()?.text : undefined;
  }

  string(): string | undefined {
    return this.unit?.type === LexicalUnit.SAC_STRING_VALUE ? this.next()?.text : undefined;
  }

  comma(): boolean {
    return this.skip(LexicalUnit.SAC_OPERATOR_COMMA);
  }

  slash(): boolean {
    return this.skip(LexicalUnit.SAC_OPERATOR_SLASH);
  }

  /** Reads an item, and rewinds if that fails. */
  attempt<T>(item: Parsable<T>): T | undefined {
    const start = this.unit;
    const value = typeof item === 'function' ? item(this) : item.parse(this);
    if (value === undefined) this.unit = start;
    return value;
  }

  /** Reads an item in another mode, if the value stands where quirks are allowed. */
  inPlaceOfQuirks<T>(mode: ParseContext['mode'], item: Parsable<T>): T | undefined {
    if (this.context.mode !== 'quirks') return this.attempt(item);
    const other = new ValueReader(this.unit, { ...this.context, mode });
    const value = other.attempt(item);
    this.unit = other.unit;
    return value;
  }

  /** Reads an item that must be all that is left. */
  parseAll<T>(item: Parsable<T>): T | undefined {
    const start = this.unit;
    const value = this.attempt(item);
    if (this.atEnd) return value;
    this.unit = start;
    return undefined;
  }

  /** Reads an item, and keeps its text if it is a function. */
  withText<T>(item: Parsable<T>): Written<T> | undefined {
    const { functionName: name, unit } = this;
    const value = this.attempt(item);
    if (value === undefined) return undefined;
    return {
      value,
      text: name === undefined ? '' : `${name}(${unit?.parameters?.toString() ?? ''})`,
    };
  }

  /** Reads the function of this lower-case name, whose arguments `inside` must read in full. */
  inFunction<T>(name: string, inside: Parsable<T>): T | undefined {
    return this.functionName === name ? this.enter(inside) : undefined;
  }

  /** Like {@link inFunction}, for whichever function comes next. */
  enter<T>(inside: Parsable<T>): T | undefined {
    if (!this.unit?.isFunction()) return undefined;
    const value = new ValueReader(this.unit.parameters, this.context).parseAll(inside);
    if (value !== undefined) this.next();
    return value;
  }

  /** One item or more, with commas between them. */
  commaList<T>(item: Parsable<T>): T[] | undefined {
    return this.attempt(() => {
      const values: T[] = [];
      do {
        const value = this.attempt(item);
        if (value === undefined) return undefined;
        values.push(value);
      } while (this.comma());
      return values;
    });
  }

  /** As many items as follow one another, from one up to `most`. */
  spaceList<T>(item: Parsable<T>, most = Infinity): T[] | undefined {
    const values: T[] = [];
    while (values.length < most && !this.atEnd) {
      const value = this.attempt(item);
      if (value === undefined) break;
      values.push(value);
    }
    return values.length > 0 ? values : undefined;
  }

  private skip(type: number): boolean {
    return this.unit?.type === type && this.next() !== null;
  }
}
