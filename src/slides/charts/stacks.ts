import type { AxisPlot, Chart, ChartSeries } from './model.js';

/** One value of a series, in the units of its axes. */
export interface StackedPoint {
  readonly index: number;
  readonly x: number;
  /** Where the series below it end. Undefined in a plot that does not stack. */
  readonly base: number | undefined;
  readonly y: number;
  /** Of the sum of its category. */
  readonly share: number;
}

export interface StackedSeries {
  readonly series: ChartSeries;
  /** Undefined is a break in a line. */
  readonly points: readonly (StackedPoint | undefined)[];
}

/** Negative bars hang from the axis, but lines and areas are simply added up. */
export function stackSeries(plot: AxisPlot, blanks: Chart['blanks']): StackedSeries[] {
  const { kind, stacking } = plot;
  const [totals, above, below] = [0, 1, 2].map(() => new Map<number, number>());
  for (const { values } of plot.series) {
    values.forEach((value = 0, at) => totals.set(at, (totals.get(at) ?? 0) + Math.abs(value)));
  }
  const fillsBlanks =
    kind !== 'bar' && (blanks === 'zero' || (kind === 'area' && blanks === 'gap'));
  return plot.series.map((series) => {
    const points = series.values.map((stored, index) => {
      const value = stored ?? (fillsBlanks ? 0 : undefined);
      const x = series.xValues ? series.xValues.at(index) : index + 1;
      if (value === undefined || x === undefined) return undefined;
      const share = value / (totals.get(index) || 1);
      if (stacking === 'none') return { index, x, base: undefined, y: value, share };
      const sums = kind === 'bar' && value < 0 ? below : above;
      const base = sums.get(index) ?? 0;
      const y = base + (stacking === 'percent' ? share : value);
      sums.set(index, y);
      return { index, x, base, y, share };
    });
    return { series, points: blanks === 'span' ? points.filter(Boolean) : points };
  });
}
