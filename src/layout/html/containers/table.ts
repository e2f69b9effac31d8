/** https://drafts.csswg.org/css-tables-3/#table-layout-algorithm */

import { obtain } from '../../../core/maps.js';
import type { Box } from '../../../geometry/box.js';
import { largest, startsOf, sum } from '../amounts.js';
import {
  outerSize,
  placeMargins,
  type Content,
  type Formatting,
  type Frame,
  type PlacedFrame,
  type Room,
} from '../frames.js';
import type { Layouter } from '../layouter.js';

import { edgesOf } from '../sizes.js';
import { runsLeftward, type HtmlBox } from '../tree/boxes.js';
import { hasPercentage, NO_DIMENSIONS } from '../tree/dimensions.js';
import type { CollapsedBorder } from './table-borders.js';
import { distributeWidth, measureColumns, widthsOfColumns } from './table-columns.js';
import { tableGridOf, type TableCell, type TableGrid } from './table-grid.js';
import { contentShiftOf, measureRows, type FramedCell, type RowMeasure } from './table-rows.js';

const NO_EDGES = edgesOf(NO_DIMENSIONS);

export const TABLE: Formatting = {
  widthsOf(box, layouter) {
    const grid = tableGridOf(box, layouter);
    const { least, most } = widthsOfColumns(measureColumns(grid, layouter));
    const around = roomAround(grid, 0);
    const captions = largest(captionsOf(box).map((caption) => layouter.widthsOf(caption).least));
    return {
      least: Math.max(least + around, captions - edgesOf(box.dimensions).insets.width),
      most: most + around,
    };
  },

  layOut: (box, room, layouter) => new TableLayout(box, room, layouter).layOut(),
};

function captionsOf({ children }: HtmlBox): HtmlBox[] {
  return children.filter(({ kind }) => kind === 'caption');
}

/** What the spacing and the rim take of a table's width (0) or height (1). */
function roomAround({ columns, rows, spacing, rim }: TableGrid, axis: 0 | 1): number {
  const { length } = axis === 0 ? columns : rows;
  return (length > 0 ? (length + 1) * spacing[axis] : 0) + rim[1 - axis] + rim[3 - axis];
}

class TableLayout {
  readonly #box: HtmlBox;
  readonly #room: Room;
  readonly #layouter: Layouter;
  readonly #grid: TableGrid;
  /** Where each column and each row begins, and where one more would. */
  readonly #lefts: readonly number[];
  #tops: readonly number[] = [0];

  constructor(box: HtmlBox, room: Room, layouter: Layouter) {
    const grid = tableGridOf(box, layouter);
    layouter.spend(grid.columns.length + grid.rows.length + (grid.borders?.length ?? 0));
    const widths = distributeWidth(
      measureColumns(grid, layouter),
      room.width - roomAround(grid, 0),
    );
    this.#box = box;
    this.#room = room;
    this.#layouter = layouter;
    this.#grid = grid;
    this.#lefts = startsOf(
      widths,
      grid.spacing[0],
      grid.spacing[0] + grid.rim[runsLeftward(box) ? 1 : 3],
    );
  }

  layOut(): Content {
    const [grid, room] = [this.#grid, this.#room];
    const basis = { width: room.width };
    const cells = grid.cells.map((cell): FramedCell => {
      this.#layouter.spend(cell.rows - 1);
      const { width } = this.#areaOf({ ...cell, row: 0, rows: 0 });
      return { ...cell, frame: this.#layouter.layOut(cell.box, { width, basis }) };
    });
    const least = Math.max(0, (room.height ?? room.minHeight) - roomAround(grid, 1));
    const rows = measureRows(grid, cells, least);
    const heights = rows.map(({ height }) => height);
    const body = Math.max(least, sum(heights)) + roomAround(grid, 1);
    const above = this.#captionsAt('top', -room.edges.inset[0]);
    const below = this.#captionsAt('bottom', above.height + body + room.edges.inset[2]);
    this.#tops = startsOf(heights, grid.spacing[1], above.height + grid.spacing[1] + grid.rim[0]);
    const baseline =
      rows.length > 0
        ? this.#tops[0] + (rows[0].baseline ?? this.#fallbackBaselineOf(cells, rows[0]))
        : undefined;
    return {
      height: above.height + body + below.height,
      children: [
        ...this.#columnFrames(),
        ...this.#groupFrames(cells, rows),
        ...above.placed,
        ...below.placed,
      ],
      baselines: baseline === undefined ? undefined : [baseline, baseline],
      captions: [above.height, below.height],
      rules: grid.borders && this.#rulesOf(grid.borders),
    };
  }

  #fallbackBaselineOf(cells: readonly FramedCell[], { height }: RowMeasure): number {
    return largest(
      cells.filter(({ row }) => row === 0).map(({ frame }) => height - frame.edges.inset[2]),
    );
  }

  #areaOf({ row, rows, column, columns }: Omit<TableCell, 'box'>): Box {
    const [lefts, tops, { spacing }] = [this.#lefts, this.#tops, this.#grid];
    const width = Math.max(0, lefts[column + columns] - lefts[column] - spacing[0]);
    const x = runsLeftward(this.#box) ? this.#room.width - lefts[column] - width : lefts[column];
    return {
      x,
      y: tops[row],
      width,
      height: Math.max(0, tops[row + rows] - tops[row] - spacing[1]),
    };
  }

  #captionsAt(side: 'top' | 'bottom', top: number): { placed: PlacedFrame[]; height: number } {
    const { width, edges } = this.#room;
    const basis = { width: width + edges.insets.width };
    const frames = captionsOf(this.#box)
      .filter(({ node }) => node.style.get('caption-side') === side)
      .map((box) =>
        this.#layouter.layOut(box, {
          width: this.#layouter.widthIn(box, basis, basis.width, 'fill'),
          basis,
        }),
      );
    const heights = frames.map((frame) => outerSize(frame, 'height'));
    const tops = startsOf(heights, 0, top);
    return {
      placed: frames.map((frame, index) => placeMargins(frame, -edges.inset[3], tops[index])),
      height: sum(heights),
    };
  }

  #columnFrames(): PlacedFrame[] {
    const { columns, rows } = this.#grid;
    return columns.flatMap((box, column) =>
      box
        ? partFrame(box, this.#areaOf({ row: 0, rows: rows.length, column, columns: 1 }), [])
        : [],
    );
  }

  #groupFrames(cells: readonly FramedCell[], measures: readonly RowMeasure[]): PlacedFrame[] {
    const byRow = new Map<number, PlacedFrame[]>();
    for (const cell of cells)
      obtain(byRow, cell.row, () => []).push(this.#placeCell(cell, measures[cell.row]));
    const across = { column: 0, columns: this.#grid.columns.length };
    let next = 0;
    return this.#grid.groups.map((group) => {
      const area = this.#areaOf({ ...across, row: next, rows: group.children.length });
      const rows = group.children.map((box) => {
        const row = next++;
        return partFrame(box, this.#areaOf({ ...across, row, rows: 1 }), byRow.get(row) ?? []);
      });
      return partFrame(group, area, rows);
    });
  }

  #placeCell(cell: FramedCell, row: RowMeasure): PlacedFrame {
    const { x, y, width, height } = this.#areaOf(cell);
    const { box } = cell;
    const isSized = this.#room.height !== undefined || box.dimensions.height.size !== 'auto';
    const isFilled =
      isSized && box.children.some(({ dimensions }) => hasPercentage(dimensions.height));
    const frame = isFilled
      ? this.#layouter.layOut(box, { width, height, basis: { width: this.#room.width } })
      : cell.frame;
    const origin = { x: frame.origin.x, y: frame.origin.y + contentShiftOf(frame, row, height) };
    return { x, y, frame: { ...frame, height, origin } };
  }

  /** Each border reaches over half of the widest one that crosses it at either end. */
  #rulesOf(borders: readonly CollapsedBorder[]): Content['rules'] {
    const reaches = new Map<string, number>();
    const endsOf = ({ row, column, isHorizontal }: CollapsedBorder, crosses: boolean): string[] =>
      [0, 1].map((step) =>
        (isHorizontal ? [row, column + step, crosses] : [row + step, column, !crosses]).join(),
      );
    for (const border of borders) {
      for (const end of endsOf(border, false))
        reaches.set(end, Math.max(reaches.get(end) ?? 0, border.width / 2));
    }
    return borders.map((border) => {
      const { isHorizontal, width } = border;
      const area = this.#areaOf({
        ...border,
        rows: Number(!isHorizontal),
        columns: Number(isHorizontal),
      });
      const [before, after] = endsOf(border, true).map((end) => reaches.get(end) ?? 0);
      const left = runsLeftward(this.#box) ? after : before;
      const box = isHorizontal
        ? {
            x: area.x - left,
            y: area.y - width / 2,
            width: area.width + before + after,
            height: width,
          }
        : {
            x: area.x - width / 2,
            y: area.y - before,
            width,
            height: area.height + before + after,
          };
      return { ...border, box };
    });
  }
}

/** A row, a group or a column. Its origin is that of the table's content, as for all of them. */
function partFrame(
  box: HtmlBox,
  { x, y, width, height }: Box,
  children: readonly PlacedFrame[],
): PlacedFrame {
  const cells = children.flatMap(
    (child) =>
      child.frame.content.backdrops ?? {
        x: child.x,
        y: child.y,
        width: child.frame.width,
        height: child.frame.height,
      },
  );
  const content = { height, children, backdrops: box.kind === 'column' ? undefined : cells };
  const frame: Frame = { box, width, height, edges: NO_EDGES, content, origin: { x: -x, y: -y } };
  return { frame, x, y };
}
