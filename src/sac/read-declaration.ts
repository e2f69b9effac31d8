import { TokenType } from '../../grammar/token-type.js';
import { asciiLowerCase } from '../core/text.js';
import { Char } from '../syntax/characters.js';
import type { TokenList } from '../syntax/token-list.js';
import { TokenFlag } from '../syntax/token-values.js';

export function isCustomProperty(name: string): boolean {
  return name.length > 2 && name.startsWith('--');
}

/** Only the names of custom properties are case-sensitive. */
export function propertyName(tokens: TokenList, index: number): string {
  const name = tokens.name(index);
  return !tokens.has(index, TokenFlag.UPPER_CASE) || isCustomProperty(name)
    ? name
    : asciiLowerCase(name);
}

/** Where a value ends: before its `!important`, or else at `to`. */
export function valueEnd(tokens: TokenList, from: number, to: number): number {
  const isImportant =
    to - from >= 2 &&
    tokens.isDelimiter(to - 2, Char.EXCLAMATION) &&
    tokens.isKeyword(to - 1, 'important');
  return isImportant ? to - 2 : to;
}

/** Why no property could have this value, or undefined if one could. */
export function valueFault(tokens: TokenList, from: number, to: number): string | undefined {
  if (tokens.hasFault(from, to)) return describeFault(tokens);
  if (tokens.firstStop < 0 || tokens.firstStop >= to) return undefined;
  for (let index = from; index < to; index = tokens.after(index)) {
    if (tokens.isDelimiter(index, Char.EXCLAMATION))
      return '"!" may only start a final "!important"';
    if (tokens.type(index) === TokenType.SEMICOLON) return 'unexpected ";"';
  }
  return undefined;
}

function describeFault(tokens: TokenList): string {
  switch (tokens.type(tokens.lastFault)) {
    case TokenType.BAD_STRING:
      return 'a string is not closed before the end of its line';
    case TokenType.BAD_URL:
      return 'a URL with spaces, quotes or parentheses must be a string';
    default:
      return `unmatched "${tokens.value(tokens.lastFault)}"`;
  }
}
