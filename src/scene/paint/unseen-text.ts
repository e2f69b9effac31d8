import type { Painter } from '../../canvas/painter.js';
import { SHAPED, type DrawingGroup } from '../../drawing/nodes.js';
import { intersectBoxes, transformBox } from '../../geometry/box.js';
import { invert, multiply } from '../../geometry/matrix.js';
import { cellsOfRun, visitPlaced } from './placements.js';

/** Lays the words of a group that has become a bitmap over it, so that a PDF can still be searched. */
export function writeUnseenText(painter: Painter, group: DrawingGroup): void {
  const { typesetter, matrix: outer, budget } = painter;
  const shown = typesetter && painter.deviceBox(group.bounds);
  if (typesetter === undefined || shown === undefined) return;
  visitPlaced(group.children, { matrix: outer, clipBox: shown }, budget, (node, placement) => {
    if (node.bounds === undefined) return false;
    if (node.kind === 'group') return node.opacity > 0;
    if (node.kind !== 'text' || node.isCopy) return false;
    if (!node.fill?.opacity && !node.stroke?.opacity) return false;
    for (const run of node.runs) {
      const matrix = multiply(placement.matrix, run.matrix);
      const cells = transformBox(matrix, cellsOfRun(run));
      if (!invert(matrix) || !intersectBoxes(cells, placement.clipBox)) continue;
      painter.setMatrix(matrix);
      typesetter.writeUnseen(painter, run[SHAPED]);
    }
    return false;
  });
  painter.setMatrix(outer);
}
