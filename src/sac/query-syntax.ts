import type {
  ConditionGrammar,
  ConditionSyntax,
  ConditionTerminals,
  QuerySyntax,
} from '../../grammar/conditions.js';
import {
  type GrammarToken,
  grammarToken,
  type Terminal,
  type TokenPlace,
} from '../../grammar/grammar-token.js';
import { loadGrammars } from '../../grammar/load.js';
import { TokenType } from '../../grammar/token-type.js';
import type { TokenList } from '../syntax/token-list.js';
import type { Comparison, FeatureTest, RangeTest } from './queries.js';
import { operatorAt, readUnits } from './read-units.js';

let sharedGrammar: ConditionGrammar | undefined;

function conditionGrammar(): ConditionGrammar {
  return (sharedGrammar ??= new (loadGrammars().ConditionGrammar)());
}

/** The grammar, loaded with one terminal for each component value in a range. */
function grammarAt(
  tokens: TokenList,
  from: number,
  to: number,
  rule?: 'container',
): ConditionGrammar {
  const grammar = conditionGrammar();
  const input: GrammarToken[] = [];
  for (let index = from; index < to; index = tokens.after(index)) {
    const terminal = terminalFor(tokens, index, grammar.terminals);
    // A container may have the name `only`, which is a keyword in media queries alone.
    const isName = rule === 'container' && terminal === grammar.terminals.Only;
    input.push(grammarToken(isName ? grammar.terminals.Name : terminal, index));
  }
  input.push(grammarToken(grammar.terminals.End, to));
  grammar.input = input;
  return grammar;
}

function terminalFor(tokens: TokenList, index: number, terminals: ConditionTerminals): Terminal {
  if (isEnclosed(tokens, index)) return terminals.Enclosed;
  if (tokens.type(index) !== TokenType.IDENT) return terminals.Invalid;
  switch (tokens.lowerCaseValue(index)) {
    case 'not':
      return terminals.Not;
    case 'and':
      return terminals.And;
    case 'or':
      return terminals.Or;
    case 'only':
      return terminals.Only;
    default:
      return terminals.Name;
  }
}

export function isEnclosed(tokens: TokenList, index: number): boolean {
  return tokens.type(index) === TokenType.LEFT_PAREN || tokens.type(index) === TokenType.FUNCTION;
}

const KEYWORDS = ['not', 'and', 'or', 'only'];

/** A short cut past the grammar for `(a)` and `(a) and (b)`. Undefined leaves the rest to it. */
function plainCondition(tokens: TokenList, index: number, to: number): ConditionSyntax | undefined {
  const operands: TokenPlace[] = [];
  while (index < to && isEnclosed(tokens, index)) {
    operands.push({ index });
    index = tokens.after(index);
    if (index === to) return { operator: operands.length > 1 ? 'and' : undefined, operands };
    if (!tokens.isKeyword(index++, 'and')) break;
  }
  return undefined;
}

/** The same for such a condition, a media type, or both. */
function plainMediaQuery(tokens: TokenList, from: number, to: number): QuerySyntax | undefined {
  const name = tokens.type(from) === TokenType.IDENT ? { index: from } : undefined;
  if (name) {
    if (KEYWORDS.includes(tokens.lowerCaseValue(from))) return undefined;
    if (from + 1 === to) return { name };
    if (!tokens.isKeyword(from + 1, 'and')) return undefined;
  }
  const condition = plainCondition(tokens, name ? from + 2 : from, to);
  return condition && { name, condition };
}

export function mediaQuerySyntax(
  tokens: TokenList,
  from: number,
  to: number,
): QuerySyntax | undefined {
  return plainMediaQuery(tokens, from, to) ?? grammarAt(tokens, from, to).mediaQuery();
}

export function containerQuerySyntax(
  tokens: TokenList,
  from: number,
  to: number,
): QuerySyntax | undefined {
  return grammarAt(tokens, from, to, 'container').containerQuery();
}

export function conditionSyntax(
  tokens: TokenList,
  from: number,
  to: number,
): ConditionSyntax | undefined {
  // Most parentheses hold a feature or a declaration, and the grammar is slow to say no.
  const mayFit = isEnclosed(tokens, from) || tokens.isKeyword(from, 'not');
  if (!mayFit) return undefined;
  return plainCondition(tokens, from, to) ?? grammarAt(tokens, from, to).wholeCondition();
}

const MIRRORED = new Map<string, Comparison['operator']>([
  ['<', '>'],
  ['<=', '>='],
  ['=', '='],
  ['>=', '<='],
  ['>', '<'],
]);

/** In a feature, each run of values between colons and comparisons is one operand. */
function featureTerminals(
  tokens: TokenList,
  from: number,
  to: number,
  terminals: ConditionTerminals,
): GrammarToken[] {
  const input: GrammarToken[] = [];
  for (let index = from; index < to; index = tokens.after(index)) {
    const operator = tokens.type(index) === TokenType.DELIM ? operatorAt(tokens, index) : '';
    if (MIRRORED.has(operator)) {
      input.push(grammarToken(terminals.Comparison, index));
      index += operator.length - 1;
    } else if (tokens.type(index) === TokenType.COLON) {
      input.push(grammarToken(terminals.Colon, index));
    } else if (input.at(-1)?.tokenType !== terminals.Operand) {
      input.push(grammarToken(terminals.Operand, index));
    }
  }
  input.push(grammarToken(terminals.End, to));
  return input;
}

/** A short cut past the grammar for `(name)`, and for `(name: value)` with a value of one token. */
function plainFeature(tokens: TokenList, open: number): FeatureTest | undefined {
  const close = tokens.closer(open);
  if (tokens.type(open + 1) !== TokenType.IDENT) return undefined;
  const hasValue = close > open + 2;
  if (hasValue) {
    const type = tokens.type(open + 3);
    const isWord =
      type === TokenType.IDENT || type === TokenType.NUMBER || type === TokenType.DIMENSION;
    if (!isWord || close !== open + 4 || tokens.type(open + 2) !== TokenType.COLON)
      return undefined;
  }
  return {
    type: 'feature',
    name: tokens.lowerCaseValue(open + 1),
    value: hasValue ? readUnits(tokens, open + 3, close) : null,
    text: tokens.source(open, close + 1),
  };
}

/** The feature in the parentheses at `open`: https://drafts.csswg.org/mediaqueries-4/#mq-features */
export function readFeature(tokens: TokenList, open: number): FeatureTest | RangeTest | undefined {
  return plainFeature(tokens, open) ?? parseFeature(tokens, open);
}

function parseFeature(tokens: TokenList, open: number): FeatureTest | RangeTest | undefined {
  const grammar = conditionGrammar();
  const input = featureTerminals(tokens, open + 1, tokens.closer(open), grammar.terminals);
  grammar.input = input;
  const syntax = grammar.feature();
  if (syntax === undefined) return undefined;

  const text = tokens.source(open, tokens.after(open));
  const values = syntax.operands.map((operand, position) =>
    readUnits(tokens, operand.index, input[position * 2 + 1].index),
  );
  const isName = values.map((value) => value.isIdent() && value.next === null);
  const namePosition = values.length === 3 || (syntax.comparisons.length > 0 && !isName[0]) ? 1 : 0;
  if (!isName[namePosition]) return undefined;
  const name = tokens.lowerCaseValue(syntax.operands[namePosition].index);
  if (syntax.comparisons.length === 0)
    return { type: 'feature', name, value: values.at(1) ?? null, text };

  const operators = syntax.comparisons.map(({ index }) => operatorAt(tokens, index));
  const [first, second] = operators;
  if (operators.length === 2 && (first[0] !== second[0] || first === '=')) return undefined;
  const comparisons = operators.map((operator, position) =>
    position < namePosition
      ? { operator: mirror(operator), value: values[position] }
      : { operator: operator as Comparison['operator'], value: values[position + 1] },
  );
  return { type: 'range', name, comparisons, text };
}

function mirror(operator: string): Comparison['operator'] {
  return MIRRORED.get(operator) ?? '=';
}
