import { svgElement } from '../../../flatten/draft.js';
import { formatNumber, formatNumbers } from '../../../flatten/format.js';
import type { Box } from '../../../geometry/box.js';
import type { XmlElement } from '../../../xml/element.js';
import type { DeckElement } from '../../deck/element.js';
import type { Border, CellFormat } from '../../deck/text.js';
import type { DrawingContext } from '../context.js';
import { drawBackground, opacityText } from '../fills.js';
import { drawText, textHeight } from './text.js';

interface Cell extends CellFormat {
  readonly element: DeckElement;
  readonly row: number;
}

/** Each step fixes more tracks at their least size. */
const FITTING_STEPS = 8;

/** A thinner border is still seen. */
const HAIRLINE = 1;

/** Draws the fills of all cells, then their borders, then their text. Rows may outgrow the box. */
export function drawTable(table: DeckElement, box: Box, context: DrawingContext): XmlElement[] {
  const { columnWidths, rowHeights, ignoresFrame } = table.source.tableFormat();
  const cells = table.children.flatMap(({ children }, row) =>
    children.map((element): Cell => ({ ...element.source.cellFormat(), element, row })),
  );
  const columnCount = cells.reduce((most, { column }) => Math.max(most, column + 1), 0);
  const widths = Array.from(
    { length: Math.max(columnCount, columnWidths.length) },
    (_, index) => columnWidths.at(index) ?? 0,
  );
  const lefts = edgesOf(box.x, (ignoresFrame ? filling : fitted)(widths, box.width));
  const needed = neededHeights(rowHeights, cells, lefts, context);
  const heights = ignoresFrame
    ? rowHeights.map((height, row) => Math.max(height, needed[row]))
    : fitted(rowHeights, box.height, needed);
  const tops = edgesOf(box.y, heights);
  const placed = cells.map((cell) => ({ cell, box: boxOf(cell, lefts, tops) }));
  return [
    ...placed.flatMap(({ cell, box }) => drawBackground(cell.element, box, context)),
    ...placed
      .flatMap(({ cell, box }) => bordersOf(cell, box))
      .sort(byWidth)
      .flatMap(drawBorder),
    ...placed.flatMap(({ cell, box }) => drawText(cell.element, box, context)),
  ];
}

/** Tracks without a size share what the others leave. */
function filling(sizes: readonly number[], total: number): number[] {
  const spare = Math.max(0, total - sum(sizes));
  const unsized = sizes.filter((size) => size === 0).length;
  return sizes.map((size) => size || spare / unsized);
}

/** A cell that spans rows asks the last of them for what the others do not give it. */
function neededHeights(
  stated: readonly number[],
  cells: readonly Cell[],
  lefts: readonly number[],
  context: DrawingContext,
): number[] {
  const needed = stated.map(() => 0);
  const lastOf = ({ row, rowSpan }: Cell): number => Math.min(row + rowSpan, stated.length) - 1;
  for (const cell of cells.toSorted((a, b) => lastOf(a) - lastOf(b))) {
    const last = lastOf(cell);
    let height = textHeight(cell.element, boxOf(cell, lefts, [0]), context);
    for (let row = cell.row; row < last; row++) height -= Math.max(stated[row], needed[row]);
    needed[last] = Math.max(needed[last], height);
  }
  return needed;
}

/** Scales tracks to a total, as far as their least sizes allow. */
function fitted(stated: readonly number[], total: number, least: readonly number[] = []): number[] {
  const leastAt = (index: number): number => least.at(index) ?? 0;
  let sizes = filling(stated, total).map((size, index) => Math.max(size, leastAt(index)));
  for (let step = 0; step < FITTING_STEPS; step++) {
    const excess = sum(sizes) - total;
    const yielding = sum(sizes.filter((size, index) => excess < 0 || size > leastAt(index)));
    if (yielding <= 0) break;
    sizes = sizes.map((size, index) => Math.max(size * (1 - excess / yielding), leastAt(index)));
  }
  return sizes;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function edgesOf(start: number, sizes: readonly number[]): number[] {
  const edges = [start];
  for (const size of sizes) edges.push(edges[edges.length - 1] + size);
  return edges;
}

function boxOf(cell: Cell, lefts: readonly number[], tops: readonly number[]): Box {
  const edge = (edges: readonly number[], index: number): number =>
    edges[Math.min(index, edges.length - 1)];
  const [x, y] = [edge(lefts, cell.column), edge(tops, cell.row)];
  const width = edge(lefts, cell.column + cell.columnSpan) - x;
  return { x, y, width, height: edge(tops, cell.row + cell.rowSpan) - y };
}

interface Edge extends Border {
  readonly ends: readonly number[];
}

function bordersOf({ borders, diagonals }: Cell, { x, y, width, height }: Box): Edge[] {
  const [right, bottom] = [x + width, y + height];
  const edge = (border: Border | undefined, ...ends: number[]): Edge[] =>
    border ? [{ ...border, ends }] : [];
  return [
    ...edge(borders.top, x, y, right, y),
    ...edge(borders.right, right, y, right, bottom),
    ...edge(borders.bottom, x, bottom, right, bottom),
    ...edge(borders.left, x, y, x, bottom),
    ...edge(diagonals?.falling, x, y, right, bottom),
    ...edge(diagonals?.rising, x, bottom, right, y),
  ];
}

/** Where two cells meet, the wider border shows. */
function byWidth(a: Edge, b: Edge): number {
  return a.width - b.width;
}

function drawBorder({
  ends,
  color,
  width,
  opacity = 1,
  dashes = [],
  isDouble,
}: Edge): XmlElement[] {
  const [x1, y1, x2, y2] = ends;
  const length = Math.hypot(x2 - x1, y2 - y1) || 1;
  const [normalX, normalY] = [(y1 - y2) / length, (x2 - x1) / length];
  const isSplit = isDouble === true && width > 2 * HAIRLINE;
  const isDashed = dashes.length > 0;
  return (isSplit ? [-width / 3, width / 3] : [0]).map((offset) =>
    svgElement('path', {
      d: `M${formatNumbers(ends.map((value, at) => value + offset * (at % 2 ? normalY : normalX)))}`,
      stroke: color,
      'stroke-opacity': opacityText(opacity),
      'stroke-width': formatNumber(Math.max(isSplit ? width / 3 : width, HAIRLINE)),
      'stroke-dasharray': isDashed ? formatNumbers(dashes) : undefined,
      'stroke-linecap': isDashed ? undefined : 'square',
    }),
  );
}
