import { DEFAULT_LIMITS, type Limits } from '../core/limits.js';
import { tokenize, TokenList } from '../syntax/token-list.js';
import type { LexicalUnit } from './lexical-unit.js';
import { readUnits } from './read-units.js';

const scratch = /* @__PURE__ */ new TokenList();

/**
 * The whole of `text` as component values: `SAC_EMPTY` if it has none, and undefined if it has a
 * bad string, a bad URL or an unmatched closer.
 */
export function parseValue(text: string, limits: Limits = DEFAULT_LIMITS): LexicalUnit | undefined {
  const tokens = tokenize(text, limits, scratch);
  return tokens.lastFault < 0 ? readUnits(tokens, 0, tokens.length) : undefined;
}
