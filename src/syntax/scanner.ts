import { TokenType } from '../../grammar/token-type.js';
import { SaccadeError } from '../core/errors.js';
import { TextWindow } from './text-window.js';
import { numberValue, TokenFlag } from './token-values.js';
import { Tokenizer } from './tokenizer.js';

/** The tokens of CSS Syntax 3, comments included, one at a time and without an object for each. */
export class Scanner {
  readonly #window = new TextWindow();
  readonly #tokenizer = new Tokenizer();
  #type = TokenType.INCOMPLETE;
  #isClosed = false;

  /** Without `text`, feed the scanner with {@link Scanner.write} and {@link Scanner.close}. */
  constructor(text?: string) {
    if (text === undefined) return;
    this.write(text);
    this.close();
  }

  /** Adds text. A chunk may end anywhere. */
  write(chunk: string): void {
    if (typeof chunk !== 'string') {
      throw new SaccadeError('invalid-argument', 'a Scanner reads strings; decode bytes first');
    }
    if (this.#isClosed) throw new SaccadeError('invalid-state', 'the Scanner is closed');
    this.#window.write(chunk);
  }

  /** Says that no more text will come. The remaining tokens can still be read. */
  close(): void {
    this.#isClosed = true;
    this.#window.end();
  }

  /** Moves to the next token. Before `close()`, `INCOMPLETE` asks for more text. */
  next(): TokenType {
    const tokenizer = this.#tokenizer;
    if (this.#type !== TokenType.INCOMPLETE) this.#scan();
    if (this.#type === TokenType.INCOMPLETE && this.#window.isWorthSliding(tokenizer.end)) {
      const start = this.#window.slide(tokenizer.end);
      tokenizer.reset(this.#window.text, start);
      this.#scan();
    }
    return this.#type;
  }

  #scan(): void {
    const tokenizer = this.#tokenizer;
    this.#type = tokenizer.next();
    if (this.#window.isSettled(this.#type, tokenizer.end)) return;
    this.#type = TokenType.INCOMPLETE;
    tokenizer.end = tokenizer.start;
  }

  getType(): TokenType {
    return this.#type;
  }

  /** An offset into the text as it was given, in UTF-16 code units. */
  getStart(): number {
    return this.#window.offset + this.#tokenizer.start;
  }

  getEnd(): number {
    return this.#window.offset + this.#tokenizer.end;
  }

  /** The line on which the token starts, from 1. */
  getLine(): number {
    return this.#window.lineAt(this.#tokenizer.start);
  }

  /** The column at which the token starts, from 1. */
  getColumn(): number {
    return this.#window.columnAt(this.#tokenizer.start);
  }

  /** The token as it was written. */
  getText(): string {
    const { text, start, end } = this.#tokenizer;
    return text.slice(start, end);
  }

  /**
   * The decoded name, string, URL or comment without its punctuation, or the unit of a dimension
   * or percentage. Any other token gives its text.
   */
  getStringValue(): string {
    return this.#tokenizer.value(this.#type);
  }

  /** The value of a number, percentage or dimension; otherwise NaN. */
  getNumericValue(): number {
    const { text, start, mark } = this.#tokenizer;
    const isNumeric = this.#type >= TokenType.NUMBER && this.#type <= TokenType.DIMENSION;
    return isNumeric ? numberValue(text, start, mark) : NaN;
  }

  /** Whether a number, percentage or dimension has neither a fraction nor an exponent. */
  isInteger(): boolean {
    return (this.#tokenizer.flags & TokenFlag.INTEGER) !== 0;
  }

  /** Whether a hash could be an id selector. */
  isIdHash(): boolean {
    return (this.#tokenizer.flags & TokenFlag.ID) !== 0;
  }
}
