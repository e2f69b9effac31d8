/**
 * The parts of a plain selector that hold no other. Each function reads at an index of the
 * tokenizer's text, and leaves the tokenizer's `end` after what it gives.
 */
import { TokenType } from '../../grammar/token-type.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import { readAnPlusB } from '../syntax/an-plus-b.js';
import { Char, CharClass, skipAll, skipLong, startsIdent } from '../syntax/characters.js';
import { tokenize, TokenList } from '../syntax/token-list.js';
import type { Tokenizer } from '../syntax/tokenizer.js';
import { AttributeCondition, Condition } from './conditions.js';
import { MATCHERS, nthCondition } from './selector-builder.js';
import { NTH_PSEUDO_CLASS } from './selector-tokens.js';

const FORMULA = /[\w +-]{1,32}\)/y;

let formulaTokens: TokenList | undefined;

/** An identifier, or the name of a function without its parenthesis. */
export function plainName(tokenizer: Tokenizer, start: number): string | undefined {
  const { codes } = tokenizer;
  if (!startsIdent(codes, start)) return undefined;
  const end = skipLong(codes, start, CharClass.LITERAL);
  const next = codes[end];
  // Two hyphens and a `>` are a token of their own.
  if (
    next === Char.BACKSLASH ||
    next === Char.NUL ||
    (next === Char.GREATER && end === start + 2)
  ) {
    const isIdent = tokenizer.tokenAt(start) === TokenType.IDENT;
    return isIdent ? tokenizer.value(TokenType.IDENT) : undefined;
  }
  tokenizer.end = end;
  return tokenizer.text.slice(start, end);
}

/** An attribute selector without a namespace or a flag. */
export function plainAttribute(tokenizer: Tokenizer, open: number): Condition | undefined {
  const { codes, text } = tokenizer;
  const name = plainName(tokenizer, skipAll(codes, open + 1, CharClass.WHITESPACE));
  if (name === undefined) return undefined;
  let index = skipAll(codes, tokenizer.end, CharClass.WHITESPACE);
  let type: AttributeCondition['type'] | undefined = Condition.SAC_ATTRIBUTE_CONDITION;
  let value: string | null = null;
  if (codes[index] !== Char.RIGHT_BRACKET) {
    if (codes[index] !== Char.EQUALS) type = MATCHERS.get(text.charAt(index++));
    if (type === undefined || codes[index] !== Char.EQUALS) return undefined;
    const token = tokenizer.tokenAt(index + 1);
    if (token !== TokenType.IDENT && token !== TokenType.STRING) return undefined;
    value = tokenizer.value(token);
    index = skipAll(codes, tokenizer.end, CharClass.WHITESPACE);
    if (codes[index] !== Char.RIGHT_BRACKET) return undefined;
  }
  tokenizer.end = index + 1;
  return new AttributeCondition(type, '', name, value);
}

/** The argument of an `:nth-*()` that has a formula alone. */
export function plainNth(tokenizer: Tokenizer, name: string, open: number): Condition | undefined {
  FORMULA.lastIndex = open + 1;
  if (!NTH_PSEUDO_CLASS.test(name) || !FORMULA.test(tokenizer.text)) return undefined;
  tokenizer.end = FORMULA.lastIndex;
  const text = tokenizer.text.slice(open + 1, tokenizer.end - 1);
  const tokens = tokenize(text, DEFAULT_LIMITS, (formulaTokens ??= new TokenList()));
  const formula = readAnPlusB(tokens, 0, tokens.length);
  return formula && nthCondition(name, formula, null);
}
