import type { ConditionSyntax } from '../../grammar/conditions.js';
import { TokenType } from '../../grammar/token-type.js';
import { DEFAULT_LIMITS, type Limits } from '../core/limits.js';
import { tokenize, type TokenList } from '../syntax/token-list.js';
import { withinCallStack } from './call-stack.js';
import {
  type ConditionTree,
  type ContainerQuery,
  type DeclarationTest,
  type FeatureTest,
  type FunctionTest,
  type MediaQuery,
  type RangeTest,
  SACMediaList,
  type SelectorTest,
  type SupportsCondition,
} from './queries.js';
import {
  conditionSyntax,
  containerQuerySyntax,
  mediaQuerySyntax,
  readFeature,
} from './query-syntax.js';
import { propertyName, valueEnd, valueFault } from './read-declaration.js';
import { readSelectors } from './read-selectors.js';
import { readUnits } from './read-units.js';
import type { Namespaces } from './selector-tokens.js';

/** Reads the parentheses or function at `open` as a test, if it is one. */
type TestReader<Test> = (tokens: TokenList, open: number) => Test | undefined;

export function buildTree<Test>(
  tokens: TokenList,
  syntax: ConditionSyntax,
  readTest: TestReader<Test>,
): ConditionTree<Test> {
  const { operator, operands } = syntax;
  const conditions = operands.map(({ index }) => readEnclosed(tokens, index, readTest));
  if (operator === undefined) return conditions[0];
  const from = operands[0].index - (operator === 'not' ? 1 : 0);
  const text = tokens.source(from, tokens.after(operands[operands.length - 1].index));
  return operator === 'not'
    ? { type: operator, condition: conditions[0], text }
    : { type: operator, conditions, text };
}

function readEnclosed<Test>(
  tokens: TokenList,
  open: number,
  readTest: TestReader<Test>,
): ConditionTree<Test> {
  const close = tokens.closer(open);
  const inner =
    tokens.type(open) === TokenType.LEFT_PAREN && conditionSyntax(tokens, open + 1, close);
  if (inner) return withinCallStack(() => buildTree(tokens, inner, readTest));
  return readTest(tokens, open) ?? { type: 'unknown', text: tokens.source(open, close + 1) };
}

function readFunctionTest(tokens: TokenList, open: number): FunctionTest {
  const close = tokens.closer(open);
  return {
    type: 'function',
    name: tokens.lowerCaseValue(open),
    parameters: close > open + 1 ? readUnits(tokens, open + 1, close) : null,
    text: tokens.source(open, close + 1),
  };
}

const ALL: MediaQuery = { modifier: null, type: 'all', condition: null, text: 'all' };
const NOT_ALL: MediaQuery = { modifier: 'not', type: 'all', condition: null, text: 'not all' };

export function readMediaTest(
  tokens: TokenList,
  open: number,
): FeatureTest | RangeTest | undefined {
  return tokens.type(open) === TokenType.LEFT_PAREN ? readFeature(tokens, open) : undefined;
}

function readMediaQuery(tokens: TokenList, from: number, to: number): MediaQuery | undefined {
  const syntax = tokens.hasFault(from, to) ? undefined : mediaQuerySyntax(tokens, from, to);
  if (syntax === undefined) return undefined;
  const type = syntax.name ? tokens.lowerCaseValue(syntax.name.index) : 'all';
  if (type === 'layer') return undefined;
  const condition = syntax.condition ? buildTree(tokens, syntax.condition, readMediaTest) : null;
  return { modifier: syntax.modifier ?? null, type, condition, text: tokens.source(from, to) };
}

/** The media queries from `from` on. A malformed one goes to `onInvalid` and becomes `not all`. */
export function readMediaList(
  tokens: TokenList,
  from: number,
  onInvalid?: (text: string) => void,
): SACMediaList {
  if (from === tokens.length) return new SACMediaList([ALL]);
  const queries = tokens.splitAtCommas(from, tokens.length).map(([start, end]) => {
    const query = readMediaQuery(tokens, start, end);
    if (query === undefined) onInvalid?.(tokens.source(start, end));
    return query ?? NOT_ALL;
  });
  return new SACMediaList(queries);
}

export function parseMediaList(text: string, limits: Limits = DEFAULT_LIMITS): SACMediaList {
  return readMediaList(tokenize(text, limits), 0);
}

/** The declaration in a range of tokens, as a test of `@supports`. */
export function readDeclarationTest(
  tokens: TokenList,
  from: number,
  to: number,
): DeclarationTest | undefined {
  const isDeclaration =
    tokens.type(from) === TokenType.IDENT && tokens.type(from + 1) === TokenType.COLON;
  const end = valueEnd(tokens, from + 2, to);
  if (!isDeclaration || valueFault(tokens, from + 2, end) !== undefined) return undefined;
  return {
    type: 'declaration',
    name: propertyName(tokens, from),
    value: readUnits(tokens, from + 2, end),
    valueText: tokens.source(from + 2, end),
    text: `(${tokens.source(from, to)})`,
  };
}

function readSelectorTest(
  tokens: TokenList,
  open: number,
  namespaces: Namespaces,
): SelectorTest | undefined {
  const close = tokens.closer(open);
  const selectors = readSelectors(tokens, open + 1, close, {
    namespaces,
    anchor: 'none',
    isUnforgiving: true,
  });
  if (selectors?.getLength() !== 1) return undefined;
  return { type: 'selector', selectors, text: tokens.source(open, close + 1) };
}

/** https://drafts.csswg.org/css-conditional-4/#at-supports-ext */
export function readSupportsCondition(
  tokens: TokenList,
  from: number,
  to: number,
  namespaces: Namespaces,
): SupportsCondition | undefined {
  const syntax = tokens.hasFault(from, to) ? undefined : conditionSyntax(tokens, from, to);
  if (syntax === undefined) return undefined;
  return buildTree<DeclarationTest | SelectorTest | FunctionTest>(tokens, syntax, (_, open) => {
    if (tokens.type(open) === TokenType.LEFT_PAREN)
      return readDeclarationTest(tokens, open + 1, tokens.closer(open));
    const isSelector = tokens.lowerCaseValue(open) === 'selector';
    return isSelector ? readSelectorTest(tokens, open, namespaces) : readFunctionTest(tokens, open);
  });
}

function readContainerTest(
  tokens: TokenList,
  open: number,
): FeatureTest | RangeTest | FunctionTest | undefined {
  return tokens.type(open) === TokenType.LEFT_PAREN
    ? readFeature(tokens, open)
    : readFunctionTest(tokens, open);
}

/** https://drafts.csswg.org/css-conditional-5/#container-rule */
export function readContainerQueries(
  tokens: TokenList,
  from: number,
): ContainerQuery[] | undefined {
  if (tokens.hasFault(from, tokens.length)) return undefined;
  const queries: ContainerQuery[] = [];
  for (const [start, end] of tokens.splitAtCommas(from, tokens.length)) {
    const syntax = containerQuerySyntax(tokens, start, end);
    if (syntax === undefined || (syntax.name && tokens.isKeyword(syntax.name.index, 'none')))
      return undefined;
    queries.push({
      name: syntax.name ? tokens.value(syntax.name.index) : null,
      condition: syntax.condition ? buildTree(tokens, syntax.condition, readContainerTest) : null,
      text: tokens.source(start, end),
    });
  }
  return queries;
}
