import type { StyleNode } from '../tree/style-node.js';
import type { Compound, SelectorGroup } from './compiled.js';
import { CHECKPOINT_INTERVAL, type MatchContext } from './match-context.js';

/** A failure says which other candidates would fail too, so that hopeless searches are cut off. */
const MATCHES = 0;
const FAILS_HERE = 1;
const FAILS_FOR_SIBLINGS = 2;
const FAILS_FOR_ANCESTORS = 3;

export function matchesGroup(
  group: SelectorGroup,
  node: StyleNode,
  context: MatchContext,
): boolean {
  for (const selector of group.selectors) {
    if (matchFrom(selector.subject, node, context) === MATCHES) return true;
  }
  return false;
}

export function matchesComplex(subject: Compound, node: StyleNode, context: MatchContext): boolean {
  return matchFrom(subject, node, context) === MATCHES;
}

export function matchesCompound(
  compound: Compound,
  node: StyleNode,
  context: MatchContext,
): boolean {
  const { tests, classes } = compound;
  context.budget.spend(1 + tests.length + classes.length * node.classes.length);
  if (!matchesNames(compound, node)) return false;
  for (let index = 0; index < tests.length; index++) {
    if (!tests[index].matches(node, context)) return false;
  }
  return true;
}

function matchesNames(compound: Compound, node: StyleNode): boolean {
  const { localName, namespaceURI, id, classes } = compound;
  if (localName !== null && localName !== node.localName) return false;
  if (id !== null && id !== node.id) return false;
  for (let index = 0; index < classes.length; index++) {
    if (!node.classes.includes(classes[index])) return false;
  }
  return namespaceURI === null || namespaceURI === (node.namespaceURI ?? '');
}

function matchFrom(first: Compound, start: StyleNode, context: MatchContext): number {
  let compound = first;
  let node = start;
  // Once the match has moved to the parent, any sibling of `start` would fail in the same way.
  let leastFailure = FAILS_HERE;
  while (matchesCompound(compound, node, context)) {
    const { left, combinator } = compound;
    if (left === null) return MATCHES;
    const upwards = combinator === 'child' || combinator === 'descendant';
    const next = upwards ? node.parent : node.previousSibling;
    if (next === null) return upwards ? FAILS_FOR_ANCESTORS : FAILS_FOR_SIBLINGS;
    if (combinator === 'descendant' || combinator === 'later-sibling') {
      return search(left, next, upwards, context);
    }
    if (upwards) leastFailure = FAILS_FOR_SIBLINGS;
    compound = left;
    node = next;
  }
  return leastFailure;
}

/** Tries `start`, and then its ancestors or its earlier siblings. */
function search(
  compound: Compound,
  start: StyleNode,
  upwards: boolean,
  context: MatchContext,
): number {
  const hopeless = upwards ? FAILS_FOR_ANCESTORS : FAILS_FOR_SIBLINGS;
  let result = hopeless;
  let checkpoints: StyleNode[] | undefined;
  let node: StyleNode | null = start;
  for (; node !== null; node = upwards ? node.parent : node.previousSibling) {
    if ((upwards ? node.depth : node.index) % CHECKPOINT_INTERVAL === CHECKPOINT_INTERVAL - 1) {
      const known = context.memo<number>(compound).get(node);
      if (known !== undefined) {
        result = known;
        break;
      }
      (checkpoints ??= []).push(node);
    }
    const attempt = matchFrom(compound, node, context);
    if (attempt === MATCHES || attempt >= hopeless) {
      result = attempt;
      break;
    }
  }
  if (checkpoints !== undefined) {
    const memo = context.memo<number>(compound);
    for (const checkpoint of checkpoints) memo.set(checkpoint, result);
  }
  return result;
}
