/** https://drafts.csswg.org/css2/#collapsing-borders */

import { mapSides, type Sides } from '../../../geometry/sides.js';
import type { Rgba } from '../../../values/color/color.js';
import { largest } from '../amounts.js';
import type { Layouter } from '../layouter.js';
import { runsLeftward, type HtmlBox } from '../tree/boxes.js';
import { sideNamesOf } from '../tree/dimensions.js';
import type { TableCell, TableGrid } from './table-grid.js';

/** The border above a slot of the table, or that before it. */
export interface CollapsedBorder {
  readonly row: number;
  readonly column: number;
  readonly isHorizontal: boolean;
  readonly width: number;
  readonly style: string;
  readonly color: Rgba;
}

type BorderPlace = Pick<CollapsedBorder, 'row' | 'column' | 'isHorizontal'>;

/** Of two borders of one width, the later of these wins. */
const STYLES = ['inset', 'groove', 'outset', 'ridge', 'dotted', 'dashed', 'solid', 'double'];

/** Gives each cell half of the borders around it. */
export function collapseBorders(table: HtmlBox, grid: TableGrid, layouter: Layouter): TableGrid {
  const winners = new Map<string, CollapsedBorder>();
  const whole = {
    box: table,
    row: 0,
    rows: grid.rows.length,
    column: 0,
    columns: grid.columns.length,
  };
  const placesAround = (part: TableCell): Sides<BorderPlace[]> => {
    layouter.spend(part.rows + part.columns);
    return placesOf(part, runsLeftward(table));
  };
  let groupEnd = 0;
  const parts: TableCell[] = [
    ...grid.cells,
    ...grid.rows.map((box, row) => ({ ...whole, box, row, rows: 1 })),
    ...grid.groups.map((box) => {
      const rows = box.children.length;
      return { ...whole, box, row: (groupEnd += rows) - rows, rows };
    }),
    ...grid.columns.flatMap((box, column) => (box ? [{ ...whole, box, column, columns: 1 }] : [])),
    whole,
  ];
  for (const part of parts.filter(({ box }) => !box.isAnonymous)) {
    const { style: own } = part.box.node;
    const places = placesAround(part);
    sideNamesOf(table.isTurned).forEach((name, side) => {
      const style = own.get(`border-${name}-style`);
      if (style === 'none') return;
      const line = {
        style,
        width: own.get(`border-${name}-width`),
        color: own.get(`border-${name}-color`),
      };
      for (const place of places[side]) {
        const [border, rival] = [{ ...place, ...line }, winners.get(keyOf(place))];
        if (rival === undefined || strengthOf(border) > strengthOf(rival))
          winners.set(keyOf(place), border);
      }
    });
  }
  const halvesAround = (part: TableCell): Sides<number> =>
    mapSides(
      placesAround(part),
      (places) => largest(places.map((place) => winners.get(keyOf(place))?.width ?? 0)) / 2,
    );
  return {
    ...grid,
    spacing: [0, 0],
    cells: grid.cells.map((cell) => {
      const dimensions = { ...cell.box.dimensions, border: halvesAround(cell) };
      return { ...cell, box: { ...cell.box, dimensions } };
    }),
    borders: [...winners.values()]
      .filter(({ width }) => width > 0)
      .sort((first, second) => strengthOf(first) - strengthOf(second)),
    rim: halvesAround(whole),
  };
}

function placesOf(
  { row, rows, column, columns }: TableCell,
  isLeftward: boolean,
): Sides<BorderPlace[]> {
  const across = (at: number): BorderPlace[] =>
    Array.from({ length: columns }, (_, index) => ({
      row: at,
      column: column + index,
      isHorizontal: true,
    }));
  const down = (at: number): BorderPlace[] =>
    Array.from({ length: rows }, (_, index) => ({
      row: row + index,
      column: at,
      isHorizontal: false,
    }));
  const [left, right] = isLeftward ? [column + columns, column] : [column, column + columns];
  return [across(row), down(right), across(row + rows), down(left)];
}

function keyOf({ row, column, isHorizontal }: BorderPlace): string {
  return `${row} ${column} ${isHorizontal}`;
}

/** https://drafts.csswg.org/css2/#border-conflict-resolution */
function strengthOf({ style, width }: CollapsedBorder): number {
  return style === 'hidden' ? Infinity : width * STYLES.length + STYLES.indexOf(style);
}
