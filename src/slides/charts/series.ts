/** Draws bars, lines and areas, with their markers and labels. */
import { boxAround, EMPTY_BOX, type Box, type Point } from '../../geometry/box.js';
import type { PathSegment } from '../../geometry/path.js';
import { clamp } from '../../values/math/units.js';
import { pointInPlot } from './axis.js';
import { drawDataLabel, labelTextOf } from './data-labels.js';
import type { AxisPlot, Chart, LabelPlacement } from './model.js';
import { MILLIMETRE, polyline, type ChartPainter } from './painter.js';
import { OUTWARDS } from './room.js';
import type { AxisScale } from './scales.js';
import type { StackedPoint, StackedSeries } from './stacks.js';

export interface PlotSetting {
  readonly chart: Chart;
  readonly plot: AxisPlot;
  readonly stacks: readonly StackedSeries[];
  readonly box: Box;
  /** The `clip-path` that keeps lines in the box. */
  readonly clip: string;
  readonly xScale: AxisScale;
  readonly yScale: AxisScale;
}

const CENTERED: Point = { x: 0, y: 0 };
const LABEL_DIRECTIONS: Partial<Record<LabelPlacement, Point>> = { ...OUTWARDS, center: CENTERED };
const ROUND = { 'stroke-linejoin': 'round' };

/** A curve that passes through every point, parallel there to the line between its neighbours. */
function curveThrough(points: readonly Point[]): PathSegment[] {
  const at = (index: number): Point => points[clamp(index, 0, points.length - 1)];
  const handle = (index: number, sign: number): number[] =>
    (['x', 'y'] as const).map(
      (side) => at(index)[side] + (sign * (at(index + 1)[side] - at(index - 1)[side])) / 6,
    );
  return points.map(({ x, y }, index) =>
    index === 0 ? ['M', x, y] : ['C', ...handle(index - 1, 1), ...handle(index, -1), x, y],
  );
}

function unbrokenRuns({ points }: StackedSeries): StackedPoint[][] {
  const runs: StackedPoint[][] = [[]];
  for (const point of points) {
    if (point === undefined) runs.push([]);
    else runs[runs.length - 1].push(point);
  }
  return runs.filter((run) => run.length > 1);
}

export class PlotDrawing {
  readonly #painter: ChartPainter;
  readonly #setting: PlotSetting;
  /** The value from which bars and areas rise. */
  readonly #ground: number;

  constructor(painter: ChartPainter, setting: PlotSetting) {
    const { crossing } = setting.plot.xAxis;
    this.#painter = painter;
    this.#setting = setting;
    this.#ground = crossing === 'max' || crossing === 'min' ? 0 : crossing;
  }

  drawSeries(): void {
    const { plot, stacks } = this.#setting;
    // LibreOffice puts the first of areas that overlap in front.
    for (const [place, stack] of plot.kind === 'area'
      ? [...stacks.entries()].reverse()
      : stacks.entries()) {
      if (plot.kind === 'bar') this.#drawBars(stack, place);
      else if (plot.kind === 'area') this.#drawArea(stack);
      else this.#drawLine(stack);
    }
  }

  drawLabels(): void {
    const { chart, plot, stacks } = this.#setting;
    stacks.forEach(({ series, points }, place) => {
      for (const point of points) {
        if (point === undefined || (plot.kind !== 'bar' && !this.#shows(point))) continue;
        const { label, marker } = series.styleAt(point.index);
        const text = label && labelTextOf(this.#painter, chart, series, point, label);
        if (label === undefined || text === undefined) continue;
        const [anchor, direction] = this.#labelPlace(point, place, label.placement);
        const distance = marker ? marker.size / 2 : MILLIMETRE / 2;
        drawDataLabel(this.#painter, text, text.beside(anchor, direction, distance), label);
      }
    });
  }

  #labelPlace(point: StackedPoint, place: number, wanted?: LabelPlacement): [Point, Point] {
    const { plot, chart, yScale } = this.#setting;
    if (plot.kind === 'line' || plot.kind === 'scatter') {
      return [this.#at(point.x, point.y), LABEL_DIRECTIONS[wanted ?? 'top'] ?? OUTWARDS.top];
    }
    const x = plot.kind === 'bar' ? this.#barAt(point, place).middle : point.x;
    const [foot, head] = [point.base ?? this.#ground, point.y].map((y) => this.#within(x, y));
    const sign = yScale.shareOf(point.y) < yScale.shareOf(point.base ?? this.#ground) ? -1 : 1;
    const along = (by: number): Point => (chart.isHorizontal ? { x: by, y: 0 } : { x: 0, y: -by });
    const placement =
      wanted ?? (plot.kind === 'bar' && plot.stacking === 'none' ? 'outside' : 'center');
    if (placement === 'base') return [foot, along(sign)];
    if (placement !== 'center') return [head, along(placement === 'inside' ? -sign : sign)];
    return [{ x: (foot.x + head.x) / 2, y: (foot.y + head.y) / 2 }, CENTERED];
  }

  /** In the units of the categories. */
  #barAt({ x }: StackedPoint, place: number): { middle: number; width: number } {
    const { gap, overlap, stacking, series } = this.#setting.plot;
    const [count, rank] = stacking === 'none' ? [series.length, place] : [1, 0];
    const width = 1 / (1 + (count - 1) * (1 - overlap) + gap);
    return { middle: x + (rank - (count - 1) / 2) * (1 - overlap) * width, width };
  }

  #drawBars({ series, points }: StackedSeries, place: number): void {
    for (const point of points) {
      if (point === undefined) continue;
      const { middle, width } = this.#barAt(point, place);
      const foot = this.#within(middle - width / 2, point.base ?? this.#ground);
      const box = boxAround([foot, this.#within(middle + width / 2, point.y)]) ?? EMPTY_BOX;
      if (box.width > 0 && box.height > 0) this.#painter.box(box, series.styleAt(point.index).look);
    }
  }

  #drawArea(stack: StackedSeries): void {
    const outline = unbrokenRuns(stack).flatMap((run): PathSegment[] => {
      const top = run.map(({ x, y }) => this.#at(x, y));
      const bottom = run.map(({ x, base }) => this.#within(x, base ?? this.#ground));
      return [...polyline([...top, ...bottom.reverse()]), ['Z']];
    });
    this.#painter.path(outline, stack.series.style.look, { 'clip-path': this.#setting.clip });
  }

  #drawLine(stack: StackedSeries): void {
    const { series, points } = stack;
    const connect = series.isSmooth ? curveThrough : polyline;
    const path = unbrokenRuns(stack).flatMap((run) =>
      connect(run.map(({ x, y }) => this.#at(x, y))),
    );
    const { line } = series.style.look;
    this.#painter.path(path, { line }, { ...ROUND, 'clip-path': this.#setting.clip });
    for (const point of points) {
      if (point === undefined || !this.#shows(point)) continue;
      const { marker } = series.styleAt(point.index);
      if (marker) this.#painter.marker(marker, this.#at(point.x, point.y));
    }
  }

  #shows({ x, y }: StackedPoint): boolean {
    const { xScale, yScale } = this.#setting;
    return [xScale.shareOf(x), yScale.shareOf(y)].every((share) => Math.abs(share - 0.5) < 0.5001);
  }

  #at(x: number, y: number): Point {
    const { box, chart, xScale, yScale } = this.#setting;
    return pointInPlot(box, xScale.shareOf(x), yScale.shareOf(y), chart.isHorizontal);
  }

  #within(x: number, y: number): Point {
    const { xScale, yScale } = this.#setting;
    return this.#at(clamp(x, xScale.min, xScale.max), clamp(y, yScale.min, yScale.max));
  }
}
