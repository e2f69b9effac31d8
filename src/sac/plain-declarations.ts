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
const PLAIN_TOKENS =
  (1 << TokenType.STRING) |
  (1 << TokenType.URL) |
  (1 << TokenType.DELIM) |
  (1 << TokenType.LEFT_PAREN);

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
    const { codes } = this.#tokenizer;
    let first: LexicalUnit | null = null;
    let last: LexicalUnit | null = null;
    for (; end < this.#limit; end = this.index) {
      const start = skipAll(codes, end, CharClass.WHITESPACE);
      const code = codes[start];
      if (CLASSES[code] & CharClass.ENDS_VALUE) {
        this.valueEnd = end;
        this.index = start;
        return first;
      }
      const isSpaced = start > end;
      if (startsIdent(codes, start)) last = this.#word(start, isSpaced, last);
      else if (startsDigits(codes, code === Char.MINUS ? start + 1 : start))
        last = this.#numeric(start, isSpaced, last);
      else last = this.#other(start, isSpaced, last);
      if (last === null) return null;
      first ??= last;
      const { token } = last;
      if (token !== TokenType.FUNCTION && token !== TokenType.LEFT_PAREN) continue;
      const parameters = depth < DEEPEST_PARENTHESES ? this.#chain(this.index, depth + 1) : null;
      if (parameters === null || codes[this.index++] !== Char.RIGHT_PAREN) return null;
      (last as UnitLinks).parameters = parameters;
    }
    return null;
  }

  // Each method below appends the unit at `start` to `last`, and moves `index` past its token.

  /** An identifier or a function. */
  #word(start: number, isSpaced: boolean, last: LexicalUnit | null): LexicalUnit | null {
    const { text, codes } = this.#tokenizer;
    const end = skipLong(codes, start, CharClass.LITERAL);
    // An escape or a surrogate stops a name short, and the rest of it then comes here.
    if (end === start) return null;
    const word = text.slice(start, end);
    let token = TokenType.IDENT;
    let type = LexicalUnit.SAC_IDENT;
    this.index = end;
    if (codes[end] === Char.LEFT_PAREN) {
      const name = asciiLowerCase(word);
      if (name === 'url') return this.#fromToken(start, isSpaced, last);
      token = TokenType.FUNCTION;
      type = FUNCTIONS.typeOf(name);
      this.index++;
    } else if (word.length === 'inherit'.length && asciiLowerCase(word) === 'inherit') {
      type = LexicalUnit.SAC_INHERIT;
    }
    return new LexicalUnit(type, token, word, 0, isSpaced, last);
  }

  #numeric(start: number, isSpaced: boolean, last: LexicalUnit | null): LexicalUnit | null {
    const { text, codes } = this.#tokenizer;
    const point = skipAll(codes, codes[start] === Char.MINUS ? start + 1 : start, CharClass.DIGIT);
    const isInteger = codes[point] !== Char.DOT || !startsDigits(codes, point);
    const mark = isInteger ? point : skipAll(codes, point + 1, CharClass.DIGIT);
    const end = codes[mark] === Char.PERCENT ? mark + 1 : unitEnd(codes, mark);
    if (end < 0) return null;
    const unit = text.slice(mark, end);
    let token = TokenType.NUMBER;
    let type = isInteger ? LexicalUnit.SAC_INTEGER : LexicalUnit.SAC_REAL;
    if (codes[mark] === Char.PERCENT) {
      token = TokenType.PERCENTAGE;
      type = LexicalUnit.SAC_PERCENTAGE;
    } else if (end > mark) {
      token = TokenType.DIMENSION;
      type = DIMENSIONS.typeOf(unit);
    }
    this.index = end;
    const spelling = isInteger ? Spelling.INTEGER : 0;
    return new LexicalUnit(
      type,
      token,
      unit,
      numberValue(text, start, mark),
      isSpaced,
      last,
      spelling,
    );
  }

  #other(start: number, isSpaced: boolean, last: LexicalUnit | null): LexicalUnit | null {
    const { text, codes } = this.#tokenizer;
    if (codes[start] === Char.COMMA) {
      this.index = start + 1;
      return new LexicalUnit(
        LexicalUnit.SAC_OPERATOR_COMMA,
        TokenType.COMMA,
        ',',
        0,
        isSpaced,
        last,
      );
    }
    const end = codes[start] === Char.HASH ? skipAll(codes, start + 1, CharClass.LITERAL) : start;
    if (end <= start + 1) return this.#fromToken(start, isSpaced, last);
    const name = text.slice(start + 1, end);
    const spelling = startsIdent(codes, start + 1) ? Spelling.ID : 0;
    this.index = end;
    return new LexicalUnit(hashType(name), TokenType.HASH, name, 0, isSpaced, last, spelling);
  }

  /** A string, URL, operator or parenthesis, which are rare enough to leave to the tokenizer. */
  #fromToken(start: number, isSpaced: boolean, last: LexicalUnit | null): LexicalUnit | null {
    const tokenizer = this.#tokenizer;
    const code = tokenizer.codes[start];
    // These may be half of an operator, or the end of `-->`.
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
    if (((1 << token) & PLAIN_TOKENS) === 0 || tokenizer.flags & TokenFlag.UNCLOSED) return null;
    this.index = tokenizer.end;
    return new LexicalUnit(otherType(token, text), token, text, 0, isSpaced, last, spelling);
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
