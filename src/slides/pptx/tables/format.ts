import type { CellFormat, TableFormat } from '../../deck/text.js';
import { lengthAt } from '../attributes.js';
import type { PptxSource } from '../source.js';
import { gridCellOf, gridOf } from './grid.js';

export function tableFormatOf(source: PptxSource): TableFormat {
  const grid = gridOf(source);
  return {
    columnWidths: grid.columns.map((column) => Math.max(0, lengthAt(column, 'w') ?? 0)),
    rowHeights: grid.rows.map((row) => Math.max(0, lengthAt(row, 'h') ?? 0)),
  };
}

export function cellFormatOf(source: PptxSource): CellFormat {
  const { row, column, lastRow, lastColumn } = gridCellOf(source);
  return {
    column,
    columnSpan: lastColumn - column + 1,
    rowSpan: lastRow - row + 1,
    borders: { top: undefined, right: undefined, bottom: undefined, left: undefined },
  };
}
