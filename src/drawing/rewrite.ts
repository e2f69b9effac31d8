import { IDENTITY, multiply, type Matrix } from '../geometry/matrix.js';
import { withChildren } from './groups.js';
import type { DrawingNode, DrawingPath, DrawingText } from './nodes.js';
import type { Resolver } from './resolver.js';

export type PaintedLeaf = DrawingPath | DrawingText;

/**
 * Replaces paths and texts, and copies only the groups around those that change. `rewrite` also gets
 * the matrix from the leaf to the space around `node`.
 */
export function rewriteLeaves(
  node: DrawingNode,
  rewrite: (leaf: PaintedLeaf, matrix: Matrix) => DrawingNode,
  resolver: Resolver,
  outer = IDENTITY,
): DrawingNode {
  resolver.spendOnNodes(1);
  if (node.kind === 'image') return node;
  if (node.kind !== 'group') return rewrite(node, outer);
  const matrix = node.matrix === IDENTITY ? outer : multiply(outer, node.matrix);
  const children: DrawingNode[] = [];
  for (const child of node.children) children.push(rewriteLeaves(child, rewrite, resolver, matrix));
  const isSame = children.every((child, index) => child === node.children[index]);
  return isSame ? node : withChildren(node, children);
}
