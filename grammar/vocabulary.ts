import {
  createToken,
  type IParserConfig,
  type IToken,
  type TokenType as Terminal,
} from 'chevrotain';

export type { Terminal };

/** A token as the grammars see it. The scanner's tokens are turned into these, a prelude at a time. */
export interface GrammarToken extends IToken {
  /** The index of the scanner's token that carries the value. */
  index: number;
  /** How many functions the token is inside. A closing parenthesis counts as inside. */
  depth: number;
  /** Whether one of those is `:is()`, `:where()`, `:not()` or `:has()`. */
  isInLogical: boolean;
}

/** Makes a terminal for each name. The labels are what the documentation of the grammar shows. */
export function defineTerminals<Name extends string>(
  labels: Record<Name, string>,
): Record<Name, Terminal> {
  const entries = Object.entries<string>(labels).map(([name, label]) => [
    name,
    createToken({ name, label }),
  ]);
  return Object.fromEntries(entries) as Record<Name, Terminal>;
}

export function grammarToken(terminal: Terminal, index: number): GrammarToken {
  const tokenTypeIdx = terminal.tokenTypeIdx ?? 0;
  return {
    image: '',
    startOffset: 0,
    tokenType: terminal,
    tokenTypeIdx,
    index,
    depth: 0,
    isInLogical: false,
  };
}

const noMessage = (): string => '';

/** Callers word their own messages, and the tests validate the grammars, so neither costs time here. */
export const PARSER_CONFIG: IParserConfig = {
  skipValidations: true,
  errorMessageProvider: {
    buildMismatchTokenMessage: noMessage,
    buildNotAllInputParsedMessage: noMessage,
    buildNoViableAltMessage: noMessage,
    buildEarlyExitMessage: noMessage,
  },
};
