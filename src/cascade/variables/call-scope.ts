/** What `var()` finds inside a custom function: https://drafts.csswg.org/css-mixins-1/#evaluating-custom-functions */

import type { WideKeyword } from '../sheets/declaration.js';
import type { FunctionRule } from '../sheets/function-rule.js';
import type { ElementSources } from './element-sources.js';
import type { Substitution, SubstitutionTask } from './substitute.js';

/** The names of one call, which hide those of its callers and of the element. */
export interface Locals {
  readonly rule: FunctionRule;
  /** The values of its parameters. */
  readonly given: ReadonlyMap<string, string | undefined>;
  readonly declared: ReadonlyMap<string, SubstitutionTask>;
  readonly outer: Locals | null;
}

/** A call that is under way. As in Chromium, it is so while its arguments are substituted. */
export interface OpenCall {
  readonly rule: FunctionRule;
  readonly task: SubstitutionTask;
  readonly outer: OpenCall | null;
}

/** Where among calls a value is substituted. */
export interface CallScope {
  readonly locals: Locals | null;
  readonly call: OpenCall | null;
}

export const OUTSIDE_CALLS: CallScope = { locals: null, call: null };

export function* variableIn(
  innermost: Locals | null,
  name: string,
  sources: ElementSources,
): Substitution {
  for (let locals = innermost; locals !== null; locals = locals.outer) {
    sources.spend(1);
    const task = locals.declared.get(name);
    if (task !== undefined) return yield task;
    if (locals.given.has(name)) return locals.given.get(name);
  }
  return yield name;
}

/** In a function, `initial` is the argument, `inherit` is the caller's value, and the rest are invalid. */
export function* localByKeyword(
  locals: Locals,
  name: string,
  keyword: WideKeyword,
  sources: ElementSources,
): Substitution {
  if (keyword === 'inherit') return yield* variableIn(locals.outer, name, sources);
  return keyword === 'initial' ? locals.given.get(name) : undefined;
}
