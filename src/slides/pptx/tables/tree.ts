import type { DeckElement } from '../../deck/element.js';
import type { PptxBuilder } from '../builder.js';
import { find } from '../names.js';
import { pptxSourceOf } from '../source.js';
import { addParagraphs } from '../text/tree.js';
import { gridOf } from './grid.js';

/** Cells that a merged cell covers are left out. */
export function addRows(builder: PptxBuilder, table: DeckElement): void {
  const grid = gridOf(pptxSourceOf(table));
  for (const [row, tr] of grid.rows.entries()) {
    const parent = builder.add(table, { type: 'row', xml: tr });
    for (const { xml, column } of grid.cellsFrom(row)) {
      const cell = builder.add(parent, { type: 'cell', xml, place: { row, column } });
      const body = find(xml, 'a:txBody');
      if (body !== undefined) addParagraphs(builder, cell, body);
    }
  }
}
