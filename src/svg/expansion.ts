import type { StyleNode } from '../cascade/tree/style-node.js';
import type { StyleTree } from '../cascade/tree/style-tree.js';
import { LimitError } from '../core/limits.js';
import { hrefOf, parseTarget } from './href.js';
import { isUse } from './instances.js';

/**
 * Refuses a document whose `<use>` elements multiply past the limit, by counting and without making
 * an instance. References to other documents, and cycles, are counted only as they are followed.
 */
export function checkExpansion(tree: StyleTree<unknown>): void {
  const { limits } = tree;
  const sizes = new Map<StyleNode, number>();

  const sizeOfTarget = (use: StyleNode, depth: number): number => {
    const reference = parseTarget(hrefOf(use) ?? '', undefined);
    const target =
      reference && reference.url === undefined ? tree.nodeById(reference.id) : undefined;
    if (target === undefined) return 0;
    if (!sizes.has(target)) {
      sizes.set(target, 0);
      sizes.set(target, sizeOf(target, depth + 1));
    }
    return sizes.get(target) ?? 0;
  };

  const sizeOf = (node: StyleNode, depth: number): number => {
    if (depth >= limits.elementDepth)
      throw new LimitError('elementDepth', limits, tree.locate(node));
    let size = 1 + (isUse(node) ? sizeOfTarget(node, depth) : 0);
    for (const child of node.children) size += sizeOf(child, depth + 1);
    return size;
  };

  let total = tree.nodes.length;
  for (const node of tree.nodesNamed('use')) {
    if (isUse(node)) total += sizeOfTarget(node, node.depth);
    if (total > limits.elements) throw new LimitError('elements', limits, tree.locate(node));
  }
}
