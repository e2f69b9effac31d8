/** https://w3c.github.io/mathml-core/#tabular-math */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { combine, greatest, type Formula, type MathBox, type PlacedMath } from './math-box.js';

/** The cells of a row share a baseline, and the middle of the table lies on the axis. */
export function layOutMatrix(node: StyleNode, formula: Formula): MathBox {
  const widths: number[] = [];
  const rows = formula.childrenOf(node).map((row) =>
    (row.localName === 'mtr' ? formula.childrenOf(row) : [row]).map((cell, column) => {
      if (['columnspan', 'rowspan'].some((name) => Number(cell.getAttribute(name)) > 1)) {
        formula.reportUnsupported(cell, 'a cell of a formula is laid out without its span');
      }
      const box = formula.layOut(cell);
      widths[column] = Math.max(widths.at(column) ?? 0, box.width);
      return { box, align: cell.style.get('text-align') };
    }),
  );
  const [across, down] = node.style.get('border-spacing');
  const parts: PlacedMath[] = [];
  let top = down;
  for (const cells of rows) {
    const y = top + greatest(cells, ({ box }) => box.ascent);
    let x = across;
    for (const [column, { box, align }] of cells.entries()) {
      const share = align.endsWith('center') ? 0.5 : /right$|end$/.test(align) ? 1 : 0;
      parts.push({ box, x: x + share * (widths[column] - box.width), y });
      x += widths[column] + across;
    }
    top = y + greatest(cells, ({ box }) => box.descent) + down;
  }
  const width = widths.reduce((sum, each) => sum + each + across, across);
  const ascent = top / 2 + formula.metricsOf(node).axisHeight;
  const table = combine([{ box: combine(parts, width), x: 0, y: -ascent }], width);
  return { ...table, ascent, descent: top - ascent };
}
