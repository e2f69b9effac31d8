import type { ConditionTree } from '../../sac/queries.js';

/** Conditions have a third value, for what a browser does not understand. */
export type Truth = boolean | undefined;

/** https://drafts.csswg.org/mediaqueries-4/#evaluating */
export function truthOf<Test>(tree: ConditionTree<Test>, answer: (test: Test) => Truth): Truth {
  const node = tree as ConditionTree<{ readonly type: 'test' }>;
  const inner = (each: unknown): Truth => truthOf(each as ConditionTree<Test>, answer);
  switch (node.type) {
    case 'and':
    case 'or':
      return combineTruths(node.conditions.map(inner), node.type === 'or');
    case 'not': {
      const truth = inner(node.condition);
      return truth === undefined ? undefined : !truth;
    }
    case 'unknown':
      return undefined;
    default:
      return answer(tree as Test);
  }
}

/** One `decisive` truth settles the matter: true for `or`, false for `and`. */
export function combineTruths(truths: readonly Truth[], decisive: boolean): Truth {
  if (truths.includes(decisive)) return decisive;
  return truths.includes(undefined) ? undefined : !decisive;
}
