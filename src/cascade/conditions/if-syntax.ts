/** https://drafts.csswg.org/css-values-5/#if-notation */

import { TokenType } from '../../../grammar/token-type.js';
import type { ConditionTree, MediaCondition } from '../../sac/queries.js';
import { conditionSyntax, isEnclosed, readFeature } from '../../sac/query-syntax.js';
import {
  buildTree,
  readDeclarationTest,
  readMediaTest,
  readSupportsCondition,
} from '../../sac/read-queries.js';
import type { TokenList } from '../../syntax/token-list.js';
import { supports } from '../sheets/supports.js';
import { readUntrimmedTemplate, type Template } from '../variables/template.js';
import {
  readStyleQuery,
  type StyleFeature,
  type StyleQuery,
  type StyleRange,
} from './style-query.js';

/** `media()`. Chromium takes an unknown condition in it for false, but not an unknown feature. */
interface MediaTest {
  readonly type: 'media';
  readonly condition: MediaCondition;
  readonly ifUnknown: false | undefined;
}

/** `else` or `supports()`, whose answers never change. */
interface SettledTest {
  readonly type: 'settled';
  readonly truth: boolean;
}

export type IfCondition = ConditionTree<StyleFeature | StyleRange | MediaTest | SettledTest>;

export interface IfBranch {
  readonly condition: IfCondition;
  /** Whether `attr()` stands in the condition, so that taking a branch tells of an attribute. */
  readonly readsAttribute: boolean;
  readonly value: Template;
}

export interface Conditional {
  readonly kind: 'if';
  readonly branches: readonly IfBranch[];
}

/** Reads the `if()` that opens at an index; undefined if it is malformed. */
export function readConditional(tokens: TokenList, open: number): Conditional | undefined {
  const close = tokens.closer(open);
  const branches: IfBranch[] = [];
  let from = open + 1;
  do {
    const end = tokens.nextOf(TokenType.SEMICOLON, from, close);
    const colon = tokens.nextOf(TokenType.COLON, from, end);
    const condition = colon < end ? readIfCondition(tokens, from, colon) : undefined;
    const value = condition && readUntrimmedTemplate(tokens, colon + 1, end);
    if (condition === undefined || value === undefined) return undefined;
    branches.push({
      condition,
      value,
      readsAttribute: /\battr\(/i.test(tokens.source(from, colon)),
    });
    from = end + 1;
  } while (from < close);
  return { kind: 'if', branches };
}

function readIfCondition(tokens: TokenList, from: number, to: number): IfCondition | undefined {
  if (from + 1 === to && tokens.isKeyword(from, 'else')) return { type: 'settled', truth: true };
  const syntax = conditionSyntax(tokens, from, to);
  if (syntax === undefined) return undefined;
  const spoiled = new Set<number>();
  const condition = buildTree(tokens, syntax, (_, open) => {
    const name = tokens.type(open) === TokenType.FUNCTION ? tokens.lowerCaseValue(open) : '';
    const read = TEST_READERS.get(name);
    const test = read?.(tokens, open);
    if (read && !test && runsPastCondition(tokens, open)) spoiled.add(open);
    return test;
  });
  return syntax.operands.some(({ index }) => spoiled.has(index)) ? undefined : condition;
}

type IfTestReader = (
  tokens: TokenList,
  open: number,
) => StyleQuery | MediaTest | SettledTest | undefined;

const TEST_READERS = new Map<string, IfTestReader>([
  ['style', (tokens, open) => readStyleQuery(tokens, open)],
  ['media', readMedia],
  ['supports', readSupports],
]);

function readMedia(tokens: TokenList, open: number): MediaTest | undefined {
  const syntax = conditionSyntax(tokens, open + 1, tokens.closer(open));
  const condition = syntax ? buildTree(tokens, syntax, readMediaTest) : readFeature(tokens, open);
  return condition && { type: 'media', condition, ifUnknown: syntax && false };
}

/** To Chromium, a bare declaration that it does not support is unknown rather than false. */
function readSupports(tokens: TokenList, open: number): SettledTest | undefined {
  const close = tokens.closer(open);
  const condition = readSupportsCondition(tokens, open + 1, close, new Map());
  if (condition !== undefined) return { type: 'settled', truth: supports(condition) };
  const declaration = readDeclarationTest(tokens, open + 1, close);
  return declaration && supports(declaration) ? { type: 'settled', truth: true } : undefined;
}

/** Whether a test holds a whole condition and then more, for which Chromium drops the declaration. */
function runsPastCondition(tokens: TokenList, open: number): boolean {
  const isNegated = tokens.isKeyword(open + 1, 'not');
  let index = open + (isNegated ? 2 : 1);
  if (!isEnclosed(tokens, index)) return false;
  index = tokens.after(index);
  const operator = tokens.isKeyword(index, 'or') ? 'or' : 'and';
  for (; !isNegated && tokens.isKeyword(index, operator); index = tokens.after(index + 1)) {
    if (!isEnclosed(tokens, index + 1)) return false;
  }
  return index < tokens.closer(open);
}
