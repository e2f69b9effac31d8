import { createToken, type IParserConfig } from 'chevrotain';
import type { Terminal } from './grammar-token.js';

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
