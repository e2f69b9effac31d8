/** The conditions of `@container`: https://drafts.csswg.org/css-conditional-5/#container-rule */

import type { SourcePosition } from '../../core/errors.js';
import type { Limits } from '../../core/limits.js';
import type { ContainerCondition, ContainerQuery, FunctionTest } from '../../sac/queries.js';
import { tokenize } from '../../syntax/token-list.js';
import { isReservedIdent } from '../../values/keyword.js';
import { mayCountSiblings } from '../tree/siblings.js';
import { axesOfSizeTest, readStateTest, type Axis } from './container-features.js';
import { parseStyleQuery, propertiesReadBy, type StyleQuery } from './style-query.js';

/** What a container must offer to be asked: an axis that it is sized on, or a kind of state. */
export type ContainerNeed = Axis | 'scroll-state' | 'anchored';

/** One of the alternatives of a rule, with all that picks its container. */
export interface ContainerQuestion {
  readonly name: string | null;
  readonly needs: ReadonlySet<ContainerNeed>;
  /** Null if any container of that name will do. */
  readonly condition: ContainerCondition | null;
  /** What each function in the condition stands for. That of a state is its answer at rest. */
  readonly functions: ReadonlyMap<FunctionTest, StyleQuery | boolean>;
  /** Whether two containers with the same values may answer differently. */
  readonly readsElement: boolean;
  readonly position: SourcePosition;
}

/**
 * The alternatives that can hold; undefined if the rule is invalid. One that has anything unknown in
 * it has no container, whatever the rest of it says.
 */
export function containerQuestions(
  queries: readonly ContainerQuery[],
  position: SourcePosition,
  limits: Limits,
): ContainerQuestion[] | undefined {
  if (queries.some(({ name }) => name !== null && isReservedIdent(name))) return undefined;
  return queries.flatMap((query) => questionOf(query, position, limits) ?? []);
}

function questionOf(
  { name, condition, text }: ContainerQuery,
  position: SourcePosition,
  limits: Limits,
): ContainerQuestion | undefined {
  const needs = new Set<ContainerNeed>();
  const functions = new Map<FunctionTest, StyleQuery | boolean>();
  let readsElement = mayCountSiblings(text) || /inherit|unset/i.test(text);
  const isKnown = (test: ContainerCondition): boolean => {
    if ('conditions' in test) return test.conditions.every(isKnown);
    if (test.type === 'not') return isKnown(test.condition);
    if (test.type === 'unknown') return false;
    if (test.type !== 'function') {
      const axes = axesOfSizeTest(test);
      for (const axis of axes) needs.add(axis);
      return axes.length > 0;
    }
    if (test.name === 'scroll-state' || test.name === 'anchored') {
      const answer = readStateTest(tokenize(test.text, limits));
      needs.add(test.name);
      functions.set(test, answer ?? false);
      return answer !== undefined;
    }
    if (test.name !== 'style') return false;
    const query = parseStyleQuery(test.text, limits);
    functions.set(test, query);
    readsElement ||= propertiesReadBy(query) === undefined;
    return isKnownStyleQuery(query);
  };
  if (condition !== null && !isKnown(condition)) return undefined;
  readsElement ||= needs.size > 0;
  return { name, needs, condition, functions, readsElement, position };
}

function isKnownStyleQuery(query: StyleQuery): boolean {
  if ('conditions' in query) return query.conditions.every(isKnownStyleQuery);
  return query.type === 'not' ? isKnownStyleQuery(query.condition) : query.type !== 'unknown';
}
