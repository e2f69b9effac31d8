import type { IToken, TokenType as Terminal } from 'chevrotain';

export type { Terminal };

/** All that is needed of a token once its syntax is known. */
export interface TokenPlace {
  /** The index of the scanner's token that carries the value. */
  readonly index: number;
}

/** A token as the grammars see it. The scanner's tokens are turned into these, a prelude at a time. */
export interface GrammarToken extends IToken, TokenPlace {
  /** How many functions the token is inside. A closing parenthesis counts as inside. */
  readonly depth: number;
  /** Whether one of those is `:is()`, `:where()`, `:not()` or `:has()`. */
  readonly isInLogical: boolean;
}

export function grammarToken(
  tokenType: Terminal,
  index: number,
  depth = 0,
  isInLogical = false,
): GrammarToken {
  const tokenTypeIdx = tokenType.tokenTypeIdx ?? 0;
  return { image: '', startOffset: 0, tokenType, tokenTypeIdx, index, depth, isInLogical };
}
