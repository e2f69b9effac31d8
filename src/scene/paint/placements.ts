/** Tells where the nodes of a drawing lie on a page, for what a PDF records beside its picture. */

import type { PaintBudget } from '../../canvas/paint-budget.js';
import { ADDED, type DrawingNode, type DrawingTextRun } from '../../drawing/nodes.js';
import { intersectBoxes, transformBox, type Box } from '../../geometry/box.js';
import { IDENTITY, invert, multiply, type Matrix } from '../../geometry/matrix.js';

export interface PagePlacement {
  /** From the node's own space to the page. */
  readonly matrix: Matrix;
  /** Nothing of the node shows outside this box of the page. */
  readonly clipBox: Box;
}

/**
 * Visits some nodes and all inside them in the order of painting, but none that is clipped away.
 * `visit` tells whether to go into a group.
 */
export function visitPlaced(
  nodes: readonly DrawingNode[],
  around: PagePlacement,
  budget: PaintBudget,
  visit: (node: DrawingNode, placement: PagePlacement) => boolean,
): void {
  const waiting = nodes.toReversed().map((node) => ({ node, outer: around, isRepeated: false }));
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const { node } = next;
    const isRepeated = next.isRepeated || node[ADDED] === true;
    if (isRepeated) budget.spend(1);
    const outer = placementOf(node, next.outer);
    if (outer === undefined || !visit(node, outer) || node.kind !== 'group') continue;
    for (const child of node.children.toReversed())
      waiting.push({ node: child, outer, isRepeated });
  }
}

function placementOf(node: DrawingNode, outer: PagePlacement): PagePlacement | undefined {
  if (node.kind !== 'group' || (node.matrix === IDENTITY && !node.clip)) return outer;
  if (invert(node.matrix) === undefined) return undefined;
  const matrix = multiply(outer.matrix, node.matrix);
  const clipBox = node.clip
    ? node.clip.bounds && intersectBoxes(outer.clipBox, transformBox(matrix, node.clip.bounds))
    : outer.clipBox;
  return clipBox && { matrix, clipBox };
}

/** The cells of a run's characters, before its matrix. */
export function cellsOfRun({ width, font }: DrawingTextRun): Box {
  return { x: 0, y: -font.ascent, width, height: font.ascent + font.descent };
}
