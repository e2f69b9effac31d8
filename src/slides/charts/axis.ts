import type { Box, Point } from '../../geometry/box.js';
import { toRadians } from '../../geometry/matrix.js';
import { clamp } from '../../values/math/units.js';
import type { ChartAxis, ChartLine, ChartSide } from './model.js';
import { formatValue } from './number-format.js';
import { MILLIMETRE, polyline, type ChartPainter } from './painter.js';
import { OUTWARDS } from './room.js';
import type { AxisScale } from './scales.js';
import { ChartText, type ChartTextOptions } from './text.js';

export interface AxisSetting {
  readonly axis: ChartAxis;
  readonly scale: AxisScale;
  /** The scale of the axis that it crosses. */
  readonly across: AxisScale;
  readonly isUpright: boolean;
  /** Undefined on an axis of values. */
  readonly categories: readonly string[] | undefined;
}

export interface AxisLabel {
  readonly text: ChartText;
  readonly box: Box;
}

const TICK_LENGTH = 1.5 * MILLIMETRE;
const LABEL_DISTANCE = MILLIMETRE;
const SLANT = -45;
/** The share of its room that a name may fill before it wraps. */
const FULLEST_SLOT = 0.95;
/** The share of the chart that the names of the categories beside an upright axis may take. */
const WIDEST_NAME = 0.4;
/** No more than these are measured, since no more could show. */
const MOST_LABELS = 200;

/** An axis along a plot of a known size. */
export class PlacedAxis {
  readonly setting: AxisSetting;
  /** The side of its line that has the labels and the title. */
  readonly side: ChartSide;
  readonly #painter: ChartPainter;
  readonly #plot: Box;
  /** Where the line and the labels are along the axis that it crosses. */
  readonly #lineShare: number;
  readonly #labelShare: number;

  constructor(painter: ChartPainter, setting: AxisSetting, plot: Box) {
    const { axis, across, isUpright } = setting;
    const shareAt = (place: ChartAxis['crossing']): number =>
      clamp(across.shareOf(typeof place === 'number' ? place : across[place]), 0, 1);
    this.setting = setting;
    this.#painter = painter;
    this.#plot = plot;
    this.#lineShare = shareAt(axis.crossing);
    this.#labelShare =
      axis.labels === 'min' || axis.labels === 'max' ? shareAt(axis.labels) : this.#lineShare;
    const end = Math.abs(this.#labelShare - 0.5) > 0.499 ? this.#labelShare : shareAt('min');
    const [near, far]: ChartSide[] = isUpright ? ['left', 'right'] : ['bottom', 'top'];
    this.side = end > 0.5 ? far : near;
  }

  get length(): number {
    return this.setting.isUpright ? this.#plot.height : this.#plot.width;
  }

  /** Those that would overlap are wrapped, then slanted, and then thinned out. */
  labels(): AxisLabel[] {
    const { axis, scale, isUpright, categories } = this.setting;
    if (axis.labels === 'none') return [];
    const all = categories?.map((_, at) => at + 1) ?? scale.ticks;
    const values = all.filter((_, at) => at % Math.ceil(all.length / MOST_LABELS) === 0);
    const [first, second] = values.slice(0, 2).map(scale.shareOf);
    const slot = values.length > 1 ? Math.abs(second - first) * this.length : this.length;
    const measure = (options: ChartTextOptions): ChartText[] =>
      values.map((value) => {
        const text = categories?.[value - 1] ?? formatValue(value, axis.format);
        return new ChartText(this.#painter, text, axis.font, options);
      });
    const wraps = categories !== undefined && !axis.font.rotation;
    const width = isUpright ? this.#painter.size.width * WIDEST_NAME : slot * FULLEST_SLOT;
    let texts = measure(wraps ? { width } : {});
    if (wraps && !isUpright && texts.some((text) => text.width > width))
      texts = measure({ rotation: SLANT });
    const needed = texts.reduce((most, text) => Math.max(most, this.#roomFor(text)), 0);
    const rhythm = Math.max(1, Math.ceil(needed / slot - 0.01) || 1);
    return texts.flatMap((text, at) =>
      at % rhythm === 0 ? { text, box: this.#boxOf(text, values[at]) } : [],
    );
  }

  drawGrids(): void {
    const { axis, scale } = this.setting;
    const draw = (values: readonly number[], line: ChartLine | undefined): void => {
      const lines = values.flatMap((value) => polyline([0, 1].map((end) => this.#at(value, end))));
      this.#painter.path(lines, { line });
    };
    draw(scale.minorTicks, axis.minorGrid);
    draw(scale.ticks, axis.grid);
  }

  drawLine(): void {
    const { axis, scale } = this.setting;
    const outwards = OUTWARDS[this.side];
    const reaches = [-Number(axis.hasInnerTicks), Number(axis.hasOuterTicks)];
    const ticks = (reaches.some(Boolean) ? scale.ticks : []).flatMap((value) => {
      const { x, y } = this.#at(value, this.#lineShare);
      const lengths = reaches.map((reach) => reach * TICK_LENGTH);
      return polyline(lengths.map((by) => ({ x: x + outwards.x * by, y: y + outwards.y * by })));
    });
    const ends = [scale.min, scale.max].map((value) => this.#at(value, this.#lineShare));
    this.#painter.path([...polyline(ends), ...ticks], { line: axis.line });
  }

  /** How far from the next one a label must be. */
  #roomFor({ upright, rotation }: ChartText): number {
    const angle = toRadians(rotation + (this.setting.isUpright ? 90 : 0));
    const [sin, cos] = [Math.abs(Math.sin(angle)), Math.abs(Math.cos(angle))];
    return Math.min(upright.width / cos, upright.height / sin) || 0;
  }

  /** A slanted label points at its tick with its nearer end. */
  #boxOf(text: ChartText, value: number): Box {
    const distance = LABEL_DISTANCE + (this.setting.axis.hasOuterTicks ? TICK_LENGTH : 0);
    const outwards = OUTWARDS[this.side];
    const box = text.beside(this.#at(value, this.#labelShare), outwards, distance);
    const angle = toRadians(text.rotation);
    const shift = (Math.sign(Math.sin(angle)) * Math.cos(angle) * text.upright.width) / 2;
    return { ...box, x: box.x + shift * outwards.y };
  }

  #at(value: number, acrossShare: number): Point {
    const share = this.setting.scale.shareOf(value);
    return pointInPlot(this.#plot, share, acrossShare, this.setting.isUpright);
  }
}

/** The first share is along the width of the plot, unless the two are swapped. */
export function pointInPlot(plot: Box, first: number, second: number, isSwapped: boolean): Point {
  const [across, up] = isSwapped ? [second, first] : [first, second];
  return { x: plot.x + across * plot.width, y: plot.y + (1 - up) * plot.height };
}
