import type { Box, Point, Size } from '../../geometry/box.js';
import type { Chart, ChartLegend, DataStyle } from './model.js';
import { MILLIMETRE, middleOf, polyline, type ChartPainter } from './painter.js';
import { depthOf, isFlank, without } from './room.js';
import { ChartText } from './text.js';

interface LegendEntry {
  readonly name: string;
  readonly style: DataStyle;
  readonly isLine: boolean;
}

const MARGIN = { width: 2.1 * MILLIMETRE, height: 1.85 * MILLIMETRE };
const LINE_KEY_WIDTH = 8 * MILLIMETRE;
/** The share of the room that the names in a legend at the side may take. */
const WIDEST_NAME = 0.3;

const sum = (values: readonly number[]): number => values.reduce((all, each) => all + each, 0);

/** The entries are in the order in which the eye meets their series. */
function entriesOf(chart: Chart, { side, omitted }: ChartLegend): LegendEntry[] {
  let count = 0;
  return chart.plots.flatMap((plot) => {
    const isLine = plot.kind === 'line' || plot.kind === 'scatter';
    const listsPoints = plot.kind === 'pie' || plot.listsPoints;
    const entries = listsPoints
      ? plot.series[0].values.map((_, at) => ({
          name: chart.categories.at(at) ?? String(at + 1),
          style: plot.series[0].styleAt(at),
          isLine,
        }))
      : plot.series.map(({ name, style }) => ({ name, style, isLine }));
    const shown = entries.filter(() => !omitted.has(count++));
    if (listsPoints) return shown;
    const isStacked = plot.stacking !== 'none';
    return (chart.isHorizontal ? !isStacked : isStacked && isFlank(side)) ? shown.reverse() : shown;
  });
}

function drawKey(painter: ChartPainter, { style, isLine }: LegendEntry, box: Box): void {
  const middle = middleOf(box);
  const { look, marker } = style;
  if (!isLine) return painter.box(box, look);
  const ends = [box.x, box.x + box.width].map((x) => ({ x, y: middle.y }));
  painter.path(polyline(ends), { line: look.line });
  if (marker) painter.marker({ ...marker, size: Math.min(marker.size, box.height) }, middle);
}

/** The widths of the columns and the heights of the rows, when cells fill one row after another. */
function tracksOf(cells: readonly Size[], columns: number): [number[], number[]] {
  const [widths, heights]: number[][] = [[], []];
  cells.forEach(({ width, height }, at) => {
    const [column, row] = [at % columns, Math.floor(at / columns)];
    widths[column] = Math.max(widths.at(column) ?? 0, width);
    heights[row] = Math.max(heights.at(row) ?? 0, height);
  });
  return [widths, heights];
}

/** As many as fit in a legend that is wide, and as few as will do in one that is high. */
function columnsFor(cells: readonly Size[], room: Size, gap: Size, isHigh: boolean): number {
  if (isHigh) {
    const height = sum(cells.map((cell) => cell.height + gap.height));
    return Math.min(cells.length, Math.ceil(height / Math.max(1, room.height)));
  }
  let columns = Math.min(cells.length, Math.floor(room.width / MILLIMETRE / 2));
  while (columns > 1 && sum(tracksOf(cells, columns)[0]) + (columns - 1) * gap.width > room.width)
    columns--;
  return Math.max(1, Math.ceil(cells.length / Math.ceil(cells.length / columns)));
}

function cornerOf({ side }: ChartLegend, size: Size, room: Box, page: Size): Point {
  const [x, y] = [(page.width - size.width) / 2, (page.height - size.height) / 2];
  if (side === 'left') return { x: room.x + MARGIN.width, y };
  if (side === 'right') return { x: room.x + room.width - MARGIN.width - size.width, y };
  if (side === 'top') return { x, y: room.y + MARGIN.height };
  return { x, y: room.y + room.height - MARGIN.height - size.height };
}

/** Gives the room that is left, and a function that draws the legend. Its measures are LibreOffice's. */
export function placeLegend(
  painter: ChartPainter,
  chart: Chart,
  room: Box,
): { readonly room: Box; readonly draw?: () => void } {
  const { legend } = chart;
  const entries = legend ? entriesOf(chart, legend) : [];
  if (legend === undefined || entries.length === 0) return { room };
  const { side, font } = legend;
  const ems = (count: number): number => Math.max(MILLIMETRE, count * font.size);
  const hasLines = entries.some(({ isLine, style }) => isLine && style.look.line);
  const key = { width: hasLines ? LINE_KEY_WIDTH : 0.6 * font.size, height: 0.6 * font.size };
  const indent = key.width + ems(0.22);
  const fixed = legend.size && painter.sizeAt(legend.size);
  const width = fixed ? fixed.width - indent : room.width * (isFlank(side) ? WIDEST_NAME : 1);
  const texts = entries.map(
    ({ name }) => new ChartText(painter, name, font, { width, align: 'left' }),
  );
  const cells = texts.map((text) => ({ width: indent + text.width, height: text.height }));
  const gap = { width: fixed ? 0 : ems(0.66), height: ems(0.2) };
  const columns = columnsFor(cells, fixed ?? room, gap, !fixed && isFlank(side));
  const [widths, heights] = tracksOf(cells, columns);
  const size = fixed ?? {
    width: sum(widths) + (widths.length - 1) * gap.width + 2 * ems(0.33),
    height: sum(heights) + (heights.length + 1) * gap.height,
  };
  const corner = legend.position
    ? painter.pointAt(legend.position)
    : cornerOf(legend, size, room, painter.size);
  const spaceX = fixed ? (size.width - sum(widths)) / (widths.length + 1) : gap.width;
  const spaceY = Math.max(0, (size.height - sum(heights)) / (heights.length + 1));
  const draw = (): void => {
    painter.box({ ...corner, ...size }, legend.look);
    let [x, y] = [0, corner.y + spaceY];
    texts.forEach((text, at) => {
      if (at % columns === 0) x = corner.x + (fixed ? spaceX : ems(0.33));
      const lineHeight = Math.min(text.height, 1.2 * font.size);
      drawKey(painter, entries[at], { x, y: y + (lineHeight - key.height) / 2, ...key });
      text.draw({ x: x + indent, y, width: text.width, height: text.height });
      x += widths[at % columns] + spaceX;
      if ((at + 1) % columns === 0) y += heights[Math.floor(at / columns)] + spaceY;
    });
  };
  const depth = legend.overlays ? 0 : depthOf(size, side) + depthOf(MARGIN, side);
  return { room: without(room, side, depth), draw };
}
