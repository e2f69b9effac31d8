import { TokenType } from '../../grammar/token-type.js';
import type { SourcePosition } from '../core/errors.js';
import { LimitError, type Limits } from '../core/limits.js';
import type { SourceCutter } from './source-cutter.js';
import { TextWindow } from './text-window.js';
import { TokenFlag } from './token-values.js';
import type { Tokenizer } from './tokenizer.js';

/** Where a `StructureReader` is in its stream, and whether the tokens there can be trusted yet. */
export class ConstructCursor {
  readonly window = new TextWindow();
  uri: string | undefined;
  /** Where the current construct starts in the window. */
  start = 0;
  /** Whether nothing more can be read until more text comes. */
  isStarved = true;
  /** Whether the input ended inside a token or a block. */
  isCutShort = false;
  /** The text so far, and the position, of a rule that is read as text. */
  whole: { text: string; readonly line: number; readonly column: number } | undefined;
  cutter: SourceCutter | undefined;

  constructor(
    readonly tokenizer: Tokenizer,
    readonly limits: Limits,
  ) {}

  get line(): number {
    return this.whole?.line ?? this.window.lineAt(this.start);
  }

  get column(): number {
    return this.whole?.column ?? this.window.columnAt(this.start);
  }

  get position(): SourcePosition {
    return { uri: this.uri, line: this.line, column: this.column };
  }

  /** Takes in the text that has arrived. False if that is not worth it yet. */
  refill(): boolean {
    const { window, start } = this;
    if (!window.isWorthSliding(start)) return false;
    this.start = window.slide(start);
    this.cutter?.slide(start, this.start);
    this.tokenizer.reset(window.text, this.start);
    this.isStarved = false;
    return true;
  }

  /** The type of the token just found, or `INCOMPLETE` if text that is still to come may change it. */
  checked(type: TokenType): TokenType {
    const { end } = this.tokenizer;
    const isWellInside =
      end < this.window.settledEnd && end - this.start <= this.limits.constructLength;
    return isWellInside ? type : this.#checkedAtEdge(type);
  }

  #checkedAtEdge(type: TokenType): TokenType {
    const { tokenizer } = this;
    if (tokenizer.end - this.start > this.limits.constructLength) this.exceed('constructLength');
    if (!this.window.isSettled(type, tokenizer.end)) {
      this.isStarved = true;
      return TokenType.INCOMPLETE;
    }
    if (tokenizer.flags & TokenFlag.UNCLOSED) this.isCutShort = true;
    return type;
  }

  exceed(limit: keyof Limits): never {
    throw new LimitError(limit, this.limits, this.position);
  }

  /** Starts the next construct. */
  firstToken(): TokenType {
    const { tokenizer } = this;
    const from = tokenizer.end;
    const type = tokenizer.nextAfterSpace();
    // The last white space of a chunk is kept, since it may be the first half of a CRLF.
    const isAtEdge = type === TokenType.EOF && !this.window.isLast;
    this.start = isAtEdge ? Math.max(from, tokenizer.start - 1) : tokenizer.start;
    return this.checked(type);
  }
}
