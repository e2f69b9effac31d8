/** A chart, in terms that are the same for every format. Lengths are in CSS pixels. */
import type { Box, Point, Size } from '../../geometry/box.js';
import type { Gradient } from '../deck/paints.js';

/** Undefined is a gap in the data. */
export type ChartValue = number | undefined;
export type ChartSide = 'left' | 'right' | 'top' | 'bottom';

export interface ChartPaint {
  /** As `#rrggbb`. */
  readonly color: string;
  readonly alpha: number;
  /** It takes the place of the colour in a fill. */
  readonly gradient?: Gradient;
}

export interface ChartLine extends ChartPaint {
  readonly width: number;
  readonly dashes: readonly number[];
}

export interface ChartLook {
  readonly fill?: ChartPaint;
  readonly line?: ChartLine;
}

export interface ChartFont {
  readonly family: string;
  readonly size: number;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  readonly color: string;
  /** In degrees clockwise. Undefined leaves it to the layout. */
  readonly rotation: number | undefined;
}

/** A title or a legend. */
export interface ChartCaption {
  readonly font: ChartFont;
  readonly look: ChartLook;
  /** Of its top left corner, in shares of the chart. Undefined leaves it to the layout. */
  readonly position: Point | undefined;
  /** Whether the plot takes its room too. */
  readonly overlays: boolean;
}

export interface ChartTitle extends ChartCaption {
  readonly text: string;
}

export interface ChartLegend extends ChartCaption {
  readonly side: ChartSide;
  /** In shares of the chart. */
  readonly size: Size | undefined;
  /** The entries that it leaves out, counted from 0. */
  readonly omitted: ReadonlySet<number>;
}

export interface ChartAxis {
  /** Each is automatic when it is undefined. */
  readonly min: number | undefined;
  readonly max: number | undefined;
  readonly step: number | undefined;
  /** The number of parts into which minor grid lines cut a step. */
  readonly minorParts: number | undefined;
  readonly logBase: number | undefined;
  readonly isReversed: boolean;
  /** Where it lies on the axis that it crosses. Categories count from 1. */
  readonly crossing: number | 'min' | 'max';
  /** Beside it, or at an end of the axis that it crosses. */
  readonly labels: 'beside' | 'min' | 'max' | 'none';
  readonly hasInnerTicks: boolean;
  readonly hasOuterTicks: boolean;
  readonly line: ChartLine | undefined;
  readonly grid: ChartLine | undefined;
  readonly minorGrid: ChartLine | undefined;
  readonly font: ChartFont;
  /** A spreadsheet's format code, such as `#,##0.0`. */
  readonly format: string;
  readonly title: ChartTitle | undefined;
}

export type MarkerShape =
  'square' | 'diamond' | 'circle' | 'up' | 'down' | 'x' | 'plus' | 'star' | 'dash';

export interface ChartMarker {
  readonly shape: MarkerShape;
  readonly size: number;
  readonly paint: ChartPaint;
}

export type LabelPlacement = ChartSide | 'center' | 'inside' | 'outside' | 'base' | 'fit';
export type LabelPart = 'series' | 'category' | 'value' | 'share';

export interface DataLabel {
  /** What it says, in this order, unless it has a text of its own. */
  readonly parts: readonly LabelPart[];
  readonly text?: string;
  readonly separator: string;
  readonly format: string;
  readonly shareFormat: string;
  /** Undefined is what is usual for the kind of plot. */
  readonly placement: LabelPlacement | undefined;
  /** From where it would be, in shares of the chart. */
  readonly shift?: Point;
  readonly font: ChartFont;
  readonly look: ChartLook;
}

export interface DataStyle {
  readonly look: ChartLook;
  readonly marker: ChartMarker | undefined;
  readonly label: DataLabel | undefined;
  /** How far a slice is pulled out of a pie, as a share of the radius. */
  readonly explosion: number;
}

export interface ChartSeries {
  readonly name: string;
  readonly values: readonly ChartValue[];
  /** Without these, the points are at 1, 2, 3 and so on. */
  readonly xValues: readonly ChartValue[] | undefined;
  readonly isSmooth: boolean;
  readonly style: DataStyle;
  readonly styleAt: (index: number) => DataStyle;
}

/** Series of one kind on one pair of axes. Plots that share an axis have the same object for it. */
export interface AxisPlot {
  readonly kind: 'bar' | 'line' | 'area' | 'scatter';
  readonly series: readonly ChartSeries[];
  readonly stacking: 'none' | 'stacked' | 'percent';
  readonly xAxis: ChartAxis;
  readonly yAxis: ChartAxis;
  /** Between the bars of two categories, and of those in one, as shares of a bar's width. */
  readonly gap: number;
  readonly overlap: number;
  /** Whether the legend lists the points of the first series. */
  readonly listsPoints: boolean;
}

export interface PiePlot {
  readonly kind: 'pie';
  /** The rings, from the outside in. */
  readonly series: readonly ChartSeries[];
  readonly hasHole: boolean;
  /** In degrees clockwise from the top. */
  readonly startAngle: number;
  readonly isClockwise: boolean;
}

export interface Chart {
  /** The size at which it is laid out, if it is then stretched over its frame. */
  readonly size?: Size;
  readonly plots: readonly (AxisPlot | PiePlot)[];
  readonly categories: readonly string[];
  /** Whether the categories run upwards, and bars lie on their sides. */
  readonly isHorizontal: boolean;
  /** Whether points lie between the ticks of the categories, and not on them. */
  readonly isBetweenTicks: boolean;
  readonly blanks: 'gap' | 'zero' | 'span';
  readonly look: ChartLook;
  /** What lies behind the plots. */
  readonly wall: ChartLook;
  /** The place of the plots in shares of the chart, with their labels or without. */
  readonly area: { readonly box: Box; readonly holdsLabels: boolean } | undefined;
  readonly titles: readonly ChartTitle[];
  readonly legend: ChartLegend | undefined;
  /** What the file asks for that is not drawn, such as `trend lines`. */
  readonly omissions: readonly string[];
}

/** Sums and differences of larger numbers could overflow. */
const LARGEST_VALUE = 1e150;

export function toChartValue(text: string | undefined): ChartValue {
  const value = text?.trim() ? Number(text) : NaN;
  return Math.abs(value) <= LARGEST_VALUE ? value : undefined;
}
