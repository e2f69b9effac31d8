import { TokenSet, TokenType } from '../../grammar/token-type.js';
import { DEFAULT_LIMITS, LimitError, type Limits } from '../core/limits.js';
import { asciiLowerCase } from '../core/text.js';
import { Char } from './characters.js';
import { numberValue, TokenFlag, tokenValue } from './token-values.js';
import { Tokenizer } from './tokenizer.js';

/** The columns of a token's row. The mark of a token that opens a block is the index of its closer. */
enum Column {
  TYPE = 0,
  FLAGS = 1,
  START = 2,
  END = 3,
  MARK = 4,
  COUNT = 5,
}

const INITIAL_CELLS = 64 * Column.COUNT;
const LARGEST_KEPT = 1 << 16;

type TokenExtent = Pick<Tokenizer, 'flags' | 'start' | 'end' | 'mark'>;

/** The token that closes the block which `type` opens, or `EOF` if it opens none. */
export function closerOf(type: TokenType): TokenType {
  switch (type) {
    case TokenType.FUNCTION:
    case TokenType.LEFT_PAREN:
      return TokenType.RIGHT_PAREN;
    case TokenType.LEFT_BRACKET:
      return TokenType.RIGHT_BRACKET;
    case TokenType.LEFT_BRACE:
      return TokenType.RIGHT_BRACE;
    default:
      return TokenType.EOF;
  }
}

export function closerText(closer: TokenType): string {
  if (closer === TokenType.RIGHT_PAREN) return ')';
  return closer === TokenType.RIGHT_BRACKET ? ']' : '}';
}

/**
 * The tokens of one declaration or prelude, in a table that is used again for the next. White space
 * is a flag on the token after it, comments are left out, and every block knows where it ends.
 */
export class TokenList {
  text = '';
  length = 0;
  /** How many blocks are open. */
  depth = 0;
  /** The index of the last bad string, bad URL or unmatched closer, or -1. */
  lastFault = -1;
  /** The index of the first `!` or `;`, which few values may hold, or -1. */
  firstStop = -1;
  private cells = new Int32Array(INITIAL_CELLS);
  private readonly openers: number[] = [];

  clear(text: string): void {
    this.text = text;
    this.length = 0;
    this.depth = 0;
    this.lastFault = -1;
    this.firstStop = -1;
    if (this.cells.length > LARGEST_KEPT) this.cells = new Int32Array(INITIAL_CELLS);
  }

  /** Adds the token that `source` is at. */
  add(type: TokenType, source: TokenExtent): void {
    const index = this.length++;
    const row = index * Column.COUNT;
    if (row === this.cells.length) this.grow();
    const { cells } = this;
    cells[row + Column.TYPE] = type;
    cells[row + Column.FLAGS] = source.flags;
    cells[row + Column.START] = source.start;
    cells[row + Column.END] = source.end;
    cells[row + Column.MARK] = source.mark;
    if ((1 << type) & TokenSet.NOTABLE) this.note(type, index);
  }

  private note(type: TokenType, index: number): void {
    if ((1 << type) & TokenSet.OPENERS) {
      this.openers[this.depth++] = index;
    } else if (this.depth > 0 && type === this.awaitedCloser()) {
      this.cells[this.openers[--this.depth] * Column.COUNT + Column.MARK] = index;
    } else if ((1 << type) & TokenSet.FAULTS) {
      this.lastFault = index;
    } else if (this.firstStop < 0) {
      const code = this.firstCode(index);
      if (code === Char.EXCLAMATION || code === Char.SEMICOLON) this.firstStop = index;
    }
  }

  /**
   * Adds the tokens that follow, until one may end the construct, reach `limit` or nest past
   * `deepest`. Returns that one, which is not added. Most tokens pass through this loop alone.
   */
  addRun(source: Tokenizer, limit: number, deepest: number): TokenType {
    for (;;) {
      let type = source.nextAfterSpace();
      if (type === TokenType.COMMENT) type = source.passComments();
      if ((1 << type) & TokenSet.TERMINATORS || source.end >= limit || this.depth >= deepest)
        return type;
      this.add(type, source);
    }
  }

  /** The end of the input closes every block, with empty tokens. Returns the text that they lack. */
  closeAll(): string {
    let missing = '';
    while (this.depth > 0) {
      const end = this.end(this.length - 1);
      missing += closerText(this.awaitedCloser());
      this.add(this.awaitedCloser(), { flags: 0, start: end, end, mark: 0 });
    }
    return missing;
  }

  private awaitedCloser(): TokenType {
    return closerOf(this.cells[this.openers[this.depth - 1] * Column.COUNT + Column.TYPE]);
  }

  private grow(): void {
    const grown = new Int32Array(this.cells.length * 2);
    grown.set(this.cells);
    this.cells = grown;
  }

  /** `EOF` past the last token. */
  type(index: number): TokenType {
    return index < this.length ? this.cells[index * Column.COUNT + Column.TYPE] : TokenType.EOF;
  }

  flags(index: number): number {
    return this.cells[index * Column.COUNT + Column.FLAGS];
  }

  has(index: number, flag: TokenFlag): boolean {
    return (this.cells[index * Column.COUNT + Column.FLAGS] & flag) !== 0;
  }

  start(index: number): number {
    return this.cells[index * Column.COUNT + Column.START];
  }

  end(index: number): number {
    return this.cells[index * Column.COUNT + Column.END];
  }

  /** The index of the token that closes the block which the token at `index` opens. */
  closer(index: number): number {
    return this.cells[index * Column.COUNT + Column.MARK];
  }

  /** The index after the component value that starts at `index`. */
  after(index: number): number {
    return ((1 << this.type(index)) & TokenSet.OPENERS ? this.closer(index) : index) + 1;
  }

  value(index: number): string {
    const { cells } = this;
    const row = index * Column.COUNT;
    return tokenValue(
      this.text,
      cells[row + Column.TYPE],
      cells[row + Column.START],
      cells[row + Column.END],
      cells[row + Column.MARK],
      cells[row + Column.FLAGS],
    );
  }

  /** The value of a token that is known to be an identifier. */
  name(index: number): string {
    const { cells } = this;
    const row = index * Column.COUNT;
    if (cells[row + Column.FLAGS] & TokenFlag.ENCODED) return this.value(index);
    return this.text.slice(cells[row + Column.START], cells[row + Column.END]);
  }

  lowerCaseValue(index: number): string {
    const value = this.value(index);
    return this.has(index, TokenFlag.UPPER_CASE) ? asciiLowerCase(value) : value;
  }

  number(index: number): number {
    const row = index * Column.COUNT;
    return numberValue(this.text, this.cells[row + Column.START], this.cells[row + Column.MARK]);
  }

  firstCode(index: number): Char {
    return this.text.charCodeAt(this.cells[index * Column.COUNT + Column.START]);
  }

  isDelimiter(index: number, code: Char): boolean {
    return this.type(index) === TokenType.DELIM && this.firstCode(index) === code;
  }

  isKeyword(index: number, keyword: string): boolean {
    return this.type(index) === TokenType.IDENT && this.lowerCaseValue(index) === keyword;
  }

  /** Whether the token is of this type, with no white space before it. */
  adjoins(index: number, type: TokenType): boolean {
    return this.type(index) === type && !this.has(index, TokenFlag.SPACE_BEFORE);
  }

  /** The source text of the tokens from `from` up to, but not including, `to`. */
  source(from: number, to: number): string {
    return from < to ? this.text.slice(this.start(from), this.end(to - 1)) : '';
  }

  /** The index of the first token of a type that is outside any block, or else `to`. */
  nextOf(type: TokenType, index: number, to: number): number {
    while (index < to && this.type(index) !== type) index = this.after(index);
    return index;
  }

  nextComma(index: number, to: number): number {
    return this.nextOf(TokenType.COMMA, index, to);
  }

  /** The ranges between the commas that are outside any block. */
  splitAtCommas(from: number, to: number): [from: number, to: number][] {
    const ranges: [number, number][] = [];
    let start = from;
    for (let end = this.nextComma(from, to); end < to; end = this.nextComma(start, to)) {
      ranges.push([start, end]);
      start = end + 1;
    }
    ranges.push([start, to]);
    return ranges;
  }

  /** Whether the range holds a bad string, a bad URL or an unmatched closer. */
  hasFault(from: number, to: number): boolean {
    if (this.lastFault < from) return false;
    const closers: number[] = [];
    for (let index = from; index < to; index++) {
      const type = this.type(index);
      if (closerOf(type) !== TokenType.EOF) closers.push(this.closer(index));
      else if (index === closers.at(-1)) closers.pop();
      else if ((1 << type) & TokenSet.FAULTS) return true;
    }
    return false;
  }
}

const tokenizer = /* @__PURE__ */ new Tokenizer();

/** The tokens of text that has been through a parser, under whatever limits its user chose. */
export function tokenizeAgain(text: string): TokenList {
  return tokenize(text, { ...DEFAULT_LIMITS, constructLength: Infinity, cssDepth: Infinity });
}

/** Fills `tokens` with the whole of `text`. */
export function tokenize(text: string, limits: Limits, tokens = new TokenList()): TokenList {
  if (text.length > limits.constructLength) throw new LimitError('constructLength', limits);
  tokenizer.reset(text, 0);
  tokens.clear(text);
  for (
    let type = tokenizer.nextSignificant();
    type !== TokenType.EOF;
    type = tokenizer.nextSignificant()
  ) {
    tokens.add(type, tokenizer);
    if (tokens.depth > limits.cssDepth) throw new LimitError('cssDepth', limits);
  }
  tokens.closeAll();
  return tokens;
}
