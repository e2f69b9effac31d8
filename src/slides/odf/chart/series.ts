import type { Budget } from '../../../core/budget.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import type {
  ChartMarker,
  ChartSeries,
  DataLabel,
  DataStyle,
  LabelPart,
  LabelPlacement,
  MarkerShape,
} from '../../charts/model.js';
import type { Formatting } from '../formatting.js';
import { toPixels } from '../lengths.js';
import { attributeOf, childNamed, childrenNamed } from '../names.js';
import type { ChartStyles } from './styles.js';
import { chartTextOf, repeatedBy, type ChartTable } from './table.js';

export interface SeriesContext {
  readonly styles: ChartStyles;
  readonly table: ChartTable;
  readonly budget: Budget;
  /** The `chart:plot-area`, whose style is under that of every series. */
  readonly area: XmlElement;
  /** The class of the series, such as `bar` or `circle`. */
  readonly kind: string;
  /** Its place among all the series. */
  readonly index: number;
}

/** LibreOffice's, for a series that states no colour. */
const USUAL_COLORS =
  '004586 ff420e ffd320 579d1c 7e0021 83caff 314004 aecf00 4b1f6f ff950e c5000b 0084d1';
const USUAL_MARKER_SIZE = 9.45;
const AUTOMATIC_MARKERS: readonly MarkerShape[] = ['square', 'diamond', 'down', 'up'];
const MARKERS = new Map<string | undefined, MarkerShape>([
  ...(['square', 'diamond', 'circle', 'star', 'x', 'plus'] as const).map(
    (shape) => [shape, shape] as const,
  ),
  ['arrow-up', 'up'],
  ['arrow-down', 'down'],
  ['asterisk', 'star'],
  ['horizontal-bar', 'dash'],
]);
const PLACEMENTS = new Map<string | undefined, LabelPlacement>([
  ...(['left', 'right', 'top', 'bottom', 'center', 'inside', 'outside'] as const).map(
    (place) => [place, place] as const,
  ),
  ['near-origin', 'base'],
  ['avoid-overlap', 'fit'],
]);

function usualColorAt(index: number): string {
  const colors = USUAL_COLORS.split(' ');
  return `#${colors[index % colors.length]}`;
}

function labelOf(
  style: Formatting,
  styles: ChartStyles,
  xml: XmlElement,
  point?: XmlElement,
): DataLabel | undefined {
  const get = (name: string): string | undefined => style.get('chart', `chart:${name}`);
  const numbers = get('data-label-number') ?? '';
  const shown: [LabelPart, boolean][] = [
    ['category', get('data-label-text') === 'true'],
    ['series', get('data-label-series') === 'true'],
    ['value', numbers.includes('value')],
    ['share', numbers.includes('percentage')],
  ];
  const parts = shown.flatMap(([part, isShown]) => (isShown ? part : []));
  if (parts.length === 0) return undefined;
  const formatOf = (name?: string): string | undefined =>
    styles.format(point, name) ?? styles.format(xml, name);
  const text = chartTextOf(childNamed(point, 'chart:data-label'));
  return {
    parts,
    // A field holds only its own name, in brackets.
    text: text === '' || text.includes('[') ? undefined : text,
    separator: chartTextOf(style.child('chart', 'chart:label-separator')) || ' ',
    format: formatOf() ?? 'General',
    shareFormat: formatOf('style:percentage-data-style-name') ?? '0%',
    placement: PLACEMENTS.get(get('label-position')),
    font: styles.font(style),
    look: {},
  };
}

function markerOf(style: Formatting, index: number, color: string): ChartMarker | undefined {
  const get = (name: string): string | undefined => style.get('chart', `chart:symbol-${name}`);
  if ((get('type') ?? 'none') === 'none') return undefined;
  return {
    shape: MARKERS.get(get('name')) ?? AUTOMATIC_MARKERS[index % AUTOMATIC_MARKERS.length],
    size: Math.abs(toPixels(get('width')) ?? USUAL_MARKER_SIZE),
    paint: { color, alpha: 1 },
  };
}

/** Reads a `chart:series`. */
export function seriesIn(xml: XmlElement, context: SeriesContext): ChartSeries {
  const { styles, table, budget, area, kind, index } = context;
  const [isLine, isRound] = [
    kind === 'line' || kind === 'scatter',
    kind === 'circle' || kind === 'ring',
  ];
  const points = repeatedBy(childrenNamed(xml, 'chart:data-point'), 'chart:repeated', budget);
  const styleOf = (at?: number): DataStyle => {
    const point = at === undefined ? undefined : points.at(at);
    const style = styles.of(area, xml, point);
    const usual = usualColorAt(isRound ? (at ?? 0) : index);
    // The slices of a pie do not take the colour of their series.
    const fill = styles.fill(isRound ? styles.of(point) : style, usual);
    const line = styles.line(style, isLine ? usual : '#000000');
    return {
      look: isLine ? { line } : { fill, line },
      marker: isLine ? markerOf(style, index, line?.color ?? fill?.color ?? usual) : undefined,
      label: labelOf(style, styles, xml, point),
      explosion: clamp((Number(style.get('chart', 'chart:pie-offset')) || 0) / 100, 0, 4),
    };
  };
  const style = styleOf();
  const rangeOf = (name: string, holder = xml): ReturnType<ChartTable['range']> =>
    table.range(attributeOf(holder, name));
  const addressed = rangeOf('chart:values-cell-range-address');
  const [heading, ...cells] = addressed ? [] : table.line(index + (kind === 'scatter' ? 2 : 1));
  const domain = [xml, childNamed(area, 'chart:series')]
    .map((each) => childNamed(each, 'chart:domain'))
    .find(Boolean);
  const xCells = domain && (rangeOf('table:cell-range-address', domain) ?? table.line(1).slice(1));
  const xValues = xCells?.map((cell) => cell?.value);
  return {
    name: (rangeOf('chart:label-cell-address')?.at(0) ?? heading)?.text ?? `Series${index + 1}`,
    values: (addressed ?? cells).map((cell) => cell?.value),
    xValues: kind === 'scatter' && xValues?.some((x) => x !== undefined) ? xValues : undefined,
    isSmooth: styles.of(area, xml).get('chart', 'chart:interpolation')?.endsWith('spline') ?? false,
    style,
    styleAt: (at) =>
      isRound || attributeOf(points.at(at), 'chart:style-name') ? styleOf(at) : style,
  };
}
