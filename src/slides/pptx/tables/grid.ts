/** The rows and columns of a table: ECMA-376 part 1, 21.1.3. */
import { obtain } from '../../../core/maps.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import { flagAt, numberAt } from '../attributes.js';
import { find, findAll } from '../names.js';
import type { PptxSource } from '../source.js';

/** A cell that shows, with the places that it takes. Those are counted from 0. */
export interface GridCell {
  readonly xml: XmlElement;
  readonly row: number;
  readonly column: number;
  readonly lastRow: number;
  readonly lastColumn: number;
}

const grids = new WeakMap<XmlElement, TableGrid>();

export class TableGrid {
  /** The `a:tblPr`. */
  readonly properties: XmlElement | undefined;
  readonly rows: readonly XmlElement[];
  readonly columns: readonly XmlElement[];
  readonly columnCount: number;
  /** By row and column. A merged cell is at each of its places. */
  readonly #places: GridCell[][] = [];

  constructor(tbl: XmlElement | undefined) {
    this.properties = find(tbl, 'a:tblPr');
    this.rows = findAll(tbl, 'a:tr');
    this.columns = findAll(find(tbl, 'a:tblGrid'), 'a:gridCol');
    const cells = this.rows.map((row) => findAll(row, 'a:tc'));
    this.columnCount = cells.reduce(
      (most, { length }) => Math.max(most, length),
      this.columns.length,
    );
    for (const [row, inRow] of cells.entries()) {
      const places: GridCell[] = [];
      for (const [column, xml] of inRow.entries()) {
        const covers = (cell?: GridCell): boolean =>
          cell !== undefined && cell.lastRow >= row && cell.lastColumn >= column;
        const cover = [places.at(-1), this.cellAt(row - 1, column)].find(covers);
        places.push(cover ?? this.#cellOf(xml, row, column));
      }
      this.#places.push(places);
    }
  }

  /** Whether a setting such as `firstRow` or `rtl` is on. */
  has(setting: string): boolean {
    return flagAt(this.properties, setting) === true;
  }

  cellAt(row: number, column: number): GridCell | undefined {
    return row < 0 || column < 0 ? undefined : this.#places.at(row)?.at(column);
  }

  cellsFrom(row: number): GridCell[] {
    return this.#places[row].filter((cell, column) => cell.row === row && cell.column === column);
  }

  #cellOf(xml: XmlElement, row: number, column: number): GridCell {
    const last = (first: number, span: string, count: number): number =>
      clamp(first + Math.trunc(numberAt(xml, span) ?? 1) - 1, first, count - 1);
    return {
      xml,
      row,
      column,
      lastRow: last(row, 'rowSpan', this.rows.length),
      lastColumn: last(column, 'gridSpan', this.columnCount),
    };
  }
}

/** The grid of a table, or of the table that a row or a cell is in. */
export function gridOf(source: PptxSource): TableGrid {
  if (source.type !== 'table' && source.parent) return gridOf(source.parent);
  return obtain(
    grids,
    source.xml,
    (frame) => new TableGrid(find(frame, 'a:graphic', 'a:graphicData', 'a:tbl')),
  );
}

export function gridCellOf(source: PptxSource): GridCell {
  const cell = source.place && gridOf(source).cellAt(source.place.row, source.place.column);
  if (cell === undefined) throw new TypeError('the element is not a cell');
  return cell;
}
