/** Which slots each cell takes: https://html.spec.whatwg.org/multipage/tables.html#forming-a-table */

import { obtain } from '../../../core/maps.js';
import { largest, within } from '../amounts.js';
import type { Layouter } from '../layouter.js';
import { ownValue, type HtmlBox } from '../tree/boxes.js';
import { NO_SIDES } from '../tree/dimensions.js';
import { integerAttribute } from '../tree/generated-text.js';
import { collapseBorders, type CollapsedBorder } from './table-borders.js';

export interface TableCell {
  readonly box: HtmlBox;
  readonly row: number;
  readonly rows: number;
  readonly column: number;
  readonly columns: number;
}

export interface TableGrid {
  /** In the order in which they are shown. */
  readonly groups: readonly HtmlBox[];
  readonly rows: readonly HtmlBox[];
  /** For each column, the `<col>` that speaks of it. */
  readonly columns: readonly (HtmlBox | undefined)[];
  readonly cells: readonly TableCell[];
  readonly isFixed: boolean;
  readonly spacing: readonly number[];
  /** Undefined if cells keep their own borders. */
  readonly borders?: readonly CollapsedBorder[];
  /** With collapsed borders, the half of the outer ones that lies outside the cells. */
  readonly rim: typeof NO_SIDES;
}

const MOST_COLUMNS_SPANNED = 1000;

const grids = new WeakMap<readonly HtmlBox[], TableGrid>();

export function tableGridOf(table: HtmlBox, layouter: Layouter): TableGrid {
  return obtain(grids, table.children, () => {
    const { style } = table.node;
    const groups = groupsOf(table);
    const isFixed =
      ownValue(table, 'table-layout') === 'fixed' && table.dimensions.width.size !== 'auto';
    const declared = table.children
      .filter(({ kind }) => kind === 'column')
      .flatMap((column) => columnsOf(column, layouter));
    const spread = cellsOf(groups, layouter);
    const cells = isFixed ? spread : withoutEmptyColumns(spread, declared.length);
    const length = Math.max(
      declared.length,
      largest(cells.map(({ column, columns }) => column + columns)),
    );
    const grid: TableGrid = {
      groups,
      rows: groups.flatMap(({ children }) => children),
      columns: Array.from({ length }, (_, index) => declared.at(index)),
      cells,
      isFixed,
      spacing: style.get('border-spacing').map(Math.trunc),
      rim: NO_SIDES,
    };
    return style.get('border-collapse') === 'collapse'
      ? collapseBorders(table, grid, layouter)
      : grid;
  });
}

function groupsOf({ children }: HtmlBox): HtmlBox[] {
  const groups = children.filter(({ kind }) => kind === 'row-group');
  const [header, footer] = ['table-header-group', 'table-footer-group'].map((display) =>
    groups.find((group) => ownValue(group, 'display') === display),
  );
  const bodies = groups.filter((group) => group !== header && group !== footer);
  return [header, ...bodies, footer].filter((group) => group !== undefined);
}

function spanOf({ node, isAnonymous }: HtmlBox, name: string): number {
  return (isAnonymous ? undefined : integerAttribute(node, name)) ?? 1;
}

function columnsOf(column: HtmlBox, layouter: Layouter): HtmlBox[] {
  if (column.children.length > 0)
    return column.children.flatMap((child) => columnsOf(child, layouter));
  const length = within(spanOf(column, 'span'), { min: 1, max: MOST_COLUMNS_SPANNED });
  layouter.spend(length);
  return Array.from({ length }, () => column);
}

function cellsOf(groups: readonly HtmlBox[], layouter: Layouter): TableCell[] {
  const cells: TableCell[] = [];
  /** For each column, the first row that no cell so far reaches into. */
  const freeFrom: number[] = [];
  let row = 0;
  for (const group of groups) {
    const end = row + group.children.length;
    for (const { children } of group.children) {
      let column = 0;
      for (const box of children) {
        while ((freeFrom.at(column) ?? 0) > row) column++;
        const columns = within(spanOf(box, 'colspan'), { min: 1, max: MOST_COLUMNS_SPANNED });
        const rows = within(spanOf(box, 'rowspan') || Infinity, { min: 1, max: end - row });
        cells.push({ box, row, rows, column, columns });
        layouter.spend(rows + columns);
        for (let count = 0; count < columns; count++) freeFrom[column++] = row + rows;
      }
      layouter.spend(column);
      row++;
    }
  }
  return cells;
}

/** A column in which no cell begins has no width, and no spacing either. */
function withoutEmptyColumns(cells: readonly TableCell[], declared: number): TableCell[] {
  const starts = new Set(cells.map(({ column }) => column));
  const end = largest(cells.map(({ column, columns }) => column + columns));
  const kept = [0];
  for (let index = 0; index < end; index++)
    kept.push(kept[index] + Number(index < declared || starts.has(index)));
  return cells.map((cell) => ({
    ...cell,
    column: kept[cell.column],
    columns: kept[cell.column + cell.columns] - kept[cell.column],
  }));
}
