import type { CellFormat, TableFormat } from '../../deck/text.js';
import { lengthAt } from '../attributes.js';
import type { PptxSource } from '../source.js';
import { borderOf } from './borders.js';
import { gridCellOf, gridOf } from './grid.js';

export function tableFormatOf(source: PptxSource): TableFormat {
  const grid = gridOf(source);
  const widths = grid.columns.map((column) => Math.max(0, lengthAt(column, 'w') ?? 0));
  return {
    columnWidths: grid.has('rtl') ? widths.reverse() : widths,
    rowHeights: grid.rows.map((row) => Math.max(0, lengthAt(row, 'h') ?? 0)),
    ignoresFrame: true,
  };
}

/** A table that is read from right to left is mirrored, with the sides of its cells. */
export function cellFormatOf(source: PptxSource): CellFormat {
  const grid = gridOf(source);
  const isMirrored = grid.has('rtl');
  const { row, column, lastRow, lastColumn } = gridCellOf(source);
  return {
    column: isMirrored ? grid.columnCount - 1 - lastColumn : column,
    columnSpan: lastColumn - column + 1,
    rowSpan: lastRow - row + 1,
    borders: {
      top: borderOf(source, 'top'),
      right: borderOf(source, isMirrored ? 'left' : 'right'),
      bottom: borderOf(source, 'bottom'),
      left: borderOf(source, isMirrored ? 'right' : 'left'),
    },
    diagonals: { falling: borderOf(source, 'tl2br'), rising: borderOf(source, 'tr2bl') },
  };
}
