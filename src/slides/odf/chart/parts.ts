/** The titles, the legend and the axes of a chart. */
import type { Point, Size } from '../../../geometry/box.js';
import type { XmlElement } from '../../../xml/tree.js';
import {
  toChartValue,
  type ChartAxis,
  type ChartCaption,
  type ChartLegend,
  type ChartLine,
  type ChartSide,
  type ChartTitle,
} from '../../charts/model.js';
import { toPixels } from '../lengths.js';
import { attributeOf, childNamed, childrenNamed } from '../names.js';
import type { ChartStyles } from './styles.js';
import { chartTextOf } from './table.js';

export interface ChartSheet {
  readonly styles: ChartStyles;
  readonly size: Size;
}

const LEGEND_SIDES = new Map<string | undefined, ChartSide>([
  ['start', 'left'],
  ['top', 'top'],
  ['bottom', 'bottom'],
]);
const AXIS_ENDS = new Map<string | undefined, 'min' | 'max'>([
  ['start', 'min'],
  ['end', 'max'],
]);

/** The place and the size that an element states, in shares of the chart. */
export function sharesOf(
  xml: XmlElement | undefined,
  chart: Size,
): { position?: Point; size?: Size } {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name, at) => {
    const length = toPixels(
      attributeOf(xml, `svg:${name}`) ?? attributeOf(xml, `chartooo:${name}`),
    );
    return length && length / (at % 2 ? chart.height : chart.width);
  });
  return {
    position: x === undefined || y === undefined ? undefined : { x, y },
    size: width && height && width > 0 && height > 0 ? { width, height } : undefined,
  };
}

function captionOf(xml: XmlElement, { styles, size }: ChartSheet, points?: number): ChartCaption {
  const style = styles.of(xml);
  return {
    font: styles.font(style, points),
    look: styles.look(style),
    position: sharesOf(xml, size).position,
    overlays: attributeOf(xml, 'loext:overlay') === 'true',
  };
}

export function titleIn(
  xml: XmlElement | undefined,
  sheet: ChartSheet,
  points: number,
): ChartTitle | undefined {
  return xml && { ...captionOf(xml, sheet, points), text: chartTextOf(xml) };
}

export function legendIn(xml: XmlElement, sheet: ChartSheet): ChartLegend {
  return {
    ...captionOf(xml, sheet),
    side: LEGEND_SIDES.get(attributeOf(xml, 'chart:legend-position')) ?? 'right',
    size: sharesOf(xml, sheet.size).size,
    omitted: new Set(),
  };
}

/** An axis that the file lacks is not drawn. */
export function axisIn(
  xml: XmlElement | undefined,
  sheet: ChartSheet,
  isPercent: boolean,
): ChartAxis {
  const { styles } = sheet;
  const style = styles.of(xml);
  const get = (name: string): string | undefined => style.get('chart', `chart:${name}`);
  const isShown = xml !== undefined && get('visible') !== 'false';
  const isSecondary = attributeOf(xml, 'chart:name')?.startsWith('secondary') ?? false;
  const gridOf = (kind: string): ChartLine | undefined => {
    const grid = childrenNamed(xml, 'chart:grid').find(
      (each) => (attributeOf(each, 'chart:class') ?? 'major') === kind,
    );
    return grid && styles.line(styles.of(grid), '#000000');
  };
  const labels = AXIS_ENDS.get(get('axis-label-position')?.replace('outside-', '')) ?? 'beside';
  const position = get('axis-position') ?? (isSecondary ? 'end' : '0');
  const isLinked = get('link-data-style-to-source') !== 'false';
  return {
    min: toChartValue(get('minimum')),
    max: toChartValue(get('maximum')),
    step: toChartValue(get('interval-major')),
    minorParts: toChartValue(get('interval-minor-divisor')),
    logBase: get('logarithmic') === 'true' ? 10 : undefined,
    isReversed: get('reverse-direction') === 'true',
    crossing: AXIS_ENDS.get(position) ?? toChartValue(position) ?? 0,
    labels: isShown && get('display-label') === 'true' ? labels : 'none',
    hasInnerTicks: get('tick-marks-major-inner') === 'true',
    hasOuterTicks: get('tick-marks-major-outer') !== 'false',
    line: isShown ? styles.line(style, '#000000') : undefined,
    grid: gridOf('major'),
    minorGrid: gridOf('minor'),
    font: styles.font(style),
    format: isPercent && isLinked ? '0%' : (styles.format(xml) ?? 'General'),
    title: titleIn(childNamed(xml, 'chart:title'), sheet, 9),
  };
}
