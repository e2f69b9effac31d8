import type { StyleNode } from '../tree/style-node.js';
import type { SelectorGroup, Test } from './compiled.js';
import { matchesGroup } from './match.js';

/** https://drafts.csswg.org/css-syntax-3/#anb-microsyntax */
export interface Nth {
  readonly a: number;
  readonly b: number;
  readonly fromEnd: boolean;
}

/** Each sibling's position, from 1, among the siblings of its kind; 0 if it is of no kind. */
interface Positions {
  readonly fromStart: Int32Array;
  readonly fromEnd: Int32Array;
}

/** A list of children is replaced and never changed, so its positions hold as long as it lives. */
const positionsByType = new WeakMap<readonly StyleNode[], Positions>();

export function nthChildTest(nth: Nth): Test {
  return {
    input: nth.a === 0 && !nth.fromEnd ? { kind: 'position', position: nth.b } : null,
    matches: nth.fromEnd
      ? (node) => isNth(nth, (node.parent?.children.length ?? 1) - node.index)
      : (node) => isNth(nth, node.index + 1),
  };
}

export function nthOfTypeTest(nth: Nth): Test {
  return {
    input: null,
    matches(node) {
      if (node.parent === null) return isNth(nth, 1);
      const siblings = node.parent.children;
      let positions = positionsByType.get(siblings);
      if (positions === undefined) {
        positions = countPositions(siblings, (each) => `${each.localName} ${each.namespaceURI}`);
        positionsByType.set(siblings, positions);
      }
      return isNthAmong(nth, positions, node);
    },
  };
}

/** `:nth-child(An+B of S)`. */
export function nthOfSelectorTest(nth: Nth, group: SelectorGroup): Test {
  return {
    input: { kind: 'nth-of', group },
    matches(node, context) {
      const { parent } = node;
      if (parent === null) return isNth(nth, 1) && matchesGroup(group, node, context);
      const memo = context.memo<Positions>(nth);
      let positions = memo.get(parent);
      if (positions === undefined) {
        positions = countPositions(parent.children, (each) =>
          matchesGroup(group, each, context) ? '' : null,
        );
        memo.set(parent, positions);
      }
      return isNthAmong(nth, positions, node);
    },
  };
}

function isNth({ a, b }: Nth, position: number): boolean {
  if (a === 0) return position === b;
  const distance = a > 0 ? position - b : b - position;
  return distance >= 0 && distance % a === 0;
}

function isNthAmong(nth: Nth, positions: Positions, node: StyleNode): boolean {
  const position = (nth.fromEnd ? positions.fromEnd : positions.fromStart)[node.index];
  return position > 0 && isNth(nth, position);
}

function countPositions(
  siblings: readonly StyleNode[],
  kindOf: (node: StyleNode) => string | null,
): Positions {
  const kinds = siblings.map(kindOf);
  const counts = new Map<string | null, number>();
  const fromStart = Int32Array.from(kinds, (kind) => {
    if (kind !== null) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return counts.get(kind) ?? 0;
  });
  const fromEnd = fromStart.map((position, index) =>
    position === 0 ? 0 : (counts.get(kinds[index]) ?? 0) - position + 1,
  );
  return { fromStart, fromEnd };
}
