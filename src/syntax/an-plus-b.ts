import { TokenType } from '../../grammar/token-type.js';
import { Char } from './characters.js';
import type { TokenList } from './token-list.js';
import { TokenFlag } from './token-values.js';

export type AnPlusB = readonly [a: number, b: number];

/** https://www.w3.org/TR/css-syntax-3/#anb-microsyntax */
export function readAnPlusB(tokens: TokenList, from: number, to: number): AnPlusB | undefined {
  if (from >= to) return undefined;
  if (to - from === 1) {
    if (tokens.isKeyword(from, 'odd')) return [2, 1];
    if (tokens.isKeyword(from, 'even')) return [2, 0];
    if (isInteger(tokens, from)) return [0, clamp(tokens.number(from))];
  }
  const hasPlus = tokens.isDelimiter(from, Char.PLUS) && tokens.adjoins(from + 1, TokenType.IDENT);
  const index = hasPlus ? from + 1 : from;
  const name = tokens.lowerCaseValue(index);
  if (tokens.type(index) === TokenType.IDENT) {
    return name.startsWith('-') && !hasPlus
      ? withOffset(-1, name.slice(1), tokens, index + 1, to)
      : withOffset(1, name, tokens, index + 1, to);
  }
  const isStep = tokens.type(index) === TokenType.DIMENSION && tokens.has(index, TokenFlag.INTEGER);
  return isStep ? withOffset(tokens.number(index), name, tokens, index + 1, to) : undefined;
}

function withOffset(
  a: number,
  name: string,
  tokens: TokenList,
  from: number,
  to: number,
): AnPlusB | undefined {
  const b = readOffset(name, tokens, from, to);
  return b === undefined ? undefined : [clamp(a), clamp(b)];
}

/** A hyphen and digits are name characters, so the name that holds the `n` may hold B too. */
function readOffset(name: string, tokens: TokenList, from: number, to: number): number | undefined {
  const count = to - from;
  if (count === 0) {
    if (name === 'n') return 0;
    return /^n-\d+$/.test(name) ? Number(name.slice(1)) : undefined;
  }
  if (!isInteger(tokens, to - 1)) return undefined;
  const value = tokens.number(to - 1);
  const isSigned = tokens.firstCode(to - 1) < Char.ZERO;
  if (count === 1 && name === (isSigned ? 'n' : 'n-')) return isSigned ? value : -value;
  if (count !== 2 || name !== 'n' || isSigned) return undefined;
  if (tokens.isDelimiter(from, Char.PLUS)) return value;
  return tokens.isDelimiter(from, Char.MINUS) ? -value : undefined;
}

function isInteger(tokens: TokenList, index: number): boolean {
  return tokens.type(index) === TokenType.NUMBER && tokens.has(index, TokenFlag.INTEGER);
}

/** Browsers keep both numbers in 32 bits. */
function clamp(value: number): number {
  return Math.max(-(2 ** 31), Math.min(value, 2 ** 31 - 1)) | 0;
}
