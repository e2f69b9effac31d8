/** The prelude of `@function`: https://drafts.csswg.org/css-mixins-1/#function-preamble */

import { TokenType } from '../../../grammar/token-type.js';
import { DEFAULT_LIMITS } from '../../core/limits.js';
import { valueFault } from '../../sac/read-declaration.js';
import { readUnits } from '../../sac/read-units.js';
import type { TokenList } from '../../syntax/token-list.js';
import { parseSyntax } from '../../values/registered-syntax.js';
import { countSiblings } from '../tree/siblings.js';
import { asSyntax } from '../variables/attribute-type.js';
import type { SyntaxType } from '../variables/registration.js';
import {
  customPropertyAt,
  hasReferences,
  readValueTemplate,
  type Template,
} from '../variables/template.js';
import { wideKeywordOfText } from './declaration.js';

export interface FunctionParameter {
  readonly name: string;
  readonly type: SyntaxType;
  /** Its default. */
  readonly fallback: Template | null;
}

export interface FunctionSignature {
  readonly name: string;
  readonly parameters: readonly FunctionParameter[];
  /** The type of each parameter, which holds for a local of the same name too. */
  readonly types: ReadonlyMap<string, SyntaxType>;
  readonly returns: SyntaxType;
}

/** Reads from the function token at `open` to the end; undefined if that is malformed. */
export function readSignature(tokens: TokenList, open: number): FunctionSignature | undefined {
  const close = tokens.closer(open);
  if (tokens.hasFault(open, tokens.length)) return undefined;
  const ranges = close === open + 1 ? [] : tokens.splitAtCommas(open + 1, close);
  const parameters = ranges.map((range) => readParameter(tokens, ...range));
  const returns = readReturnType(tokens, close + 1);
  if (returns === undefined || !parameters.every((each) => each !== undefined)) return undefined;
  // Chromium lets two parameters have one name, and then the first counts.
  const types = new Map(parameters.toReversed().map(({ name, type }) => [name, type]));
  return { name: tokens.value(open), parameters, types, returns };
}

function readReturnType(tokens: TokenList, from: number): SyntaxType | undefined {
  if (from === tokens.length) return null;
  return tokens.isKeyword(from, 'returns') ? readType(tokens, from + 1, tokens.length) : undefined;
}

function readParameter(tokens: TokenList, from: number, to: number): FunctionParameter | undefined {
  const name = customPropertyAt(tokens, from);
  if (name === undefined) return undefined;
  const colon = tokens.nextOf(TokenType.COLON, from, to);
  const type = colon === from + 1 ? null : readType(tokens, from + 1, colon);
  if (type === undefined) return undefined;
  if (colon === to) return { name, type, fallback: null };
  // Even `type(*)` takes no CSS-wide keyword as its default.
  if (colon > from + 1 && wideKeywordOfText(tokens.source(colon + 1, to))) return undefined;
  if (!mayBeOfType(tokens, colon + 1, to, type)) return undefined;
  return { name, type, fallback: readValueTemplate(tokens, colon + 1, to) ?? null };
}

/** Anything but a single component, such as `<length>+`, must be wrapped in `type()`. */
function readType(tokens: TokenList, from: number, to: number): SyntaxType | undefined {
  const isWrapped =
    tokens.type(from) === TokenType.FUNCTION &&
    tokens.lowerCaseValue(from) === 'type' &&
    tokens.after(from) === to;
  const text = isWrapped ? tokens.source(from + 1, to - 1) : tokens.source(from, to);
  const syntax = isWrapped || !/[|*]/.test(text) ? parseSyntax(text) : undefined;
  return syntax === 'universal' ? null : syntax;
}

function mayBeOfType(tokens: TokenList, from: number, to: number, type: SyntaxType): boolean {
  if (valueFault(tokens, from, to) !== undefined) return false;
  if (type === null || hasReferences(readUnits(tokens, from, to))) return true;
  const text = countSiblings(tokens.source(from, to), null, DEFAULT_LIMITS);
  return asSyntax(text, type, DEFAULT_LIMITS) !== undefined;
}
