/** `style()`, of both `@container` and `if()`: https://drafts.csswg.org/css-conditional-5/#style-container */

import { TokenType } from '../../../grammar/token-type.js';
import type { Limits } from '../../core/limits.js';
import type { ConditionTree } from '../../sac/queries.js';
import { conditionSyntax } from '../../sac/query-syntax.js';
import { valueEnd } from '../../sac/read-declaration.js';
import { buildTree } from '../../sac/read-queries.js';
import { operatorAt } from '../../sac/read-units.js';
import { tokenize, type TokenList } from '../../syntax/token-list.js';
import { wideKeywordOfText, type WideKeyword } from '../sheets/declaration.js';
import { customPropertyAt, readValueTemplate, type Template } from '../variables/template.js';

/** `--a` alone, `--a: inherit`, or `--a: 1`. */
export interface StyleFeature {
  readonly type: 'feature';
  readonly name: string;
  readonly keyword: WideKeyword | null;
  readonly value: Template | null;
}

/** `--a > 1` or `1 < --a <= 2`. An operand that is only a name stands for a `var()`. */
export interface StyleRange {
  readonly type: 'range';
  readonly operands: readonly Template[];
  /** Each stands between two operands. */
  readonly operators: readonly string[];
}

export type StyleQuery = ConditionTree<StyleFeature | StyleRange>;

/** Parses the whole of `style(…)`. What makes no sense in it is unknown, and not invalid. */
export function parseStyleQuery(text: string, limits: Limits): StyleQuery {
  return readStyleQuery(tokenize(text, limits), 0) ?? { type: 'unknown', text };
}

/** Reads the `style()` that opens at an index, if it makes sense. */
export function readStyleQuery(tokens: TokenList, open: number): StyleQuery | undefined {
  const syntax = conditionSyntax(tokens, open + 1, tokens.closer(open));
  return syntax ? buildTree(tokens, syntax, readEnclosed) : readStyleTest(tokens, open);
}

/** The custom properties that a query reads; undefined if it may read others, or attributes. */
export function propertiesReadBy(query: StyleQuery): string[] | undefined {
  switch (query.type) {
    case 'and':
    case 'or':
      return joined(query.conditions.map(propertiesReadBy));
    case 'not':
      return propertiesReadBy(query.condition);
    case 'feature':
      return joined([[query.name], propertiesIn(query.value ?? [])]);
    case 'range':
      return joined(query.operands.map(propertiesIn));
    case 'unknown':
      return [];
  }
}

function propertiesIn(template: Template): string[] | undefined {
  const namesOf = (part: Template[number]): string[] | undefined => {
    if (typeof part === 'string') return [];
    if (part.kind !== 'var') return undefined;
    return joined([[part.name], propertiesIn(part.fallback ?? [])]);
  };
  return joined(template.map(namesOf));
}

function joined(lists: readonly (string[] | undefined)[]): string[] | undefined {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

function readEnclosed(tokens: TokenList, open: number): StyleFeature | StyleRange | undefined {
  return tokens.type(open) === TokenType.LEFT_PAREN ? readStyleTest(tokens, open) : undefined;
}

function readStyleTest(tokens: TokenList, open: number): StyleFeature | StyleRange | undefined {
  const [from, to] = [open + 1, tokens.closer(open)];
  const name = customPropertyAt(tokens, from);
  if (name === undefined || (from + 1 < to && tokens.type(from + 1) !== TokenType.COLON))
    return readRange(tokens, from, to);
  if (from + 1 === to) return { type: 'feature', name, keyword: null, value: null };
  const end = valueEnd(tokens, from + 2, to);
  const value = readValueTemplate(tokens, from + 2, end);
  const keyword = wideKeywordOfText(tokens.source(from + 2, end));
  return value && { type: 'feature', name, keyword, value };
}

function readRange(tokens: TokenList, from: number, to: number): StyleRange | undefined {
  const operands: (Template | undefined)[] = [];
  const operators: string[] = [];
  let start = from;
  for (let index = from; index < to; index = Math.max(start, tokens.after(index))) {
    const operator = tokens.type(index) === TokenType.DELIM ? operatorAt(tokens, index) : '';
    if (!/^[<=>]/.test(operator)) continue;
    operands.push(readOperand(tokens, start, index));
    operators.push(operator);
    start = index + operator.length;
  }
  if (!formsRange(operators)) return undefined;
  operands.push(readOperand(tokens, start, to));
  return operands.every((operand) => operand !== undefined)
    ? { type: 'range', operands, operators }
    : undefined;
}

/** Chromium lets two comparisons share an operand if they are the same, or neighbours in this list. */
function formsRange(operators: readonly string[]): boolean {
  const places = operators.map((operator) => ['=', '<', '<=', '>', '>='].indexOf(operator));
  return places.length === 1 || (places.length === 2 && Math.abs(places[0] - places[1]) <= 1);
}

function readOperand(tokens: TokenList, from: number, to: number): Template | undefined {
  const name = from + 1 === to ? customPropertyAt(tokens, from) : undefined;
  if (name !== undefined) return [{ kind: 'var', name, type: null, fallback: null }];
  return from < to ? readValueTemplate(tokens, from, to) : undefined;
}
