import type { StyleNode } from './style-node.js';

/** One count serves all documents, since an answer may rest on an instance from any of them. */
let changes = 0;

export function forgetNodeMemos(): void {
  changes++;
}

/** Remembers what a function says of each node, until any document changes. */
export function memoizeByNode<Node extends StyleNode, Answer>(
  find: (node: Node) => Answer,
): (node: Node) => Answer {
  const memo = new WeakMap<Node, { changes: number; answer: Answer }>();
  return (node) => {
    const known = memo.get(node);
    if (known?.changes === changes) return known.answer;
    const answer = find(node);
    memo.set(node, { changes, answer });
    return answer;
  };
}
