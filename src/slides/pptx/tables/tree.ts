import type { XmlElement } from '../../../xml/tree.js';
import type { DeckElement } from '../../deck/element.js';
import type { PptxBuilder } from '../builder.js';
import { find } from '../names.js';
import { addParagraphs } from '../text/tree.js';
import { TableGrid } from './grid.js';

/** Cells that a merged cell covers are left out. */
export function addRows(
  builder: PptxBuilder,
  table: DeckElement,
  tbl: XmlElement | undefined,
): void {
  if (tbl === undefined) return;
  const grid = TableGrid.of(tbl);
  for (const [row, tr] of grid.rows.entries()) {
    const parent = builder.add(table, { type: 'row', xml: tr });
    for (const { xml, column } of grid.cellsFrom(row)) {
      const cell = builder.add(parent, { type: 'cell', xml, place: { row, column } });
      const body = find(xml, 'a:txBody');
      if (body !== undefined) addParagraphs(builder, cell, body);
    }
  }
}
