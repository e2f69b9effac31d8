import { TokenType } from '../../grammar/token-type.js';
import { Char } from './characters.js';

export enum TokenFlag {
  /** The value is not simply a slice of the text. */
  ENCODED = 1,
  UPPER_CASE = 2,
  /** A number with the type flag "integer". */
  INTEGER = 4,
  /** A hash with the type flag "id". */
  ID = 8,
  /** A string, URL or comment that the end of the text cut short. */
  UNCLOSED = 16,
  SPACE_BEFORE = 32,
}

/**
 * The decoded value of a token. `mark` is where the unit of a number starts, or where the value of
 * a URL ends.
 */
export function tokenValue(
  text: string,
  type: TokenType,
  start: number,
  end: number,
  mark: number,
  flags: number,
): string {
  switch (type) {
    case TokenType.IDENT:
      break;
    case TokenType.FUNCTION:
      end--;
      break;
    case TokenType.AT_KEYWORD:
    case TokenType.HASH:
      start++;
      break;
    case TokenType.DIMENSION:
    case TokenType.PERCENTAGE:
      start = mark;
      break;
    case TokenType.STRING:
      start++;
      if ((flags & TokenFlag.UNCLOSED) === 0) end--;
      break;
    case TokenType.URL:
      start = text.indexOf('(', start) + 1;
      while (start < mark && ' \t\n\r\f'.includes(text[start])) start++;
      end = mark;
      break;
    case TokenType.COMMENT:
      return normalize(text.slice(start + 2, flags & TokenFlag.UNCLOSED ? end : end - 2));
  }
  const raw = text.slice(start, end);
  return flags & TokenFlag.ENCODED ? decode(raw, type === TokenType.STRING) : raw;
}

const REPLACEMENT = '\ufffd';

/** https://www.w3.org/TR/css-syntax-3/#input-preprocessing */
function normalize(text: string): string {
  return text.replace(/\r\n?|\f/g, '\n').replace(/[\0\p{Surrogate}]/gu, REPLACEMENT);
}

/** https://www.w3.org/TR/css-syntax-3/#consume-escaped-code-point */
export function decode(raw: string, inString: boolean): string {
  return normalize(raw).replace(
    /\\(?:([\da-f]{1,6})[ \t\n]?|(.)|$)/gis,
    (_escape, digits: string | undefined, character: string | undefined) => {
      if (digits !== undefined) return fromCodePoint(parseInt(digits, 16));
      if (character === undefined) return inString ? '' : REPLACEMENT;
      return character === '\n' ? '' : character;
    },
  );
}

function fromCodePoint(code: number): string {
  const isValid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isValid ? String.fromCodePoint(code) : REPLACEMENT;
}

/** Up to this many digits and their power of ten are exact, so one division rounds correctly. */
const EXACT_DIGITS = 15;

/** The value of a number that the tokenizer has found. One too large for a double is clamped. */
export function numberValue(text: string, start: number, end: number): number {
  if (end - start > EXACT_DIGITS) return clampedNumber(text.slice(start, end));
  const first: Char = text.charCodeAt(start);
  let digits = 0;
  let divisor = 0;
  for (let index = first < Char.DOT ? start + 1 : start; index < end; index++) {
    const digit = text.charCodeAt(index) - Char.ZERO;
    if (digit > 9) return clampedNumber(text.slice(start, end));
    if (digit < 0) {
      divisor = 1;
    } else {
      digits = digits * 10 + digit;
      divisor *= 10;
    }
  }
  const value = divisor === 0 ? digits : digits / divisor;
  return first === Char.MINUS ? -value : value;
}

function clampedNumber(digits: string): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number(digits), Number.MAX_VALUE));
}
