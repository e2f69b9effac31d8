import type { Limits } from '../../core/limits.js';
import { parseValue } from '../../sac/parse-value.js';
import { LENGTH } from '../../values/length.js';
import { ANGLE, NUMBER, PERCENTAGE, RESOLUTION, TIME } from '../../values/numeric.js';
import { ValueReader } from '../../values/value-reader.js';
import type { ValueType } from '../../values/value-type.js';
import type { StyleData } from '../computed/style-data.js';
import { isRollback } from '../sheets/declaration.js';
import { countSiblings } from '../tree/siblings.js';
import type { StyleNode } from '../tree/style-node.js';
import { computeRegistered } from '../variables/registration.js';
import { resolverOf } from '../variables/resolver.js';
import type { Template } from '../variables/template.js';
import type { StyleFeature, StyleQuery, StyleRange } from './style-query.js';

type Substitute = (template: Template) => string | undefined;

/** Whether a query holds for an element whose style has been computed; undefined is unknown. */
export function matchesStyleQuery(
  query: StyleQuery,
  node: StyleNode,
  style: StyleData = node.data,
): boolean | undefined {
  const substitute: Substitute = (template) => resolverOf(node, style).substitute(template);
  const counted: Substitute = (template) => {
    const text = substitute(template);
    return text && countSiblings(text, node, style.environment.limits);
  };
  switch (query.type) {
    case 'and':
    case 'or': {
      const truths = query.conditions.map((each) => matchesStyleQuery(each, node, style));
      const decisive = query.type === 'or';
      if (truths.includes(decisive)) return decisive;
      return truths.includes(undefined) ? undefined : !decisive;
    }
    case 'not': {
      const truth = matchesStyleQuery(query.condition, node, style);
      return truth === undefined ? undefined : !truth;
    }
    case 'feature':
      return hasFeature(
        query,
        style,
        style.environment.registry.get(query.name)?.type ? counted : substitute,
      );
    case 'range':
      return isInRange(query, style, counted);
    case 'unknown':
      return undefined;
  }
}

const CONTEXT = { mode: 'standard', baseUrl: undefined } as const;

function hasFeature(
  { name, keyword, value }: StyleFeature,
  style: StyleData,
  substitute: Substitute,
): boolean {
  const actual = style.variable(name);
  const registered = style.environment.registry.get(name);
  if (value === null) return actual !== registered?.initial;
  if (isRollback(keyword)) return false;
  if (keyword !== null) {
    const inherits = keyword === 'unset' ? (registered?.inherits ?? true) : keyword === 'inherit';
    return actual === (inherits ? style.parent?.variable(name) : registered?.initial);
  }
  const text = substitute(value);
  if (text === undefined || actual === undefined) return false;
  return actual === (registered ? computeRegistered(registered, text, CONTEXT, style) : text);
}

function isInRange(range: StyleRange, style: StyleData, substitute: Substitute): boolean {
  const { limits } = style.environment;
  const sizes = range.operands.map((each) => measure(substitute(each) ?? '', style, limits));
  return range.operators.every((operator, index) => {
    const [left, right] = [sizes[index], sizes[index + 1]];
    if (left === undefined || right === undefined || left.type !== right.type) return false;
    if (left.value === right.value) return operator.endsWith('=');
    return operator.startsWith(left.value < right.value ? '<' : '>');
  });
}

function measure(
  text: string,
  style: StyleData,
  limits: Limits,
): { type: unknown; value: number } | undefined {
  const reader = new ValueReader(parseValue(text, limits) ?? null, CONTEXT);
  const types: ValueType<unknown, number, unknown>[] = [
    NUMBER,
    LENGTH,
    PERCENTAGE,
    ANGLE,
    TIME,
    RESOLUTION,
  ];
  for (const type of types) {
    const specified = reader.parseAll(type);
    if (specified !== undefined) return { type, value: type.compute(specified, style, 0) };
  }
  return undefined;
}
