import { TokenType } from '../../grammar/token-type.js';
import { asciiLowerCase } from '../core/text.js';
import {
  Char,
  CharClass,
  CLASSES,
  type Codes,
  skipAll,
  skipLong,
  startsDigits,
  startsIdent,
} from '../syntax/characters.js';
import { numberValue, TokenFlag } from '../syntax/token-values.js';
import type { Tokenizer } from '../syntax/tokenizer.js';
import { LexicalUnit, type UnitLinks } from './lexical-unit.js';
import { otherType } from './read-units.js';
import { Spelling } from './serialize-units.js';
import { isTextDescriptor } from './serialize-value.js';
import { DIMENSIONS, FUNCTIONS, hashType } from './unit-types.js';

const DEEPEST_PARENTHESES = 8;
const IMPORTANT = '!important';

/**
 * A short cut from characters to units, for valid declarations without escapes, comments or braces.
 * It never refuses one: it leaves the rest to the tokens. The tests hold the two to the same results.
 */
export class PlainDeclarationReader {
  name = '';
  valueStart = 0;
  valueEnd = 0;
  isImportant = false;
  /** Where reading has stopped. The caller must see that the declaration may end there. */
  index = 0;
  readonly #tokenizer: Tokenizer;
  #limit = 0;

  constructor(tokenizer: Tokenizer) {
    this.#tokenizer = tokenizer;
  }

  /** The value of the declaration at `start`, if it is a plain one and ends before `limit`. */
  read(start: number, limit: number): LexicalUnit | null {
    const { text, codes } = this.#tokenizer;
    const isCustom = codes[start] === Char.MINUS && codes[start + 1] === Char.MINUS;
    const colon = skipLong(codes, start, isCustom ? CharClass.LITERAL : CharClass.LOWER_CASE);
    if (codes[colon] !== Char.COLON || !startsIdent(codes, start)) return null;
    const valueStart = skipAll(codes, colon + 1, CharClass.WHITESPACE);
    this.#limit = limit;
    const value = this.#chain(valueStart, 0);
    if (value === null) return null;
    this.name = text.slice(start, colon);
    if (isTextDescriptor(this.name)) return null;
    this.valueStart = valueStart;
    this.isImportant = codes[this.index] === Char.EXCLAMATION;
    if (this.isImportant) {
      if (!text.startsWith(IMPORTANT, this.index)) return null;
      this.index = skipAll(codes, this.index + IMPORTANT.length, CharClass.WHITESPACE);
    }
    const isOneToken =
      value.next === null && value.parameters === null && (value.spelling & Spelling.QUOTED) === 0;
    if (isCustom || !isOneToken) value.source = text.slice(valueStart, this.valueEnd);
    return this.index < limit ? value : null;
  }

  /** The units up to a character that may end them. Null if there are none, or one is not plain. */
  #chain(end: number, depth: number): LexicalUnit | null {
    const { text, codes } = this.#tokenizer;
    let first: LexicalUnit | null = null;
    let last: LexicalUnit | null = null;
    while (end < this.#limit) {
      const start = skipAll(codes, end, CharClass.WHITESPACE);
      const code = codes[start];
      const classes = CLASSES[code];
      if (classes & CharClass.ENDS_VALUE) {
        this.valueEnd = end;
        this.index = start;
        return first;
      }
      const spaceBefore = start > end;
      const afterSign = code === Char.MINUS ? start + 1 : start;
      let type = LexicalUnit.SAC_OPERATOR_COMMA;
      let token = TokenType.COMMA;
      let word = ',';
      let number = 0;
      let spelling = 0;
      let parameters: LexicalUnit | null = null;
      if (code === Char.COMMA) {
        end = start + 1;
      } else if (startsDigits(codes, afterSign)) {
        const point = skipAll(codes, afterSign, CharClass.DIGIT);
        const hasFraction = codes[point] === Char.DOT && startsDigits(codes, point);
        const mark = hasFraction ? skipAll(codes, point + 1, CharClass.DIGIT) : point;
        end = codes[mark] === Char.PERCENT ? mark + 1 : unitEnd(codes, mark);
        if (end < 0) return null;
        word = text.slice(mark, end);
        number = numberValue(text, start, mark);
        spelling = hasFraction ? 0 : Spelling.INTEGER;
        if (end === mark) {
          token = TokenType.NUMBER;
          type = hasFraction ? LexicalUnit.SAC_REAL : LexicalUnit.SAC_INTEGER;
        } else if (codes[mark] === Char.PERCENT) {
          token = TokenType.PERCENTAGE;
          type = LexicalUnit.SAC_PERCENTAGE;
        } else {
          token = TokenType.DIMENSION;
          type = DIMENSIONS.typeOf(word);
        }
      } else if (classes & CharClass.LITERAL && startsIdent(codes, start)) {
        end = skipLong(codes, start, CharClass.LITERAL);
        word = text.slice(start, end);
        if (codes[end] !== Char.LEFT_PAREN) {
          const isInherit = word.length === 'inherit'.length && asciiLowerCase(word) === 'inherit';
          token = TokenType.IDENT;
          type = isInherit ? LexicalUnit.SAC_INHERIT : LexicalUnit.SAC_IDENT;
        } else if (codes[start] === Char.LOWER_U) {
          last = this.#fromToken(start, spaceBefore, last);
          if (last === null) return null;
          first ??= last;
          end = this.#tokenizer.end;
          continue;
        } else {
          if (skipAll(codes, start, CharClass.LOWER_CASE) < end) return null;
          token = TokenType.FUNCTION;
          type = FUNCTIONS.typeOf(word);
        }
      } else if (code === Char.HASH && CLASSES[codes[start + 1]] & CharClass.LITERAL) {
        end = skipAll(codes, start + 1, CharClass.LITERAL);
        word = text.slice(start + 1, end);
        token = TokenType.HASH;
        type = hashType(word);
        spelling = startsIdent(codes, start + 1) ? Spelling.ID : 0;
      } else if (code === Char.LEFT_PAREN) {
        end = start;
        word = '(';
        token = TokenType.LEFT_PAREN;
        type = LexicalUnit.SAC_SUB_EXPRESSION;
      } else {
        last = this.#fromToken(start, spaceBefore, last);
        if (last === null) return null;
        first ??= last;
        end = this.#tokenizer.end;
        continue;
      }
      if (token === TokenType.FUNCTION || token === TokenType.LEFT_PAREN) {
        parameters = depth < DEEPEST_PARENTHESES ? this.#chain(end + 1, depth + 1) : null;
        if (parameters === null || codes[this.index] !== Char.RIGHT_PAREN) return null;
        end = this.index + 1;
      }
      last = new LexicalUnit(type, token, word, number, spaceBefore, last, spelling);
      (last as UnitLinks).parameters = parameters;
      first ??= last;
    }
    return null;
  }

  /** A string, URL or operator, which the tokenizer reads and stays at the end of. */
  #fromToken(start: number, spaceBefore: boolean, last: LexicalUnit | null): LexicalUnit | null {
    const tokenizer = this.#tokenizer;
    const code = tokenizer.codes[start];
    // The first two may go on with the name before them, and the others may be half of an operator.
    if (code === Char.BACKSLASH || code === Char.NUL) return null;
    if (code === Char.LESS || code === Char.GREATER) return null;
    let token = tokenizer.tokenAt(start);
    let text = tokenizer.value(token);
    let spelling = 0;
    if (token === TokenType.FUNCTION && text === 'url') {
      if (tokenizer.nextAfterSpace() !== TokenType.STRING) return null;
      text = tokenizer.value(TokenType.STRING);
      if (tokenizer.nextAfterSpace() !== TokenType.RIGHT_PAREN) return null;
      token = TokenType.URL;
      spelling = Spelling.QUOTED;
    }
    const isPlain =
      token === TokenType.STRING || token === TokenType.URL || token === TokenType.DELIM;
    if (!isPlain || tokenizer.flags & TokenFlag.UNCLOSED) return null;
    return new LexicalUnit(otherType(token, text), token, text, 0, spaceBefore, last, spelling);
  }
}

/** The end of a number's unit, if it has one. It is -1 for capitals, and for what may be an exponent. */
function unitEnd(codes: Codes, start: number): number {
  if (!startsIdent(codes, start)) return start;
  const end = skipAll(codes, start, CharClass.LOWER_CASE);
  const mayBeExponent =
    codes[start] === Char.LOWER_E && (CLASSES[codes[start + 1]] & CharClass.NAME_START) === 0;
  return mayBeExponent || CLASSES[codes[end]] & CharClass.NAME ? -1 : end;
}
