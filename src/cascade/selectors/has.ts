import type { StyleNode } from '../tree/style-node.js';
import type { Combinator, Compound, SelectorGroup, Test } from './compiled.js';
import { CHECKPOINT_INTERVAL, type MatchContext } from './match-context.js';
import { matchesCompound } from './match.js';

/** A relative selector is matched rightwards from its anchor, against the usual direction. */
interface Step {
  readonly combinator: Combinator;
  readonly compound: Compound;
  readonly next: Step | null;
}

/** https://drafts.csswg.org/selectors-4/#relational */
export function hasTest(group: SelectorGroup): Test {
  const firstSteps = group.selectors.map(({ subject }) => stepsTowards(subject));
  return {
    input: { kind: 'has', group },
    // Only `&` can bring one `:has()` into another, and there it matches nothing.
    matches: (node, context) =>
      !context.isInsideHas && firstSteps.some((step) => reaches(step, node, context.insideHas)),
  };
}

/** The leftmost compound is the anchor, and is no step. */
function stepsTowards(subject: Compound): Step | null {
  let next: Step | null = null;
  for (let compound = subject; compound.left !== null; compound = compound.left) {
    next = { combinator: compound.combinator, compound, next };
  }
  return next;
}

/** Whether the steps from `step` on can be taken from `node`. */
function reaches(step: Step | null, node: StyleNode, context: MatchContext): boolean {
  if (step === null) return true;
  switch (step.combinator) {
    case 'next-sibling': {
      const sibling = node.nextSibling;
      return sibling !== null && fits(step, sibling, context);
    }
    case 'later-sibling':
      return someLaterSiblingFits(step, node, context);
    default:
      return someBelowFits(step, node, context);
  }
}

function fits(step: Step, node: StyleNode, context: MatchContext): boolean {
  return matchesCompound(step.compound, node, context) && reaches(step.next, node, context);
}

function someBelowFits(step: Step, node: StyleNode, context: MatchContext): boolean {
  if (node.children.length === 0) return false;
  const memo = context.memo<boolean>(step);
  const known = memo.get(node);
  if (known !== undefined) return known;
  const deep = step.combinator === 'descendant';
  let found = false;
  for (const child of node.children) {
    found = fits(step, child, context) || (deep && someBelowFits(step, child, context));
    if (found) break;
  }
  memo.set(node, found);
  return found;
}

function someLaterSiblingFits(step: Step, node: StyleNode, context: MatchContext): boolean {
  const memo = context.memo<boolean>(step);
  const checkpoints: StyleNode[] = [];
  let found = false;
  for (let next = node.nextSibling; next !== null && !found; next = next.nextSibling) {
    if (next.index % CHECKPOINT_INTERVAL === 0) {
      const known = memo.get(next);
      if (known !== undefined) {
        found = known;
        break;
      }
      checkpoints.push(next);
    }
    found = fits(step, next, context);
  }
  for (const checkpoint of checkpoints) memo.set(checkpoint, found);
  return found;
}
