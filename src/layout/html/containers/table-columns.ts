/** The widths of a table's columns: https://drafts.csswg.org/css-tables-3/#computing-column-measures */

import { isQuantity } from '../../../values/math/node.js';
import { largest, shareOut, sum, within } from '../amounts.js';
import type { Widths } from '../frames.js';
import type { Layouter } from '../layouter.js';
import { edgesOf } from '../sizes.js';
import type { HtmlBox } from '../tree/boxes.js';
import type { TableGrid } from './table-grid.js';

export interface ColumnMeasure {
  least: number;
  most: number;
  /** The part of the table that a percentage asks for, or 0. */
  share: number;
  /** What a fixed table adds to that for the padding and borders of a cell. */
  insets?: number;
  /** Whether a length sets its width. */
  isSet: boolean;
}

/** What a table asks for when percentages leave no room for its other columns. */
const WIDEST_TABLE = 1_000_000;

export function measureColumns(grid: TableGrid, layouter: Layouter): ColumnMeasure[] {
  const columns = grid.columns.map((box): ColumnMeasure =>
    box ? measureOf(box, true, layouter) : { least: 0, most: 0, share: 0, isSet: false },
  );
  const cells = grid.isFixed ? grid.cells.filter(({ row }) => row === 0) : grid.cells;
  for (const cell of cells.toSorted((first, second) => first.columns - second.columns)) {
    layouter.spend(cell.columns);
    const spanned = columns.slice(cell.column, cell.column + cell.columns);
    const measure = measureOf(cell.box, grid.isFixed, layouter);
    const gaps = grid.spacing[0] * (cell.columns - 1);
    if (grid.isFixed) fixColumns(spanned, measure, gaps);
    else if (cell.columns === 1) widenColumn(spanned[0], measure);
    else widenColumns(spanned, measure, gaps);
  }
  let unclaimed = 1;
  for (const column of columns) {
    column.share = Math.min(column.share, unclaimed);
    unclaimed -= column.share;
    if (grid.isFixed && column.isSet) column.least = column.most;
  }
  return columns;
}

function measureOf(box: HtmlBox, ignoresContent: boolean, layouter: Layouter): ColumnMeasure {
  const edges = edgesOf(box.dimensions);
  const range = layouter.widthRangeOf(box, edges, {}, 0);
  const content = ignoresContent ? { least: 0, most: 0 } : layouter.contentWidthsOf(box, edges);
  const { size } = box.dimensions.width;
  const least = ignoresContent ? 0 : within(content.least, range);
  return {
    least,
    most: Math.max(least, within(range.size ?? content.most, range)),
    share: typeof size === 'object' && isQuantity(size) ? size.value / 100 : 0,
    insets: box.dimensions.sizesBorderBox ? 0 : edges.insets.width,
    isSet: range.size !== undefined,
  };
}

function fixColumns(columns: readonly ColumnMeasure[], cell: ColumnMeasure, gaps: number): void {
  for (const column of columns.filter(({ isSet, share }) => !isSet && share === 0)) {
    column.most = cell.isSet ? Math.max(0, cell.most - gaps) / columns.length : 0;
    column.share = cell.share / columns.length;
    column.insets = columns.length === 1 ? cell.insets : 0;
    column.isSet = cell.isSet;
  }
}

/** Once a length sets a column, the content of other cells only widens it if it must. */
function widenColumn(column: ColumnMeasure, cell: ColumnMeasure): void {
  const rivals = [column, cell].filter(({ isSet }) => isSet || (!column.isSet && !cell.isSet));
  column.least = Math.max(column.least, cell.least);
  column.most = Math.max(column.least, ...rivals.map(({ most }) => most));
  column.share = Math.max(column.share, cell.share);
  column.isSet ||= cell.isSet;
}

function widenColumns(columns: readonly ColumnMeasure[], cell: ColumnMeasure, gaps: number): void {
  const open = columns.filter(({ share }) => share === 0);
  const unclaimed = Math.max(0, cell.share - sum(columns.map(({ share }) => share)));
  shareOut(
    unclaimed,
    open.map(({ most }) => most),
  ).forEach((share, index) => (open[index].share = share));
  for (const which of ['least', 'most'] as const) {
    distributeWidth(columns, cell[which] - gaps).forEach((width, index) => {
      const column = columns[index];
      column[which] = Math.max(column[which], width);
      column.most = Math.max(column.most, column.least);
    });
  }
}

/** Without the spacing between them. */
export function widthsOfColumns(columns: readonly ColumnMeasure[]): Widths {
  const unclaimed = 1 - sum(columns.map(({ share }) => share));
  const rest = sum(columns.map(({ most, share }) => (share > 0 ? 0 : most)));
  const byShares = columns.map(({ most, share }) => (share > 0 ? most / share : 0));
  const wishes = [
    sum(columns.map(({ most }) => most)),
    rest > 0 ? rest / Math.max(0, unclaimed) : 0,
  ];
  return {
    least: sum(columns.map(({ least }) => least)),
    most: Math.min(largest([...wishes, ...byShares]), WIDEST_TABLE),
  };
}

/** https://drafts.csswg.org/css-tables-3/#width-distribution-algorithm */
export function distributeWidth(columns: readonly ColumnMeasure[], width: number): number[] {
  const guess = (takesMost: (column: ColumnMeasure) => boolean): number[] =>
    columns.map((column) => {
      if (column.share > 0)
        return Math.max(column.least, column.share * width + (column.insets ?? 0));
      return takesMost(column) ? column.most : column.least;
    });
  let widths = columns.map(({ least }) => least);
  if (width <= sum(widths)) return widths;
  for (const wider of [guess(() => false), guess(({ isSet }) => isSet), guess(() => true)]) {
    if (width <= sum(wider))
      return grown(
        widths,
        width,
        wider.map((each, index) => each - widths[index]),
      );
    widths = wider;
  }
  const isAuto = ({ share, isSet }: ColumnMeasure): boolean => share === 0 && !isSet;
  const claims = [
    columns.map((column) => (isAuto(column) ? column.most : 0)),
    columns.map((column) => Number(isAuto(column))),
    columns.map(({ share, most }) => (share > 0 ? 0 : most)),
  ];
  return grown(widths, width, claims.find((weights) => sum(weights) > 0) ?? widths);
}

/** Makes sizes add up to a total, by giving each its weight's share of what is missing. */
export function grown(
  sizes: readonly number[],
  total: number,
  weights: readonly number[],
): number[] {
  return shareOut(Math.max(0, total - sum(sizes)), weights).map(
    (extra, index) => sizes[index] + extra,
  );
}
