import { TokenType } from '../../grammar/token-type.js';
import type { SourcePosition } from '../core/errors.js';
import { LimitError, type Limits } from '../core/limits.js';
import { completeLastToken } from './complete.js';
import { type CutReceiver, CutRole, SourceCutter } from './source-cutter.js';
import { TextWindow } from './text-window.js';
import { closerOf, closerText, tokenize, TokenList } from './token-list.js';
import { decode, TokenFlag } from './token-values.js';
import { Tokenizer } from './tokenizer.js';

/** How the inside of a block is to be read. */
export enum Contents {
  /** Rules, between which `<!--` and `-->` mean nothing. */
  SHEET,
  RULES,
  /** Declarations and at-rules, as in `@font-face` or a `style` attribute. */
  DECLARATIONS,
  /** Declarations and rules, as in a style rule. */
  MIXED,
  /** Not at all: the block is dropped. */
  SKIPPED,
  /** As text, which goes to `wholeRule` with its prelude. */
  TEXT,
}

/** Receives each construct as it completes. The tokens are valid only during the call. */
export interface StructureSink {
  comment(text: string): void;
  /** Whether the start of a very long comment will do for `comment`, so that it need not be held. */
  readonly abridgesComments?: boolean;
  /** The tokens are a name, a colon and the value. */
  declaration(tokens: TokenList): void;
  /** An at-rule without a block: its keyword and prelude, and its text, which ends in a semicolon. */
  statement(tokens: TokenList, text: string): void;
  /** The tokens are the keyword and the prelude. */
  atRule(tokens: TokenList): Contents;
  qualifiedRule(prelude: TokenList): Contents;
  /** The end of a block that was neither skipped nor read as text. */
  endBlock(): void;
  wholeRule(text: string): void;
  /** Tokens that are neither a declaration nor a rule. */
  invalid(tokens: TokenList, within: Contents): void;
  /** The input ended inside a block, a string, a URL or a comment. */
  unexpectedEnd(): void;
}

export function holdsDeclarations(contents: Contents): boolean {
  return contents === Contents.MIXED || contents === Contents.DECLARATIONS;
}

/** The most that two hyphens can take up, when both are escaped. */
const LONGEST_HYPHENS = 2 * '\\00002d\r\n'.length;

/** This is asked at every `{` of a value, so it must not decode the whole of a long name. */
export function startsCustomProperty(tokens: TokenList): boolean {
  if (tokens.type(0) !== TokenType.IDENT || tokens.type(1) !== TokenType.COLON) return false;
  const head = tokens.source(0, 1).slice(0, LONGEST_HYPHENS);
  return (tokens.has(0, TokenFlag.ENCODED) ? decode(head, false) : head).startsWith('--');
}

const LONGEST_WHOLE_COMMENT = 1 << 22;

interface Buffers {
  readonly tokenizer: Tokenizer;
  readonly tokens: TokenList;
}

/** Those of a reader that has finished. New ones would cost more than a short parse does. */
let spareBuffers: Buffers | undefined;

/**
 * Finds the rules, blocks and declarations in a stream: https://drafts.csswg.org/css-syntax/#parsing
 *
 * Only the construct being read is held in memory. One that the end of a chunk interrupts is read
 * again from its start, so the only state between steps is the stack of open blocks.
 */
export class StructureReader {
  uri: string | undefined;
  private readonly window = new TextWindow();
  private readonly tokenizer: Tokenizer;
  private readonly tokens: TokenList;
  private readonly outerContents: Contents[] = [];
  /** Where the current construct starts in the window. */
  private start = 0;
  private isStarved = true;
  private isCutShort = false;
  private isDone = false;
  #isInComment = false;
  #cutter: SourceCutter | undefined;

  /** The closers that a block which is skipped, or read as text, still waits for. */
  private readonly awaited: TokenType[] = [];
  /** The text so far, and the position, of a rule that is read as text. */
  private whole: { text: string; readonly line: number; readonly column: number } | undefined;

  constructor(
    private readonly sink: StructureSink,
    private contents: Contents,
    private readonly limits: Limits,
  ) {
    this.tokenizer = spareBuffers?.tokenizer ?? new Tokenizer();
    this.tokens = spareBuffers?.tokens ?? new TokenList();
    spareBuffers = undefined;
  }

  /** Has the text of each construct go to `receive`, just before the construct goes to the sink. */
  record(receive: CutReceiver): void {
    this.#cutter = new SourceCutter(this.tokenizer, receive);
  }

  write(chunk: string): void {
    this.window.write(chunk);
  }

  end(): void {
    this.window.end();
  }

  get line(): number {
    return this.whole?.line ?? this.window.lineAt(this.start);
  }

  get column(): number {
    return this.whole?.column ?? this.window.columnAt(this.start);
  }

  get position(): SourcePosition {
    return { uri: this.uri, line: this.line, column: this.column };
  }

  /** Reads one construct. False means that more text is needed, or that there is no more. */
  step(): boolean {
    if (this.isDone || (this.isStarved && !this.refill())) return false;
    if (this.#isInComment) this.#passComment();
    else if (this.awaited.length > 0) this.passBlock();
    else this.readConstruct();
    return true;
  }

  private refill(): boolean {
    const { window, start } = this;
    if (!window.isWorthSliding(start)) return false;
    this.start = window.slide(start);
    this.#cutter?.slide(start, this.start);
    this.tokenizer.reset(window.text, this.start);
    this.isStarved = false;
    return true;
  }

  /** The type of the token just found, or `INCOMPLETE` if text that is still to come may change it. */
  private checked(type: TokenType): TokenType {
    const { end } = this.tokenizer;
    const isWellInside =
      end < this.window.settledEnd && end - this.start <= this.limits.constructLength;
    return isWellInside ? type : this.checkedAtEdge(type);
  }

  private checkedAtEdge(type: TokenType): TokenType {
    const { tokenizer } = this;
    if (tokenizer.end - this.start > this.limits.constructLength) this.exceed('constructLength');
    if (!this.window.isSettled(type, tokenizer.end)) {
      this.isStarved = true;
      return TokenType.INCOMPLETE;
    }
    if (tokenizer.flags & TokenFlag.UNCLOSED) this.isCutShort = true;
    return type;
  }

  private exceed(limit: keyof Limits): never {
    throw new LimitError(limit, this.limits, this.position);
  }

  private readConstruct(): void {
    let type = this.firstToken();
    while (this.isFiller(type)) type = this.firstToken();

    if (type === TokenType.INCOMPLETE) this.#abridgeComment();
    else if (type === TokenType.EOF) this.finish();
    else if (type === TokenType.COMMENT) this.#readComment();
    else if (type === TokenType.RIGHT_BRACE && this.outerContents.length > 0) this.endBlock();
    else this.deliver(this.readTokens(type));
  }

  #readComment(): void {
    const { tokenizer } = this;
    const unclosed = tokenizer.flags & TokenFlag.UNCLOSED ? '*/' : '';
    this.#cutter?.cut(CutRole.WHOLE, this.start, tokenizer.end, unclosed);
    this.sink.comment(tokenizer.value(TokenType.COMMENT));
  }

  /** Whether the text at hand ends far into a comment that starts at `start`. */
  #isInLongComment(): boolean {
    const { text, flags } = this.tokenizer;
    return (
      text.length - this.start > LONGEST_WHOLE_COMMENT &&
      (flags & TokenFlag.UNCLOSED) !== 0 &&
      text.startsWith('/*', this.start)
    );
  }

  #abridgeComment(): void {
    if (!this.#isInLongComment() || !this.sink.abridgesComments) return;
    const { start } = this;
    const end = this.#settledCommentEnd();
    this.#cutter?.cutComment(CutRole.WHOLE, start, end, true);
    this.sink.comment(this.tokenizer.text.slice(start + '/*'.length, end));
    this.start = end;
    this.#isInComment = true;
  }

  /** The last character may be half of the delimiter, and a surrogate pair must stay in one piece. */
  #settledCommentEnd(): number {
    const { text } = this.tokenizer;
    const last = text.length - 1;
    return Math.max(this.start, (text.codePointAt(last - 1) ?? 0) > 0xffff ? last - 1 : last);
  }

  /** Moves through a long comment, as far as the text at hand goes. */
  #passComment(): void {
    const { tokenizer, start } = this;
    const close = tokenizer.text.indexOf('*/', start);
    this.#isInComment = this.isStarved = close < 0 && !this.window.isLast;
    if (this.#isInComment) this.start = this.#settledCommentEnd();
    else this.start = tokenizer.end = close < 0 ? tokenizer.text.length : close + '*/'.length;
    this.#cutter?.cutComment(CutRole.SEQUEL, start, this.start, this.#isInComment);
    if (close >= 0 || this.#isInComment) return;
    this.isCutShort = true;
    this.#cutter?.leaveOpen('*/');
  }

  private firstToken(): TokenType {
    const { tokenizer } = this;
    const from = tokenizer.end;
    const type = tokenizer.nextAfterSpace();
    // The last white space of a chunk is kept, since it may be the first half of a CRLF.
    const isAtEdge = type === TokenType.EOF && !this.window.isLast;
    this.start = isAtEdge ? Math.max(from, tokenizer.start - 1) : tokenizer.start;
    return this.checked(type);
  }

  private isFiller(type: TokenType): boolean {
    if (this.contents === Contents.SHEET) return type === TokenType.CDO || type === TokenType.CDC;
    return type === TokenType.SEMICOLON && holdsDeclarations(this.contents);
  }

  /** Collects the tokens of a declaration or prelude, and returns the token that ends them. */
  private readTokens(first: TokenType): TokenType {
    const { tokens, tokenizer } = this;
    const deepest = this.limits.cssDepth - this.outerContents.length;
    tokens.clear(tokenizer.text);
    const limit = Math.min(this.window.settledEnd, this.start + this.limits.constructLength);
    let type = first;
    while (type !== TokenType.INCOMPLETE && type !== TokenType.EOF) {
      if (tokens.depth === 0 && this.endsConstruct(type, first)) break;
      tokens.add(type, tokenizer);
      if (tokens.depth > deepest) this.exceed('cssDepth');
      if (type === TokenType.RIGHT_BRACE && this.isBracedValue()) return this.endBracedValue();
      type = this.checked(tokens.addRun(tokenizer, limit, deepest));
    }
    return type;
  }

  /** Whether the tokens are `name: {…}`, in a place where they could have been a rule. */
  private isBracedValue(): boolean {
    const { tokens } = this;
    return (
      this.contents === Contents.MIXED &&
      tokens.depth === 0 &&
      tokens.type(2) === TokenType.LEFT_BRACE &&
      this.isDeclaration() &&
      !startsCustomProperty(tokens)
    );
  }

  /**
   * As in Chromium, they are a declaration only if it ends right there. Otherwise they are a rule
   * with an invalid selector, for which the result is `WHITESPACE`.
   */
  private endBracedValue(): TokenType {
    const { tokenizer } = this;
    const type = this.checked(tokenizer.next());
    if (type === TokenType.INCOMPLETE || type === TokenType.EOF) return type;
    if (type === TokenType.SEMICOLON || type === TokenType.RIGHT_BRACE) return type;
    tokenizer.end = tokenizer.start;
    return TokenType.WHITESPACE;
  }

  private endsConstruct(type: TokenType, first: TokenType): boolean {
    switch (type) {
      case TokenType.SEMICOLON:
        return holdsDeclarations(this.contents) || first === TokenType.AT_KEYWORD;
      case TokenType.RIGHT_BRACE:
        return this.outerContents.length > 0;
      case TokenType.LEFT_BRACE:
        return first === TokenType.AT_KEYWORD || !this.allowsBraces();
      default:
        return false;
    }
  }

  /** Whether a `{` here is part of a value, rather than the start of a rule's block. */
  private allowsBraces(): boolean {
    if (this.contents === Contents.DECLARATIONS) return true;
    if (!holdsDeclarations(this.contents)) return false;
    if (this.tokens.length === 2 && this.isDeclaration()) return true;
    // Browsers take a leading function for a broken declaration, which runs to the next semicolon.
    return startsCustomProperty(this.tokens) || this.tokens.type(0) === TokenType.FUNCTION;
  }

  private isDeclaration(): boolean {
    const { tokens } = this;
    return (
      holdsDeclarations(this.contents) &&
      tokens.type(0) === TokenType.IDENT &&
      tokens.type(1) === TokenType.COLON
    );
  }

  private deliver(terminator: TokenType): void {
    if (terminator === TokenType.INCOMPLETE) return;
    const { tokens, sink } = this;
    const isAtRule = tokens.type(0) === TokenType.AT_KEYWORD;
    if (terminator === TokenType.LEFT_BRACE) {
      if (this.outerContents.length >= this.limits.cssDepth) this.exceed('cssDepth');
      this.#cutter?.cut(CutRole.OPENING, this.start, this.tokenizer.end);
      this.startBlock(isAtRule ? sink.atRule(tokens) : sink.qualifiedRule(tokens));
      return;
    }
    if (terminator === TokenType.RIGHT_BRACE) this.tokenizer.end = this.tokenizer.start;
    // A semicolon does not end a selector, and an empty block after one keeps the rule invalid.
    const ending = isAtRule || holdsDeclarations(this.contents) ? ';' : ';{}';
    this.#cutter?.cutStatement(this.start, tokens, terminator, ending);
    if (tokens.depth > 0) this.isCutShort = true;
    const missing = tokens.closeAll();
    if (isAtRule) this.deliverStatement(terminator, missing);
    else if (this.isDeclaration() && terminator !== TokenType.WHITESPACE) sink.declaration(tokens);
    else sink.invalid(tokens, this.contents);
  }

  private deliverStatement(terminator: TokenType, missingClosers: string): void {
    const text = this.tokenizer.text.slice(this.start, this.tokenizer.start);
    if (terminator !== TokenType.EOF) return this.sink.statement(this.tokens, `${text};`);
    // Conditions keep their source text, so they too are read from the completed rule.
    const completed = completeLastToken(text) + missingClosers;
    const limits = { ...this.limits, constructLength: completed.length };
    this.sink.statement(tokenize(completed, limits), `${completed};`);
  }

  private startBlock(contents: Contents): void {
    if (contents === Contents.TEXT) {
      const text = this.tokenizer.text.slice(this.start, this.tokenizer.end);
      this.whole = { text, line: this.line, column: this.column };
    }
    if (contents === Contents.TEXT || contents === Contents.SKIPPED) {
      this.awaited.push(TokenType.RIGHT_BRACE);
      this.#cutter?.passBlock();
    } else {
      this.outerContents.push(this.contents);
      this.contents = contents;
    }
  }

  private endBlock(): void {
    this.#cutter?.cut(CutRole.CLOSING, this.start, this.tokenizer.end);
    this.contents = this.outerContents.pop() ?? this.contents;
    this.sink.endBlock();
  }

  /** Moves through a block without parsing it, as far as the text at hand goes. */
  private passBlock(): void {
    const { awaited, tokenizer, whole } = this;
    const from = tokenizer.end;
    let type: TokenType;
    do {
      this.start = tokenizer.end;
      type = this.checked(tokenizer.next());
      if (type === awaited[awaited.length - 1]) awaited.pop();
      else if (closerOf(type) !== TokenType.EOF) awaited.push(closerOf(type));
      if (awaited.length + this.outerContents.length > this.limits.cssDepth)
        this.exceed('cssDepth');
    } while (awaited.length > 0 && type !== TokenType.INCOMPLETE && type !== TokenType.EOF);

    const missing = type === TokenType.EOF ? awaited.splice(0).reverse() : [];
    if (missing.length > 0) this.isCutShort = true;
    if (whole === undefined && this.isStarved && this.#isInLongComment()) {
      this.start = this.#settledCommentEnd();
      this.#isInComment = true;
    }
    const end = this.isStarved ? this.start : tokenizer.end;
    if (whole !== undefined) this.#cutter?.extend(end);
    else this.#cutter?.cut(CutRole.SEQUEL, from, end);
    if (missing.length > 0) this.#cutter?.leaveBlocksOpen(from, missing.map(closerText).join(''));
    if (whole === undefined) return;
    whole.text += tokenizer.text.slice(from, end);
    if (whole.text.length > this.limits.constructLength) this.exceed('constructLength');
    if (this.isStarved) return;
    if (missing.length > 0) whole.text = completeLastToken(whole.text);
    this.sink.wholeRule(whole.text + missing.map(closerText).join(''));
    this.whole = undefined;
  }

  private finish(): void {
    this.isDone = true;
    if (this.isCutShort || this.outerContents.length > 0) this.sink.unexpectedEnd();
    while (this.outerContents.length > 0) this.endBlock();
    const { tokenizer, tokens } = this;
    this.#cutter?.cut(CutRole.CLOSING, this.start, tokenizer.end);
    tokenizer.reset('', 0);
    tokens.clear('');
    spareBuffers = { tokenizer, tokens };
  }
}
