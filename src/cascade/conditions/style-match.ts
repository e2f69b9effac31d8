/** Whether a style query or a condition of `if()` holds. */

import { parseValue } from '../../sac/parse-value.js';
import { LENGTH } from '../../values/length.js';
import { ANGLE, NUMBER, PERCENTAGE, RESOLUTION, TIME } from '../../values/numeric.js';
import { ValueReader } from '../../values/value-reader.js';
import type { ValueType } from '../../values/value-type.js';
import type { StyleData } from '../computed/style-data.js';
import { matchesMediaCondition } from '../rules/media.js';
import type { StyleNode } from '../tree/style-node.js';
import {
  localByKeyword,
  OUTSIDE_CALLS,
  variableIn,
  type CallScope,
} from '../variables/call-scope.js';
import type { ElementSources } from '../variables/element-sources.js';
import type { SyntaxType } from '../variables/registration.js';
import { resolverOf } from '../variables/resolver.js';
import { STEPS_OF_A_CHARACTER, substitution, type Asking } from '../variables/substitute.js';
import type { Template } from '../variables/template.js';
import type { IfCondition } from './if-syntax.js';
import type { StyleFeature, StyleQuery, StyleRange } from './style-query.js';
import type { Truth } from './truth.js';

/** Whether the query of an `@container` holds for a container whose style has been computed. */
export function matchesStyleQuery(
  query: StyleQuery,
  node: StyleNode,
  style: StyleData = node.data,
): Truth {
  const resolver = resolverOf(node, style);
  resolver.isContainer = true;
  return resolver.answer(new ConditionJudge(resolver, OUTSIDE_CALLS).truthOf(query));
}

/** An operand of a range, in the canonical unit of its type. */
interface Magnitude {
  readonly type: ValueType<unknown, number, unknown>;
  readonly value: number;
}

const STEPS_OF_A_TEST = 20;

/** Chromium compares all numbers as precisely as it lays out. */
const TOLERANCE = 1 / 64;

/** Reads no more than the answer needs, because what it reads may close a cycle. */
export class ConditionJudge {
  readonly #sources: ElementSources;
  readonly #scope: CallScope;

  constructor(sources: ElementSources, scope: CallScope) {
    this.#sources = sources;
    this.#scope = scope;
    sources.startCounting();
  }

  *truthOf(condition: IfCondition): Asking<Truth> {
    this.#sources.spend(STEPS_OF_A_TEST);
    switch (condition.type) {
      case 'and':
      case 'or':
        return yield* this.#junction(condition.conditions, condition.type === 'or');
      case 'not': {
        const truth = yield* this.truthOf(condition.condition);
        return truth === undefined ? undefined : !truth;
      }
      case 'feature':
        return yield* this.#hasFeature(condition);
      case 'range':
        return yield* this.#isInRange(condition);
      case 'media':
        this.#sources.spend(condition.condition.text.length);
        return (
          matchesMediaCondition(condition.condition, this.#sources.device) ?? condition.ifUnknown
        );
      case 'settled':
        return condition.truth;
      case 'unknown':
        return undefined;
    }
  }

  *#junction(conditions: readonly IfCondition[], decisive: boolean): Asking<Truth> {
    let isUnknown = false;
    for (const condition of conditions) {
      const truth = yield* this.truthOf(condition);
      if (truth === decisive) return decisive;
      isUnknown ||= truth === undefined;
    }
    return isUnknown ? undefined : !decisive;
  }

  *#hasFeature({ name, keyword, value }: StyleFeature): Asking<boolean> {
    const sources = this.#sources;
    const { locals } = this.#scope;
    const actual = yield* variableIn(locals, name, sources);
    if (sources.isInCycle || keyword === 'revert' || keyword === 'revert-layer') return false;
    // `if()` asks whether there is a value, and `@container` whether it is not the initial one.
    if (value === null)
      return actual !== (sources.isContainer ? sources.valueByKeyword(name, 'initial') : undefined);
    if (keyword !== null) {
      if (locals !== null)
        return actual === (yield* localByKeyword(locals, name, keyword, sources));
      return (
        actual === sources.valueByKeyword(name, keyword === 'revert-rule' ? 'initial' : keyword)
      );
    }
    const text = yield* substitution(value, sources, this.#scope);
    // To a container, a value that cannot be substituted equals one that is missing.
    if (text === undefined || actual === undefined) return sources.isContainer && text === actual;
    sources.spend(text.length);
    return actual === sources.computeAs(this.#typeOf(name), text);
  }

  #typeOf(name: string): SyntaxType {
    for (let { locals } = this.#scope; locals !== null; locals = locals.outer) {
      this.#sources.spend(1);
      const type = locals.rule.types.get(name);
      if (type !== undefined) return type;
    }
    return this.#sources.style.environment.registry.get(name)?.type ?? null;
  }

  /** Chromium starts from the second operand, and compares it with the one on each side. */
  *#isInRange({ operands, operators }: StyleRange): Asking<boolean> {
    const middle = yield* this.#measure(operands[1]);
    const left = middle && (yield* this.#measure(operands[0]));
    if (middle === undefined || left === undefined) return false;
    const mirrored = operators[0].replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
    if (operands.length === 2) return compares(middle, mirrored, left);
    const right = yield* this.#measure(operands[2]);
    return (
      right !== undefined &&
      compares(middle, mirrored, left) &&
      compares(middle, operators[1], right)
    );
  }

  *#measure(operand: Template): Asking<Magnitude | undefined> {
    const sources = this.#sources;
    const text = (yield* substitution(operand, sources, this.#scope)) ?? '';
    sources.spend(STEPS_OF_A_TEST + STEPS_OF_A_CHARACTER * text.length);
    const units = parseValue(sources.withSiblingsCounted(text), sources.limits) ?? null;
    const reader = new ValueReader(units, { mode: 'standard', baseUrl: undefined });
    const types: Magnitude['type'][] = [NUMBER, LENGTH, PERCENTAGE, ANGLE, TIME, RESOLUTION];
    for (const type of types) {
      const specified = reader.parseAll(type);
      if (specified !== undefined)
        return { type, value: type.compute(specified, sources.units, 0) };
    }
    return undefined;
  }
}

function compares(subject: Magnitude, operator: string, bound: Magnitude): boolean {
  const isLength = ({ type, value }: Magnitude): boolean =>
    type === LENGTH || (type === NUMBER && value === 0);
  if (subject.type !== bound.type && !(isLength(subject) && isLength(bound))) return false;
  // Chromium applies a rule of media features here, by which everything is above a negative bound.
  if (bound.value < 0) return operator.startsWith('>');
  const difference = subject.value - bound.value;
  if (operator.endsWith('=') && Math.abs(difference) <= TOLERANCE) return true;
  return operator.startsWith('<') ? difference < 0 : operator.startsWith('>') && difference > 0;
}
