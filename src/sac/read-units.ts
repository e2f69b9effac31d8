import { TokenSet, TokenType } from '../../grammar/token-type.js';
import { asciiLowerCase } from '../core/text.js';
import { Char } from '../syntax/characters.js';
import type { TokenList } from '../syntax/token-list.js';
import { TokenFlag } from '../syntax/token-values.js';
import { LexicalUnit, type UnitLinks } from './lexical-unit.js';
import { Spelling } from './serialize-units.js';
import { DIMENSIONS, FUNCTIONS, hashType, OPERATORS } from './unit-types.js';

/** The units for a range of tokens, which must be balanced and without faults. */
export function readUnits(tokens: TokenList, from: number, to: number): LexicalUnit {
  let first: LexicalUnit | undefined;
  let previous: LexicalUnit | null = null;
  let block: LexicalUnit | undefined;
  let outerBlocks: LexicalUnit[] | undefined;
  for (let index = from; index < to; index++) {
    const token = tokens.type(index);
    if ((1 << token) & TokenSet.CLOSERS) {
      previous = block ?? null;
      block = outerBlocks?.pop();
      continue;
    }
    const unit = readUnit(tokens, index, token, index === from, previous);
    first ??= unit;
    if (previous === null && block !== undefined) (block as UnitLinks).parameters = unit;
    previous = unit;
    if (token === TokenType.FUNCTION && unit.token !== token) {
      index = tokens.closer(index);
    } else if ((1 << token) & TokenSet.OPENERS) {
      if (block !== undefined) (outerBlocks ??= []).push(block);
      block = unit;
      previous = null;
    } else if (token === TokenType.DELIM) {
      index += unit.text.length - 1;
    }
  }
  return first ?? new LexicalUnit(LexicalUnit.SAC_EMPTY, TokenType.EOF, '');
}

/** One unit is one token, except for `url("…")`, `<=` and `>=`. */
function readUnit(
  tokens: TokenList,
  index: number,
  token: TokenType,
  isFirst: boolean,
  previous: LexicalUnit | null,
): LexicalUnit {
  const flags = tokens.flags(index);
  let type: number;
  let text: string;
  let number = 0;
  let spelling = 0;
  switch (token) {
    case TokenType.IDENT:
      text = tokens.name(index);
      type =
        text.length === 'inherit'.length && folded(text, flags) === 'inherit'
          ? LexicalUnit.SAC_INHERIT
          : LexicalUnit.SAC_IDENT;
      break;
    case TokenType.COMMA:
      text = ',';
      type = LexicalUnit.SAC_OPERATOR_COMMA;
      break;
    case TokenType.NUMBER:
    case TokenType.PERCENTAGE:
    case TokenType.DIMENSION:
      text = token === TokenType.NUMBER ? '' : tokens.value(index);
      number = tokens.number(index);
      if (flags & TokenFlag.INTEGER) spelling |= Spelling.INTEGER;
      if (tokens.firstCode(index) === Char.PLUS) spelling |= Spelling.PLUS_SIGN;
      type = numericType(token, text, flags);
      break;
    case TokenType.FUNCTION:
      if (isQuotedUrl(tokens, index)) {
        token = TokenType.URL;
        text = tokens.value(index + 1);
        type = LexicalUnit.SAC_URI;
        spelling = Spelling.QUOTED;
      } else {
        text = tokens.value(index);
        type = FUNCTIONS.typeOf(folded(text, flags));
      }
      break;
    default:
      text = token === TokenType.DELIM ? operatorAt(tokens, index) : tokens.value(index);
      type = otherType(token, text);
      if (flags & TokenFlag.ID) spelling = Spelling.ID;
  }
  const spaceBefore = !isFirst && (flags & TokenFlag.SPACE_BEFORE) !== 0;
  return new LexicalUnit(type, token, text, number, spaceBefore, previous, spelling);
}

/** The lower case of `text`, which is the value of a token with these flags. */
function folded(text: string, flags: number): string {
  return flags & TokenFlag.UPPER_CASE ? asciiLowerCase(text) : text;
}

function numericType(token: TokenType, unit: string, flags: number): number {
  if (token === TokenType.DIMENSION) return DIMENSIONS.typeOf(folded(unit, flags));
  if (token === TokenType.PERCENTAGE) return LexicalUnit.SAC_PERCENTAGE;
  return flags & TokenFlag.INTEGER ? LexicalUnit.SAC_INTEGER : LexicalUnit.SAC_REAL;
}

/** The delimiter at `index`, with the `=` after it if they make `<=` or `>=`. */
export function operatorAt(tokens: TokenList, index: number): string {
  const text = tokens.value(index);
  const isPair =
    (text === '<' || text === '>') &&
    tokens.adjoins(index + 1, TokenType.DELIM) &&
    tokens.firstCode(index + 1) === Char.EQUALS;
  return isPair ? `${text}=` : text;
}

export function isQuotedUrl(tokens: TokenList, index: number): boolean {
  return (
    tokens.type(index) === TokenType.FUNCTION &&
    tokens.type(index + 1) === TokenType.STRING &&
    tokens.closer(index) === index + 2 &&
    tokens.lowerCaseValue(index) === 'url'
  );
}

export function otherType(token: TokenType, text: string): number {
  switch (token) {
    case TokenType.HASH:
      return hashType(text);
    case TokenType.STRING:
      return LexicalUnit.SAC_STRING_VALUE;
    case TokenType.URL:
      return LexicalUnit.SAC_URI;
    case TokenType.LEFT_PAREN:
      return LexicalUnit.SAC_SUB_EXPRESSION;
    case TokenType.LEFT_BRACKET:
      return LexicalUnit.SAC_BRACKET_BLOCK;
    case TokenType.LEFT_BRACE:
      return LexicalUnit.SAC_BRACE_BLOCK;
    case TokenType.COLON:
      return LexicalUnit.SAC_COLON;
    case TokenType.SEMICOLON:
      return LexicalUnit.SAC_SEMICOLON;
    case TokenType.AT_KEYWORD:
      return LexicalUnit.SAC_AT_KEYWORD;
    default:
      return OPERATORS.typeOf(text);
  }
}

const UNICODE_RANGE = /^u\+(?:[\da-f]{1,6}-[\da-f]{1,6}|(?=.{1,6}$)[\da-f]*\?*)$/i;

/**
 * A list of unicode ranges, or undefined if the tokens are anything else. CSS has no token for a
 * range, so they are read from the source text: https://www.w3.org/TR/css-syntax-3/#urange
 */
export function readUnicodeRanges(
  tokens: TokenList,
  from: number,
  to: number,
): LexicalUnit | undefined {
  const { SAC_UNICODERANGE, SAC_OPERATOR_COMMA } = LexicalUnit;
  let first: LexicalUnit | undefined;
  let last: LexicalUnit | null = null;
  for (const [start, end] of tokens.splitAtCommas(from, to)) {
    const text = tokens.source(start, end);
    if (!UNICODE_RANGE.test(text)) return undefined;
    last &&= new LexicalUnit(SAC_OPERATOR_COMMA, TokenType.COMMA, ',', 0, false, last);
    last = new LexicalUnit(SAC_UNICODERANGE, TokenType.DELIM, text, 0, last !== null, last);
    first ??= last;
  }
  return first;
}
