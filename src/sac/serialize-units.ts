import { TokenType } from '../../grammar/token-type.js';
import {
  serializeIdent,
  serializeName,
  serializeNumber,
  serializeString,
  serializeUnit,
  serializeUnquotedUrl,
} from '../syntax/serialize.js';
import type { LexicalUnit } from './lexical-unit.js';

/** Details of spelling that only matter when a unit is written back. */
export enum Spelling {
  INTEGER = 1,
  PLUS_SIGN = 2,
  QUOTED = 4,
  ID = 8,
}

const CLOSERS = new Map<TokenType, string>([
  [TokenType.FUNCTION, ')'],
  [TokenType.LEFT_PAREN, ')'],
  [TokenType.LEFT_BRACKET, ']'],
  [TokenType.LEFT_BRACE, '}'],
]);

/** CSS for the units from `first` up to, but not including, its later sibling `end`. */
export function serializeUnits(first: LexicalUnit, end: LexicalUnit | null = null): string {
  const open: LexicalUnit[] = [];
  let css = '';
  let unit: LexicalUnit | null = first;
  while (unit !== end || open.length > 0) {
    if (unit === null) {
      const block = open.pop();
      if (block === undefined) break;
      css += CLOSERS.get(block.token);
      unit = block.next;
      continue;
    }
    const text = serializeToken(unit);
    css += unit === first ? text : separator(unit, text) + text;
    if (CLOSERS.has(unit.token)) {
      open.push(unit);
      unit = unit.parameters;
    } else {
      unit = unit.next;
    }
  }
  return css;
}

function serializeToken(unit: LexicalUnit): string {
  const { text, spelling } = unit;
  switch (unit.token) {
    case TokenType.IDENT:
      return serializeIdent(text);
    case TokenType.FUNCTION:
      return `${serializeIdent(text)}(`;
    case TokenType.AT_KEYWORD:
      return `@${serializeIdent(text)}`;
    case TokenType.HASH:
      return `#${spelling & Spelling.ID ? serializeIdent(text) : serializeName(text)}`;
    case TokenType.STRING:
      return serializeString(text);
    case TokenType.URL:
      return spelling & Spelling.QUOTED
        ? `url(${serializeString(text)})`
        : serializeUnquotedUrl(text);
    case TokenType.NUMBER:
    case TokenType.PERCENTAGE:
      return numberOf(unit) + text;
    case TokenType.DIMENSION:
      return numberOf(unit) + serializeUnit(text);
    default:
      // A backslash is a delimiter only before a newline.
      return text === '\\' ? '\\\n' : text;
  }
}

function numberOf({ number, spelling }: LexicalUnit): string {
  const sign = spelling & Spelling.PLUS_SIGN ? '+' : '';
  return sign + serializeNumber(number, (spelling & Spelling.INTEGER) !== 0);
}

function separator(unit: LexicalUnit, text: string): string {
  if (unit.spaceBefore) return ' ';
  return unit.previous !== null && wouldMerge(unit.previous, text) ? '/**/' : '';
}

const NAME_START = /^[\w\x80-\uffff\\-]/;

const MERGES_AFTER_DELIMITER = new Map([
  ['#', NAME_START],
  ['@', NAME_START],
  ['-', /^(?:[\w\x80-\uffff\\-]|\.\d)/],
  ['+', /^\d/],
  ['.', /^\d/],
  ['/', /^\*/],
  ['<', /^[!=]/],
  ['>', /^=/],
]);

/** https://www.w3.org/TR/css-syntax-3/#serialization */
function wouldMerge(before: LexicalUnit, after: string): boolean {
  switch (before.token) {
    case TokenType.IDENT:
      return NAME_START.test(after) || after === '(' || (before.text === '--' && after[0] === '>');
    case TokenType.AT_KEYWORD:
    case TokenType.HASH:
      return NAME_START.test(after);
    case TokenType.DIMENSION:
      // The unit `e` and a signed number would read as an exponent.
      return NAME_START.test(after) || /^e\+\d/i.test(before.text + after);
    case TokenType.NUMBER:
      return NAME_START.test(after) || after === '%';
    case TokenType.DELIM:
      return MERGES_AFTER_DELIMITER.get(before.text)?.test(after) ?? false;
    default:
      return false;
  }
}
