import { TokenType } from '../../grammar/token-type.js';
import type { TokenList } from './token-list.js';
import { decode, TokenFlag } from './token-values.js';

/** How the inside of a block is to be read. */
export enum Contents {
  /** Rules, between which `<!--` and `-->` mean nothing. */
  SHEET,
  RULES,
  /** Declarations and at-rules, as in `@font-face` or a `style` attribute. */
  DECLARATIONS,
  /** Declarations and rules, as in a style rule. */
  MIXED,
  /** Not at all: the block is dropped. */
  SKIPPED,
  /** As text, which goes to `wholeRule` with its prelude. */
  TEXT,
}

/** Receives each construct as it completes. The tokens are valid only during the call. */
export interface StructureSink {
  comment(text: string): void;
  /** Whether the start of a very long comment will do for `comment`, so that it need not be held. */
  readonly abridgesComments?: boolean;
  /** The tokens are a name, a colon and the value. */
  declaration(tokens: TokenList): void;
  /** An at-rule without a block: its keyword and prelude, and its text, which ends in a semicolon. */
  statement(tokens: TokenList, text: string): void;
  /** The tokens are the keyword and the prelude. */
  atRule(tokens: TokenList): Contents;
  qualifiedRule(prelude: TokenList): Contents;
  /** The end of a block that was neither skipped nor read as text. */
  endBlock(): void;
  wholeRule(text: string): void;
  /** Tokens that are neither a declaration nor a rule. */
  invalid(tokens: TokenList, within: Contents): void;
  /** The input ended inside a block, a string, a URL or a comment. */
  unexpectedEnd(): void;
  readonly shortCuts?: ShortCuts;
}

/**
 * Ways for a sink to take a common construct straight from the characters at `start`, with no list of
 * tokens. It must end before `limit`, and nest at most {@link DEEPEST_SHORT_CUT} deep. If a method
 * takes one, it moves the tokenizer past it. If not, it has sent no event.
 */
export interface ShortCuts {
  plainDeclaration(start: number, limit: number): boolean;
  /** Takes the prelude and the `{` of a rule whose contents are `MIXED`. */
  plainRule(start: number, limit: number): boolean;
}

export const DEEPEST_SHORT_CUT = 10;

export function holdsDeclarations(contents: Contents): boolean {
  return contents === Contents.MIXED || contents === Contents.DECLARATIONS;
}

/** The most that two hyphens can take up, when both are escaped. */
const LONGEST_HYPHENS = 2 * '\\00002d\r\n'.length;

/** This is asked at every `{` of a value, so it must not decode the whole of a long name. */
export function startsCustomProperty(tokens: TokenList): boolean {
  if (tokens.type(0) !== TokenType.IDENT || tokens.type(1) !== TokenType.COLON) return false;
  const head = tokens.source(0, 1).slice(0, LONGEST_HYPHENS);
  return (tokens.has(0, TokenFlag.ENCODED) ? decode(head, false) : head).startsWith('--');
}
