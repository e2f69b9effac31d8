import { TokenType } from '../../grammar/token-type.js';
import { completeLastToken } from './complete.js';
import type { ConstructCursor } from './construct-cursor.js';
import { CutRole } from './source-cutter.js';
import type { StructureSink } from './structure-sink.js';
import { closerOf, closerText } from './token-list.js';
import { TokenFlag } from './token-values.js';

const LONGEST_WHOLE_COMMENT = 1 << 22;

/** Passes over what is not parsed: blocks that are dropped or read as text, and very long comments. */
export class Skimmer {
  readonly #cursor: ConstructCursor;
  readonly #sink: StructureSink;
  /** The closers that the block still waits for. */
  readonly #awaited: TokenType[] = [];
  #isInComment = false;

  constructor(cursor: ConstructCursor, sink: StructureSink) {
    this.#cursor = cursor;
    this.#sink = sink;
  }

  /** Begins to pass over the block whose `{` has just been read. */
  enterBlock(keepsText: boolean): void {
    const cursor = this.#cursor;
    if (keepsText) {
      const text = cursor.tokenizer.text.slice(cursor.start, cursor.tokenizer.end);
      cursor.whole = { text, line: cursor.line, column: cursor.column };
    }
    this.#awaited.push(TokenType.RIGHT_BRACE);
    cursor.cutter?.passBlock();
  }

  /** False if there is nothing to pass over. `depth` is how many parsed blocks are open. */
  step(depth: number): boolean {
    if (this.#isInComment) this.#passComment();
    else if (this.#awaited.length > 0) this.#passBlock(depth);
    else return false;
    return true;
  }

  /** Whether the text at hand ends far into a comment that starts at `start`. */
  #isInLongComment(): boolean {
    const cursor = this.#cursor;
    const { text, flags } = cursor.tokenizer;
    return (
      text.length - cursor.start > LONGEST_WHOLE_COMMENT &&
      (flags & TokenFlag.UNCLOSED) !== 0 &&
      text.startsWith('/*', cursor.start)
    );
  }

  /** Hands over the start of a comment that is too long to hold, if the cursor is at one. */
  abridgeComment(): void {
    const cursor = this.#cursor;
    if (!this.#isInLongComment() || !this.#sink.abridgesComments) return;
    const { start } = cursor;
    const end = this.#settledCommentEnd();
    cursor.cutter?.cutComment(CutRole.WHOLE, start, end, true);
    this.#sink.comment(cursor.tokenizer.text.slice(start + '/*'.length, end));
    cursor.start = end;
    this.#isInComment = true;
  }

  /** The last character may be half of the delimiter, and a surrogate pair must stay in one piece. */
  #settledCommentEnd(): number {
    const cursor = this.#cursor;
    const { text } = cursor.tokenizer;
    const last = text.length - 1;
    return Math.max(cursor.start, (text.codePointAt(last - 1) ?? 0) > 0xffff ? last - 1 : last);
  }

  /** Moves through a long comment, as far as the text at hand goes. */
  #passComment(): void {
    const cursor = this.#cursor;
    const { tokenizer, start } = cursor;
    const close = tokenizer.text.indexOf('*/', start);
    this.#isInComment = cursor.isStarved = close < 0 && !cursor.window.isLast;
    if (this.#isInComment) cursor.start = this.#settledCommentEnd();
    else cursor.start = tokenizer.end = close < 0 ? tokenizer.text.length : close + '*/'.length;
    cursor.cutter?.cutComment(CutRole.SEQUEL, start, cursor.start, this.#isInComment);
    if (close >= 0 || this.#isInComment) return;
    cursor.isCutShort = true;
    cursor.cutter?.leaveOpen('*/');
  }

  /** Moves through a block without parsing it, as far as the text at hand goes. */
  #passBlock(depth: number): void {
    const cursor = this.#cursor;
    const { tokenizer, whole } = cursor;
    const awaited = this.#awaited;
    const from = tokenizer.end;
    let type: TokenType;
    do {
      cursor.start = tokenizer.end;
      type = cursor.checked(tokenizer.next());
      if (type === awaited[awaited.length - 1]) awaited.pop();
      else if (closerOf(type) !== TokenType.EOF) awaited.push(closerOf(type));
      if (awaited.length + depth > cursor.limits.cssDepth) cursor.exceed('cssDepth');
    } while (awaited.length > 0 && type !== TokenType.INCOMPLETE && type !== TokenType.EOF);

    const missing = type === TokenType.EOF ? awaited.splice(0).reverse() : [];
    if (missing.length > 0) cursor.isCutShort = true;
    if (whole === undefined && cursor.isStarved && this.#isInLongComment()) {
      cursor.start = this.#settledCommentEnd();
      this.#isInComment = true;
    }
    const end = cursor.isStarved ? cursor.start : tokenizer.end;
    if (whole !== undefined) cursor.cutter?.extend(end);
    else cursor.cutter?.cut(CutRole.SEQUEL, from, end);
    if (missing.length > 0) cursor.cutter?.leaveBlocksOpen(from, missing.map(closerText).join(''));
    if (whole === undefined) return;
    whole.text += tokenizer.text.slice(from, end);
    if (whole.text.length > cursor.limits.constructLength) cursor.exceed('constructLength');
    if (cursor.isStarved) return;
    if (missing.length > 0) whole.text = completeLastToken(whole.text);
    this.#sink.wholeRule(whole.text + missing.map(closerText).join(''));
    cursor.whole = undefined;
  }
}
