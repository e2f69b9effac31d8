/** Lays out and draws the plots that have axes. */
import { obtain } from '../../core/maps.js';
import { svgElement } from '../../flatten/draft.js';
import { boxAttributes } from '../../flatten/format.js';
import { inflateBox, unionBoxes, type Box } from '../../geometry/box.js';
import { PlacedAxis } from './axis.js';
import type { AxisPlot, Chart, ChartAxis } from './model.js';
import { formatValue } from './number-format.js';
import { MILLIMETRE, middleOf, type ChartPainter } from './painter.js';
import {
  CHART_MARGIN,
  depthOf,
  fittedInto,
  isFlank,
  middleOfSide,
  OUTWARDS,
  without,
} from './room.js';
import {
  categoryScale,
  MOST_AUTOMATIC_STEPS,
  valueScale,
  type AxisScale,
  type DataRange,
} from './scales.js';
import { PlotDrawing } from './series.js';
import { stackSeries, type StackedSeries } from './stacks.js';
import { ChartText } from './text.js';
import { drawTitle, titleTextOf } from './titles.js';

const TITLE_DISTANCE = { width: 4.5 * MILLIMETRE, height: 4.2 * MILLIMETRE };
/** The labels decide the size of the plot, and that decides the labels. It settles in these rounds. */
const FITTING_ROUNDS = 2;
/** Bars hide areas, and lines cross both. */
const PAINTING_ORDER = ['area', 'bar', 'line', 'scatter'];

export class PlotArea {
  readonly #painter: ChartPainter;
  readonly #chart: Chart;
  readonly #stacks: ReadonlyMap<AxisPlot, StackedSeries[]>;
  /** The first plot on each axis. */
  readonly #owners = new Map<ChartAxis, AxisPlot>();
  readonly #ranges = new Map<ChartAxis, DataRange>();
  readonly #categories: readonly string[];

  constructor(painter: ChartPainter, chart: Chart, plots: readonly AxisPlot[]) {
    this.#painter = painter;
    this.#chart = chart;
    this.#stacks = new Map(plots.map((plot) => [plot, stackSeries(plot, chart.blanks)]));
    let length = chart.categories.length;
    for (const [plot, stacks] of this.#stacks) {
      for (const axis of [plot.xAxis, plot.yAxis]) obtain(this.#owners, axis, () => plot);
      for (const { series, points } of stacks) {
        if (plot.kind !== 'scatter') length = Math.max(length, series.values.length);
        for (const { x, y } of points.filter((point) => point !== undefined)) {
          this.#extend(plot.xAxis, x, 'x');
          this.#extend(plot.yAxis, y, plot.stacking === 'percent' ? 'shares' : 'y');
        }
      }
      if (plot.stacking === 'percent') this.#extend(plot.yAxis, 0, 'shares');
    }
    const nameAt = (at: number): string =>
      chart.categories.length > 0 ? (chart.categories.at(at) ?? '') : String(at + 1);
    this.#categories = Array.from({ length }, (_, at) => nameAt(at));
  }

  /** `room` is also for the titles of the axes. `fixed` is the place that the file gives. */
  draw(room: Box, fixed: Box | undefined): void {
    const painter = this.#painter;
    const titles = this.#axesAround(room).flatMap(({ setting: { axis }, side }) =>
      axis.title ? { title: axis.title, side, text: titleTextOf(painter, axis.title, side) } : [],
    );
    const left = titles.reduce(
      (box, { side, text }) =>
        without(box, side, depthOf(text, side) + depthOf(TITLE_DISTANCE, side)),
      room,
    );
    const box = this.#fit(fixed ?? left);
    const axes = this.#axesAround(box);
    painter.box(box, this.#chart.wall);
    for (const axis of axes) axis.drawGrids();
    const drawings = this.#drawingsIn(box);
    for (const axis of axes) axis.drawLine();
    for (const drawing of drawings) drawing.drawSeries();
    const labels = axes.flatMap((axis) => axis.labels());
    for (const label of labels) label.text.draw(label.box);
    for (const drawing of drawings) drawing.drawLabels();
    const whole = labels.map((label) => label.box).reduce(unionBoxes, box);
    for (const { title, side, text } of titles) {
      const [edge, middle] = [middleOfSide(whole, side), middleOf(box)];
      const anchor = isFlank(side) ? { ...middle, x: edge.x } : { ...middle, y: edge.y };
      const distance = CHART_MARGIN * depthOf(painter.size, side);
      drawTitle(painter, title, text, text.beside(anchor, OUTWARDS[side], distance));
    }
  }

  #fit(room: Box): Box {
    let box = room;
    for (
      let round = 0;
      round < FITTING_ROUNDS && this.#chart.area?.holdsLabels !== false;
      round++
    ) {
      const labels = this.#axesAround(box).flatMap((axis) => axis.labels());
      box = fittedInto(room, box, labels.map((label) => label.box).reduce(unionBoxes, box));
    }
    return box;
  }

  #drawingsIn(box: Box): PlotDrawing[] {
    const edge = svgElement('rect', boxAttributes(inflateBox(box, MILLIMETRE / 2)));
    const clip = this.#painter.context.define(svgElement('clipPath', {}, [edge]));
    return [...this.#stacks]
      .sort(([a], [b]) => PAINTING_ORDER.indexOf(a.kind) - PAINTING_ORDER.indexOf(b.kind))
      .map(([plot, stacks]) => {
        const [xScale, yScale] = [plot.xAxis, plot.yAxis].map((axis) => this.#scaleOf(axis, box));
        const setting = { chart: this.#chart, plot, stacks, box, clip, xScale, yScale };
        return new PlotDrawing(this.#painter, setting);
      });
  }

  #axesAround(box: Box): PlacedAxis[] {
    return [...this.#owners].map(([axis, { xAxis, yAxis }]) => {
      const setting = {
        axis,
        scale: this.#scaleOf(axis, box),
        across: this.#scaleOf(axis === xAxis ? yAxis : xAxis, box),
        isUpright: this.#isUpright(axis),
        categories: this.#hasCategories(axis) ? this.#categories : undefined,
      };
      return new PlacedAxis(this.#painter, setting, box);
    });
  }

  /** An automatic scale has no more steps than there is room for labels. */
  #scaleOf(axis: ChartAxis, box: Box): AxisScale {
    if (this.#hasCategories(axis))
      return categoryScale(axis, this.#categories.length, this.#chart.isBetweenTicks);
    const range = this.#ranges.get(axis) ?? { low: 0, high: 1, kind: 'y' };
    const finest = valueScale(axis, range, MOST_AUTOMATIC_STEPS);
    if (axis.labels === 'none') return finest;
    const side = this.#isUpright(axis) ? 'height' : 'width';
    const sizes = [...finest.ticks.slice(0, 2), ...finest.ticks.slice(-2)].map(
      (tick) => new ChartText(this.#painter, formatValue(tick, axis.format), axis.font)[side],
    );
    return valueScale(axis, range, box[side] / Math.max(1, ...sizes));
  }

  #isUpright(axis: ChartAxis): boolean {
    return (this.#owners.get(axis)?.xAxis === axis) === this.#chart.isHorizontal;
  }

  #hasCategories(axis: ChartAxis): boolean {
    const owner = this.#owners.get(axis);
    return owner?.xAxis === axis && owner.kind !== 'scatter';
  }

  #extend(axis: ChartAxis, value: number, kind: DataRange['kind']): void {
    if (axis.logBase !== undefined && value <= 0) return;
    const { low = value, high = value } = this.#ranges.get(axis) ?? {};
    this.#ranges.set(axis, { low: Math.min(low, value), high: Math.max(high, value), kind });
  }
}
