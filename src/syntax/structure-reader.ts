import { TokenSet, TokenType } from '../../grammar/token-type.js';
import type { Limits } from '../core/limits.js';
import { Char, CharClass, skipAll } from './characters.js';
import { completeLastToken } from './complete.js';
import { ConstructCursor } from './construct-cursor.js';
import { Skimmer } from './skimmer.js';
import { type CutReceiver, CutRole, SourceCutter } from './source-cutter.js';
import {
  Contents,
  DEEPEST_SHORT_CUT,
  holdsDeclarations,
  type ShortCuts,
  startsCustomProperty,
  type StructureSink,
} from './structure-sink.js';
import { tokenize, TokenList } from './token-list.js';
import { TokenFlag } from './token-values.js';
import { Tokenizer } from './tokenizer.js';

interface Buffers {
  readonly tokenizer: Tokenizer;
  readonly tokens: TokenList;
}

/** A short cut that the end of a chunk interrupts is tried again, so it must not be long. */
const LONGEST_SHORT_CUT = 1 << 16;

/** Those of a reader that has finished. New ones would cost more than a short parse does. */
let spareBuffers: Buffers | undefined;

/**
 * Finds the rules, blocks and declarations in a stream: https://drafts.csswg.org/css-syntax/#parsing
 *
 * Only the construct being read is held in memory. One that the end of a chunk interrupts is read
 * again from its start, so the only state between steps is the stack of open blocks.
 */
export class StructureReader {
  readonly cursor: ConstructCursor;
  readonly #sink: StructureSink;
  readonly #tokens: TokenList;
  readonly #outerContents: Contents[] = [];
  #contents: Contents;
  #skimmer: Skimmer | undefined;
  #isDone = false;

  constructor(sink: StructureSink, contents: Contents, limits: Limits) {
    this.cursor = new ConstructCursor(spareBuffers?.tokenizer ?? new Tokenizer(), limits);
    this.#sink = sink;
    this.#contents = contents;
    this.#tokens = spareBuffers?.tokens ?? new TokenList();
    spareBuffers = undefined;
  }

  /** Has the text of each construct go to `receive`, just before the construct goes to the sink. */
  record(receive: CutReceiver): void {
    this.cursor.cutter = new SourceCutter(this.cursor.tokenizer, receive);
  }

  write(chunk: string): void {
    this.cursor.window.write(chunk);
  }

  end(): void {
    this.cursor.window.end();
  }

  /**
   * Reads one construct, and unless it records, all the plain ones before that. False means that more
   * text is needed, or that there is no more.
   */
  step(): boolean {
    const { cursor } = this;
    if (this.#isDone || (cursor.isStarved && !cursor.refill())) return false;
    if (this.#skimmer?.step(this.#outerContents.length)) return true;
    const { shortCuts } = this.#sink;
    if (shortCuts !== undefined && cursor.cutter === undefined) this.#takeShortCuts(shortCuts);

    let type = cursor.firstToken();
    while (type !== TokenType.IDENT && this.#isFiller(type)) type = cursor.firstToken();
    if (type === TokenType.INCOMPLETE) this.#skim().abridgeComment();
    else if (type === TokenType.EOF) this.#finish();
    else if (type === TokenType.COMMENT) this.#readComment();
    else if (type === TokenType.RIGHT_BRACE && this.#outerContents.length > 0) this.#endBlock();
    else this.#deliver(type, this.#readTokens(type));
    return true;
  }

  /** Most of a real sheet passes through this loop alone. */
  #takeShortCuts(shortCuts: ShortCuts): void {
    const { cursor } = this;
    const { tokenizer, limits } = cursor;
    const { codes } = tokenizer;
    const longest = Math.min(limits.constructLength, LONGEST_SHORT_CUT);
    const deepest = limits.cssDepth - DEEPEST_SHORT_CUT;
    const outer = this.#outerContents;
    let from = tokenizer.end;
    for (; outer.length < deepest; from = tokenizer.end) {
      const start = (cursor.start = skipAll(codes, from, CharClass.WHITESPACE));
      const code = codes[start];
      const contents = this.#contents;
      const limit = start + longest;
      if (code === Char.END || code === Char.AT) break;
      if (code === Char.RIGHT_BRACE && outer.length > 0) {
        tokenizer.end = start + 1;
        this.#endBlock();
      } else if (!holdsDeclarations(contents) || !shortCuts.plainDeclaration(start, limit)) {
        if (contents === Contents.DECLARATIONS || !shortCuts.plainRule(start, limit)) break;
        this.#startBlock(Contents.MIXED);
      }
    }
    tokenizer.end = from;
  }

  #skim(): Skimmer {
    return (this.#skimmer ??= new Skimmer(this.cursor, this.#sink));
  }

  #readComment(): void {
    const { cursor } = this;
    const { tokenizer } = cursor;
    const unclosed = tokenizer.flags & TokenFlag.UNCLOSED ? '*/' : '';
    cursor.cutter?.cut(CutRole.WHOLE, cursor.start, tokenizer.end, unclosed);
    this.#sink.comment(tokenizer.value(TokenType.COMMENT));
  }

  #isFiller(type: TokenType): boolean {
    if (this.#contents === Contents.SHEET) return type === TokenType.CDO || type === TokenType.CDC;
    return type === TokenType.SEMICOLON && holdsDeclarations(this.#contents);
  }

  /** Collects the tokens of a declaration or prelude, and returns the token that ends them. */
  #readTokens(first: TokenType): TokenType {
    const { cursor } = this;
    const { tokenizer } = cursor;
    const tokens = this.#tokens;
    const deepest = cursor.limits.cssDepth - this.#outerContents.length;
    tokens.clear(tokenizer.text);
    const limit = Math.min(cursor.window.settledEnd, cursor.start + cursor.limits.constructLength);
    let type = first;
    while (type !== TokenType.INCOMPLETE && type !== TokenType.EOF) {
      if (
        (1 << type) & TokenSet.TERMINATORS &&
        tokens.depth === 0 &&
        this.#endsConstruct(type, first)
      )
        break;
      tokens.add(type, tokenizer);
      if (tokens.depth > deepest) cursor.exceed('cssDepth');
      if (type === TokenType.RIGHT_BRACE && this.#isBracedValue()) return this.#endBracedValue();
      type = cursor.checked(tokens.addRun(tokenizer, limit, deepest));
    }
    return type;
  }

  /** Whether the tokens are `name: {…}`, in a place where they could have been a rule. */
  #isBracedValue(): boolean {
    const tokens = this.#tokens;
    return (
      this.#contents === Contents.MIXED &&
      tokens.depth === 0 &&
      tokens.type(2) === TokenType.LEFT_BRACE &&
      this.#isDeclaration() &&
      !startsCustomProperty(tokens)
    );
  }

  /**
   * As in Chromium, they are a declaration only if it ends right there. Otherwise they are a rule
   * with an invalid selector, for which the result is `WHITESPACE`.
   */
  #endBracedValue(): TokenType {
    const { cursor } = this;
    const { tokenizer } = cursor;
    const type = cursor.checked(tokenizer.next());
    if (type === TokenType.INCOMPLETE || type === TokenType.EOF) return type;
    if (type === TokenType.SEMICOLON || type === TokenType.RIGHT_BRACE) return type;
    tokenizer.end = tokenizer.start;
    return TokenType.WHITESPACE;
  }

  #endsConstruct(type: TokenType, first: TokenType): boolean {
    switch (type) {
      case TokenType.SEMICOLON:
        return holdsDeclarations(this.#contents) || first === TokenType.AT_KEYWORD;
      case TokenType.RIGHT_BRACE:
        return this.#outerContents.length > 0;
      case TokenType.LEFT_BRACE:
        return first === TokenType.AT_KEYWORD || !this.#allowsBraces();
      default:
        return false;
    }
  }

  /** Whether a `{` here is part of a value, rather than the start of a rule's block. */
  #allowsBraces(): boolean {
    if (this.#contents === Contents.DECLARATIONS) return true;
    if (!holdsDeclarations(this.#contents)) return false;
    if (this.#tokens.length === 2 && this.#isDeclaration()) return true;
    // Browsers take a leading function for a broken declaration, which runs to the next semicolon.
    return startsCustomProperty(this.#tokens) || this.#tokens.type(0) === TokenType.FUNCTION;
  }

  #isDeclaration(): boolean {
    const tokens = this.#tokens;
    return (
      holdsDeclarations(this.#contents) &&
      tokens.type(0) === TokenType.IDENT &&
      tokens.type(1) === TokenType.COLON
    );
  }

  #deliver(first: TokenType, terminator: TokenType): void {
    const { cursor } = this;
    if (terminator === TokenType.INCOMPLETE) return;
    const tokens = this.#tokens;
    const sink = this.#sink;
    const isAtRule = first === TokenType.AT_KEYWORD;
    if (terminator === TokenType.LEFT_BRACE) {
      if (this.#outerContents.length >= cursor.limits.cssDepth) cursor.exceed('cssDepth');
      cursor.cutter?.cut(CutRole.OPENING, cursor.start, cursor.tokenizer.end);
      this.#startBlock(isAtRule ? sink.atRule(tokens) : sink.qualifiedRule(tokens));
      return;
    }
    if (terminator === TokenType.RIGHT_BRACE) cursor.tokenizer.end = cursor.tokenizer.start;
    if (cursor.cutter !== undefined) {
      // A semicolon does not end a selector, and an empty block after one keeps the rule invalid.
      const ending = isAtRule || holdsDeclarations(this.#contents) ? ';' : ';{}';
      cursor.cutter.cutStatement(cursor.start, tokens, terminator, ending);
    }
    const missing = tokens.depth > 0 ? tokens.closeAll() : '';
    if (missing !== '') cursor.isCutShort = true;
    if (isAtRule) this.#deliverStatement(terminator, missing);
    else if (this.#isDeclaration() && terminator !== TokenType.WHITESPACE) sink.declaration(tokens);
    else sink.invalid(tokens, this.#contents);
  }

  #deliverStatement(terminator: TokenType, missingClosers: string): void {
    const { cursor } = this;
    const text = cursor.tokenizer.text.slice(cursor.start, cursor.tokenizer.start);
    if (terminator !== TokenType.EOF) return this.#sink.statement(this.#tokens, `${text};`);
    // Conditions keep their source text, so they too are read from the completed rule.
    const completed = completeLastToken(text) + missingClosers;
    const limits = { ...cursor.limits, constructLength: completed.length };
    this.#sink.statement(tokenize(completed, limits), `${completed};`);
  }

  #startBlock(contents: Contents): void {
    if (contents === Contents.TEXT || contents === Contents.SKIPPED) {
      this.#skim().enterBlock(contents === Contents.TEXT);
    } else {
      this.#outerContents.push(this.#contents);
      this.#contents = contents;
    }
  }

  #endBlock(): void {
    const { cursor } = this;
    cursor.cutter?.cut(CutRole.CLOSING, cursor.start, cursor.tokenizer.end);
    this.#contents = this.#outerContents.pop() ?? this.#contents;
    this.#sink.endBlock();
  }

  #finish(): void {
    const { cursor } = this;
    this.#isDone = true;
    if (cursor.isCutShort || this.#outerContents.length > 0) this.#sink.unexpectedEnd();
    while (this.#outerContents.length > 0) this.#endBlock();
    const { tokenizer } = cursor;
    const tokens = this.#tokens;
    cursor.cutter?.cut(CutRole.CLOSING, cursor.start, tokenizer.end);
    tokenizer.reset('', 0);
    tokens.clear('');
    spareBuffers = { tokenizer, tokens };
  }
}
