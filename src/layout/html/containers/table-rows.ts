/** The heights of a table's rows: https://drafts.csswg.org/css-tables-3/#row-layout */

import { largest, sum } from '../amounts.js';
import { baselineOf, naturalHeight, type Frame } from '../frames.js';
import { definitePixels } from '../sizes.js';
import { ownValue } from '../tree/boxes.js';
import { grown } from './table-columns.js';
import type { TableCell, TableGrid } from './table-grid.js';

export interface FramedCell extends TableCell {
  readonly frame: Frame;
}

export interface RowMeasure {
  height: number;
  /** That of the cells which are aligned by theirs. */
  baseline: number | undefined;
  isSet: boolean;
}

const CELL_SHARES = new Map<unknown, number>([
  ['top', 0],
  ['middle', 0.5],
  ['bottom', 1],
]);

/** `least` is the height that the rows must reach together, without their spacing. */
export function measureRows(
  { rows: boxes, spacing }: TableGrid,
  cells: readonly FramedCell[],
  least: number,
): RowMeasure[] {
  const rows = boxes.map(({ dimensions }): RowMeasure => {
    const height = definitePixels(dimensions.height.size, least);
    return { height: height ?? 0, baseline: undefined, isSet: height !== undefined };
  });
  for (const { row, frame } of cells) {
    const baseline = alignedBaselineOf(frame);
    if (baseline !== undefined) rows[row].baseline = Math.max(rows[row].baseline ?? 0, baseline);
  }
  for (const { row, rows: count, frame, box } of cells.toSorted(
    (first, second) => first.rows - second.rows,
  )) {
    const needed = Math.max(
      frame.height,
      naturalHeight(frame) + contentShiftOf(frame, rows[row], 0),
    );
    const asked = definitePixels(box.dimensions.height.size, least);
    rows[row].isSet ||= count === 1 && asked !== undefined;
    growRows(rows.slice(row, row + count), Math.max(needed, asked ?? 0) - spacing[1] * (count - 1));
  }
  growRows(rows, least);
  return rows;
}

function growRows(rows: readonly RowMeasure[], total: number): void {
  const heights = rows.map(({ height }) => height);
  const claims = [
    rows.map(({ height, isSet }) => (isSet ? 0 : height)),
    rows.map(({ isSet }) => Number(!isSet)),
  ];
  const weights = claims.find((each) => sum(each) > 0) ?? heights;
  grown(heights, total, weights).forEach((height, index) => (rows[index].height = height));
}

function alignedBaselineOf(frame: Frame): number | undefined {
  if (CELL_SHARES.has(ownValue(frame.box, 'vertical-align'))) return undefined;
  const { content, origin } = frame;
  return baselineOf(frame) ?? (content.children.length > 0 ? origin.y + content.height : undefined);
}

/** How far `vertical-align` moves the content of a cell down. */
export function contentShiftOf(frame: Frame, { baseline = 0 }: RowMeasure, height: number): number {
  const share = CELL_SHARES.get(ownValue(frame.box, 'vertical-align'));
  if (share === undefined) return baseline - (alignedBaselineOf(frame) ?? baseline);
  return largest([height - naturalHeight(frame)]) * share;
}
