/** Charts that are embedded objects: OpenDocument 1.3 part 3, chapter 11. */
import { Budget } from '../../../core/budget.js';
import { SaccadeError } from '../../../core/errors.js';
import { LimitError } from '../../../core/limits.js';
import { obtain } from '../../../core/maps.js';
import { clamp } from '../../../values/math/units.js';
import { elementsOf } from '../../../xml/element.js';
import type { XmlElement } from '../../../xml/tree.js';
import {
  toChartValue,
  type AxisPlot,
  type Chart,
  type ChartAxis,
  type ChartSeries,
  type PiePlot,
} from '../../charts/model.js';
import { formatValue } from '../../charts/number-format.js';
import { readXml } from '../../package/parts.js';
import { toPixels } from '../lengths.js';
import { attributeOf, childNamed, childrenNamed, isNamed, nameOf } from '../names.js';
import { readEntry, type OdfPackage } from '../package.js';
import type { OdfSource } from '../source.js';
import { axisIn, legendIn, sharesOf, titleIn, type ChartSheet } from './parts.js';
import { seriesIn } from './series.js';
import { ChartStyles } from './styles.js';
import { ChartTable } from './table.js';

const CLASSES = ['bar', 'line', 'area', 'scatter', 'circle', 'ring'];
const OMISSIONS: ReadonlyMap<string, string> = new Map([
  ['chart:regression-curve', 'trend lines'],
  ['chart:mean-value', 'mean lines'],
  ['chart:error-indicator', 'error bars'],
  ['loext:data-table', 'data table'],
]);
const BLANKS = new Map<string | undefined, Chart['blanks']>([
  ['use-zero', 'zero'],
  ['ignore', 'span'],
]);

const charts = new WeakMap<XmlElement, Chart | null>();

/** The roots of an object's content and styles. The deck shows without them, so damage is only reported. */
function rootsOf(odf: OdfPackage, object: XmlElement): XmlElement[] {
  const inline = childNamed(object, 'office:document');
  if (inline !== undefined) return [inline];
  const folder = attributeOf(object, 'xlink:href')?.replace(/\/$/, '');
  try {
    return ['content.xml', 'styles.xml'].flatMap((name) => {
      const data = folder ? readEntry(odf, `${folder}/${name}`) : undefined;
      return data ? readXml({ data, uri: odf.uri }, odf).root : [];
    });
  } catch (error) {
    if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
    const message = `an embedded object cannot be read: ${error.message}`;
    odf.report({ code: 'damaged-file', message, uri: odf.uri });
    return [];
  }
}

class ChartObjectReader {
  readonly #xml: XmlElement;
  readonly #area: XmlElement;
  readonly #sheet: ChartSheet;
  readonly #budget: Budget;
  readonly #table: ChartTable;
  readonly #axes = new Map<string, ChartAxis>();

  constructor(xml: XmlElement, area: XmlElement, sheet: ChartSheet, budget: Budget) {
    this.#xml = xml;
    this.#area = area;
    this.#sheet = sheet;
    this.#budget = budget;
    const hasSeriesInRows = this.#setting('series-source') === 'rows';
    this.#table = new ChartTable(childNamed(xml, 'table:table'), hasSeriesInRows, budget);
  }

  read(): Chart | undefined {
    const [xml, area, sheet] = [this.#xml, this.#area, this.#sheet];
    const { styles, size } = sheet;
    const plots = this.#plots();
    if (plots === undefined || plots.length === 0) return undefined;
    const region = area.children.find(({ localName }) => localName === 'coordinate-region');
    const place = sharesOf(region ?? area, size);
    const [legend, wall] = [childNamed(xml, 'chart:legend'), childNamed(area, 'chart:wall')];
    const origin = styles.of(this.#axisElement('primary-x')).get('chart', 'loext:major-origin');
    const omissions = elementsOf(xml).flatMap((each) => OMISSIONS.get(nameOf(each)) ?? []);
    if (this.#setting('three-dimensional') === 'true') omissions.unshift('depth');
    if (xml.children.some((child) => nameOf(child).startsWith('draw:')))
      omissions.push('own shapes');
    return {
      size,
      plots,
      categories: this.#categories(),
      isHorizontal: this.#setting('vertical') === 'true',
      isBetweenTicks: origin === '0.5' || plots.some(({ kind }) => kind === 'bar'),
      blanks: BLANKS.get(this.#setting('treat-empty-cells')) ?? 'gap',
      look: styles.look(styles.of(xml), '#ffffff'),
      wall: styles.look(
        styles.of(wall),
        styles.of(wall).get('graphic', 'draw:fill-color') && '#e6e6e6',
      ),
      area: place.position &&
        place.size && { box: { ...place.position, ...place.size }, holdsLabels: !region },
      titles: [
        titleIn(childNamed(xml, 'chart:title'), sheet, 13),
        titleIn(childNamed(xml, 'chart:subtitle'), sheet, 11),
      ].filter((title) => title !== undefined),
      legend: legend && legendIn(legend, sheet),
      omissions: [...new Set(omissions)],
    };
  }

  /** Series of one class on one axis make a plot. Undefined if any is of a class that is not drawn. */
  #plots(): (AxisPlot | PiePlot)[] | undefined {
    const classOf = (xml: XmlElement): string | undefined =>
      attributeOf(xml, 'chart:class')?.replace(/.*:/, '');
    const main = classOf(this.#xml) ?? '';
    const groups = new Map<string, ChartSeries[]>();
    const common = {
      styles: this.#sheet.styles,
      table: this.#table,
      budget: this.#budget,
      area: this.#area,
    };
    for (const [index, xml] of childrenNamed(this.#area, 'chart:series').entries()) {
      const kind = main === 'ring' ? main : (classOf(xml) ?? main);
      if (!CLASSES.includes(kind) || !CLASSES.includes(main)) return undefined;
      const rank =
        attributeOf(xml, 'chart:attached-axis') === 'secondary-y' ? 'secondary' : 'primary';
      obtain(groups, `${kind} ${rank}`, () => []).push(seriesIn(xml, { ...common, kind, index }));
    }
    return [...groups].map(([key, series]) => {
      const [kind, rank] = key.split(' ');
      if (kind === 'circle' || kind === 'ring') return this.#pie(series, kind === 'ring');
      return this.#axisPlot(kind as AxisPlot['kind'], series, `${rank}-y`, kind === main);
    });
  }

  #pie(series: ChartSeries[], hasHole: boolean): PiePlot {
    const startAngle = 90 - ((toChartValue(this.#setting('angle-offset')) ?? 90) % 360);
    const rings = hasHole && !this.#axis('primary-x').isReversed ? series.reverse() : series;
    return {
      kind: 'pie',
      series: rings,
      hasHole,
      startAngle,
      isClockwise: this.#axis('primary-y').isReversed,
    };
  }

  /** Lines among bars are not stacked with them. */
  #axisPlot(
    kind: AxisPlot['kind'],
    series: ChartSeries[],
    yName: string,
    isMain: boolean,
  ): AxisPlot {
    const isOn = (name: string): boolean => isMain && this.#setting(name) === 'true';
    const shareOf = (name: string): number | undefined => {
      const value = toChartValue(this.#setting(name, this.#axisElement(yName)));
      return value && value / 100;
    };
    return {
      kind,
      series,
      stacking: isOn('percentage') ? 'percent' : isOn('stacked') ? 'stacked' : 'none',
      xAxis: this.#axis('primary-x'),
      yAxis: this.#axis(yName, isOn('percentage')),
      gap: clamp(shareOf('gap-width') ?? 1, 0, 6),
      overlap: clamp(shareOf('overlap') ?? 0, -1, 1),
      listsPoints: false,
    };
  }

  #categories(): string[] {
    const axis = this.#axisElement('primary-x');
    const holder = childNamed(axis, 'chart:categories');
    if (holder === undefined) return [];
    const cells = this.#table.range(attributeOf(holder, 'table:cell-range-address'));
    const { format } = this.#axis('primary-x');
    return (cells ?? this.#table.line(0).slice(1)).map((cell) =>
      cell?.isBare && cell.value !== undefined
        ? formatValue(cell.value, format)
        : (cell?.text ?? ''),
    );
  }

  #axis(name: string, isPercent = false): ChartAxis {
    return obtain(this.#axes, name, () => axisIn(this.#axisElement(name), this.#sheet, isPercent));
  }

  #axisElement(name: string): XmlElement | undefined {
    const nameOfAxis = (axis: XmlElement): string =>
      attributeOf(axis, 'chart:name') ?? `primary-${attributeOf(axis, 'chart:dimension')}`;
    return childrenNamed(this.#area, 'chart:axis').find((axis) => nameOfAxis(axis) === name);
  }

  #setting(name: string, owner: XmlElement = this.#area): string | undefined {
    return this.#sheet.styles.of(owner).get('chart', `chart:${name}`);
  }
}

function readObject(source: OdfSource, object: XmlElement): Chart | undefined {
  const { odf } = source;
  const roots = rootsOf(odf, object);
  const xml = ['office:body', 'office:chart', 'chart:chart'].reduce(childNamed, roots.at(0));
  const area = childNamed(xml, 'chart:plot-area');
  if (xml === undefined || area === undefined) return undefined;
  const [width, height] = ['svg:width', 'svg:height'].map((name) =>
    Math.max(1, toPixels(attributeOf(xml, name) ?? source.attribute(name)) ?? 0),
  );
  const sheet = { styles: new ChartStyles(roots.toReversed()), size: { width, height } };
  return new ChartObjectReader(
    xml,
    area,
    sheet,
    new Budget('paintOperations', odf.limits, odf.uri),
  ).read();
}

/** The chart that a frame holds, if it is of a kind that is drawn. */
export function readChart(source: OdfSource): Chart | undefined {
  const { content } = source;
  if (content === undefined || !isNamed(content, 'draw:object')) return undefined;
  return obtain(charts, content, () => readObject(source, content) ?? null) ?? undefined;
}
