/** A `c:chartSpace`: ECMA-376 part 1, 21.2. Its workbook is never opened. */
import { Budget } from '../../../core/budget.js';
import { obtain } from '../../../core/maps.js';
import { clamp } from '../../../values/math/units.js';
import { elementsOf } from '../../../xml/element.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { AxisPlot, Chart, ChartAxis, ChartTitle, PiePlot } from '../../charts/model.js';
import { stringAt } from '../attributes.js';
import { contentOf, find, findAll, findAny, relationshipIdOf, tagOf } from '../names.js';
import type { PackagePart } from '../package.js';
import { PptxPage } from '../page.js';
import type { PptxSource } from '../source.js';
import { Theme } from '../theme.js';
import { readChartAxis } from './axes.js';
import { manualLayoutOf, readChartLegend, readChartTitle } from './captions.js';
import { ChartFormats } from './formats.js';
import { readChartSeries, seriesIndexOf, valueHolderOf } from './series.js';
import { flagIn, formatCodeOf, namesOf, numberIn, ownFormatOf, wordIn } from './values.js';

const GROUP = /^(bar|line|area|scatter|pie|doughnut)(?:3D)?Chart$/;
const OMISSIONS: ReadonlyMap<string, string> = new Map([
  ...['bar', 'line', 'area', 'pie'].map((kind) => [`c:${kind}3DChart`, 'depth'] as const),
  ['c:trendline', 'trend lines'],
  ['c:errBars', 'error bars'],
  ['c:dTable', 'data table'],
  ['c:dropLines', 'drop lines'],
  ['c:hiLowLines', 'high-low lines'],
  ['c:upDownBars', 'up-down bars'],
  ['c:serLines', 'series lines'],
  ['c:userShapes', 'own shapes'],
  ['a:blipFill', 'pictures'],
  ['a:pattFill', 'patterns'],
]);

/** A chart that came from another file may have kept that file's theme. */
function pageFor({ page }: PptxSource, part: PackagePart): PptxPage {
  const override = part.related('themeOverride');
  if (!find(override?.root, 'a:clrScheme')) return page;
  return new PptxPage(page.kind, page.part, new Theme(override), page.base);
}

class ChartSpaceReader {
  readonly #root: XmlElement;
  readonly #chart: XmlElement | undefined;
  readonly #area: XmlElement | undefined;
  readonly #groups: readonly XmlElement[];
  readonly #series: readonly XmlElement[];
  readonly #seriesCount: number;
  readonly #formats: ChartFormats;
  readonly #budget: Budget;
  readonly #axisElements: ReadonlyMap<string | undefined, XmlElement>;
  readonly #axes = new Map<string, ChartAxis>();

  constructor(source: PptxSource, part: PackagePart) {
    this.#root = part.root;
    this.#chart = find(part.root, 'c:chart');
    this.#area = find(this.#chart, 'c:plotArea');
    const named = (end: string): XmlElement[] =>
      contentOf(this.#area).filter(({ localName }) => localName.endsWith(end));
    this.#groups = named('Chart').filter((group) => find(group, 'c:ser'));
    this.#series = this.#groups.flatMap((group) => findAll(group, 'c:ser'));
    this.#seriesCount = this.#series.reduce(
      (most, each) => Math.max(most, seriesIndexOf(each) + 1),
      0,
    );
    this.#axisElements = new Map(named('Ax').map((axis) => [wordIn(axis, 'c:axId'), axis]));
    this.#formats = new ChartFormats(source.on(pageFor(source, part)), part);
    this.#budget = new Budget('paintOperations', part.pptx.limits, part.pptx.uri);
  }

  read(): Chart | undefined {
    const [groups, formats] = [this.#groups, this.#formats];
    if (groups.length === 0 || !groups.every(({ localName }) => GROUP.test(localName)))
      return undefined;
    const plots = groups.map((group) => this.#plotOf(group));
    const [xAxis, yAxis] = this.#axisIdsOf(groups[0]).map((id) => this.#axisElements.get(id));
    const names = this.#series.map((each) => findAny(each, ['c:cat', 'c:xVal'])).find(Boolean);
    const { position, size } = manualLayoutOf(this.#area);
    const target = wordIn(find(this.#area, 'c:layout', 'c:manualLayout'), 'c:layoutTarget');
    const blanks = wordIn(this.#chart, 'c:dispBlanksAs');
    const between = wordIn(yAxis, 'c:crossBetween') ?? (plots[0].kind === 'area' ? 'midCat' : '');
    const legend = find(this.#chart, 'c:legend');
    const omissions = elementsOf(this.#root).flatMap((each) => OMISSIONS.get(tagOf(each)) ?? []);
    return {
      plots,
      categories: namesOf(names, this.#budget, ownFormatOf(xAxis)),
      isHorizontal: groups.some((group) => wordIn(group, 'c:barDir') === 'bar'),
      isBetweenTicks: between !== 'midCat' || plots.some(({ kind }) => kind === 'bar'),
      blanks: blanks === 'zero' || blanks === 'span' ? blanks : 'gap',
      look: formats.look([this.#root], formats.backdrops.chart),
      wall: formats.look([this.#area], formats.backdrops.wall),
      area: position && size && { box: { ...position, ...size }, holdsLabels: target !== 'inner' },
      titles: this.#titlesOf(plots),
      legend: legend && readChartLegend(legend, formats),
      omissions: [...new Set(omissions)],
    };
  }

  /** The name of a lone series is the title, unless that was deleted. */
  #titlesOf([{ series }]: Chart['plots']): ChartTitle[] {
    const xml = find(this.#chart, 'c:title');
    const isNamed = this.#series.length === 1 && find(this.#series[0], 'c:tx') !== undefined;
    if (!xml && (!isNamed || flagIn(this.#chart, 'c:autoTitleDeleted') !== false)) return [];
    return [readChartTitle(xml, this.#formats, isNamed ? series[0].name : 'Chart Title', true)];
  }

  #plotOf(group: XmlElement): AxisPlot | PiePlot {
    const kind = GROUP.exec(group.localName)?.[1] as AxisPlot['kind'] | 'pie' | 'doughnut';
    const isRound = kind === 'pie' || kind === 'doughnut';
    const mayVary = isRound || (kind === 'bar' && this.#series.length === 1);
    const setting = {
      group,
      formats: this.#formats,
      budget: this.#budget,
      isLine: kind === 'line' || kind === 'scatter',
      variesColors: mayVary && (flagIn(group, 'c:varyColors') ?? true),
      seriesCount: this.#seriesCount,
    };
    const elements = findAll(group, 'c:ser');
    const series = elements
      .map((xml) => ({ xml, order: numberIn(xml, 'c:order') ?? 0 }))
      .sort((a, b) => a.order - b.order)
      .map(({ xml }) => readChartSeries(xml, setting));
    if (isRound) {
      const [hasHole, startAngle] = [kind === 'doughnut', numberIn(group, 'c:firstSliceAng') ?? 0];
      const rings = hasHole ? series.reverse() : series;
      return { kind: 'pie', series: rings, hasHole, startAngle, isClockwise: true };
    }
    const grouping = wordIn(group, 'c:grouping');
    const stacking =
      grouping === 'percentStacked' ? 'percent' : grouping === 'stacked' ? grouping : 'none';
    const [xId, yId] = this.#axisIdsOf(group);
    const yFormat = stacking === 'percent' ? '0%' : formatCodeOf(valueHolderOf(elements[0]));
    return {
      kind,
      series,
      stacking,
      xAxis: this.#axisOf('x', xId, formatCodeOf(find(elements[0], 'c:xVal'))),
      yAxis: this.#axisOf('y', yId, yFormat),
      gap: clamp((numberIn(group, 'c:gapWidth') ?? 150) / 100, 0, 5),
      overlap: clamp((numberIn(group, 'c:overlap') ?? 0) / 100, -1, 1),
      listsPoints: setting.variesColors,
    };
  }

  #axisIdsOf(group: XmlElement): (string | undefined)[] {
    return findAll(group, 'c:axId').map((id) => stringAt(id, 'val'));
  }

  #axisOf(use: string, id: string | undefined, dataFormat: string): ChartAxis {
    const read = (): ChartAxis =>
      readChartAxis(this.#axisElements.get(id), this.#formats, dataFormat);
    return obtain(this.#axes, `${use} ${id}`, read);
  }
}

/** The chart of a `p:graphicFrame`, with the theme as it is now, if it is of a kind that is drawn. */
export function chartOf(source: PptxSource): Chart | undefined {
  const reference = find(source.xml, 'a:graphic', 'a:graphicData', 'c:chart');
  const part = reference && source.part.partAt(relationshipIdOf(reference));
  return part && new ChartSpaceReader(source, part).read();
}
