import { MatchContext } from '../selectors/match-context.js';
import { matchesGroup } from '../selectors/match.js';
import type { ScopeRule } from '../sheets/style-sheet.js';
import type { StyleNode } from '../tree/style-node.js';

/** https://drafts.csswg.org/css-cascade-6/#scoped-styles */
export interface Scope {
  readonly rule: ScopeRule;
  readonly outer: Scope | null;
  /** The root of a rule that names none: the parent of its sheet's element, or else the root. */
  readonly implicitRoot: StyleNode | null;
}

/** A context for each scoping root whose scope holds the node, the nearest first. */
export function activations(
  scope: Scope,
  node: StyleNode,
  unscoped: MatchContext,
): readonly MatchContext[] {
  const memo = unscoped.memo<readonly MatchContext[]>(scope);
  const unknown: StyleNode[] = [];
  let active: readonly MatchContext[] | undefined;
  for (let at: StyleNode | null = node; at !== null; at = at.parent) {
    active = memo.get(at);
    if (active !== undefined) break;
    unknown.push(at);
  }
  active ??= [];
  for (const at of unknown.reverse()) {
    active = activate(scope, at, active, unscoped);
    memo.set(at, active);
  }
  return active;
}

function activate(
  { rule: { root, limit }, outer, implicitRoot }: Scope,
  node: StyleNode,
  above: readonly MatchContext[],
  unscoped: MatchContext,
): readonly MatchContext[] {
  const outerContexts = outer === null ? [unscoped] : activations(outer, node, unscoped);
  if (outerContexts.length === 0) return outerContexts;
  const isRoot =
    root === null
      ? node === implicitRoot || (implicitRoot === null && node.isRoot)
      : outerContexts.some((context) => matchesGroup(root, node, context));
  unscoped.budget.spend(1 + above.length);
  // A root above all the outer scopes that hold the node is outside them.
  const within = outerContexts.at(-1)?.scopingRoot === node ? [] : above;
  const active = isRoot ? [new MatchContext(unscoped.budget, node), ...within] : within;
  return limit === null ? active : active.filter((context) => !matchesGroup(limit, node, context));
}
