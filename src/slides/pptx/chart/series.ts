import type { Budget } from '../../../core/budget.js';
import { obtain } from '../../../core/maps.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import type {
  ChartMarker,
  ChartPaint,
  ChartSeries,
  DataLabel,
  DataStyle,
  LabelPart,
  LabelPlacement,
  MarkerShape,
} from '../../charts/model.js';
import { stringAt } from '../attributes.js';
import { find, findAll, findAny } from '../names.js';
import { manualLayoutOf, ownTextOf, SIDES_BY_LETTER } from './captions.js';
import type { ChartFormats, ChartOwners } from './formats.js';
import {
  flagIn,
  formatCodeOf,
  holdsNumbers,
  namesOf,
  numberIn,
  ownFormatOf,
  valuesOf,
  wordIn,
} from './values.js';

export interface SeriesSetting {
  /** An element such as `c:barChart`. */
  readonly group: XmlElement;
  readonly formats: ChartFormats;
  readonly budget: Budget;
  readonly isLine: boolean;
  readonly variesColors: boolean;
  /** One more than the highest `c:idx` in the chart. */
  readonly seriesCount: number;
}

const POINT = 96 / 72;
const AUTOMATIC_MARKERS: readonly MarkerShape[] = [
  'square',
  'diamond',
  'down',
  'up',
  'circle',
  'x',
  'star',
  'plus',
];
const MARKERS = new Map<string | undefined, MarkerShape>([
  ...AUTOMATIC_MARKERS.map((shape) => [shape, shape] as const),
  ['triangle', 'up'],
  ['dash', 'dash'],
  ['dot', 'dash'],
]);
const PLACEMENTS = new Map<string | undefined, LabelPlacement>([
  ...SIDES_BY_LETTER,
  ['ctr', 'center'],
  ['inEnd', 'inside'],
  ['outEnd', 'outside'],
  ['inBase', 'base'],
  ['bestFit', 'fit'],
]);
/** With the setting that shows each, and the type of the field that stands for it. */
const LABEL_PARTS: readonly (readonly [LabelPart, string, string])[] = [
  ['series', 'c:showSerName', 'SERIESNAME'],
  ['category', 'c:showCatName', 'CATEGORYNAME'],
  ['value', 'c:showVal', 'VALUE'],
  ['share', 'c:showPercent', 'PERCENTAGE'],
];

export function seriesIndexOf(xml: XmlElement): number {
  return Math.max(0, Math.floor(numberIn(xml, 'c:idx') ?? 0));
}

export function valueHolderOf(xml: XmlElement | undefined): XmlElement | undefined {
  return findAny(xml, ['c:val', 'c:yVal']);
}

function byIndex(parent: XmlElement | undefined, tag: string): Map<number | undefined, XmlElement> {
  return new Map(findAll(parent, tag).map((each) => [numberIn(each, 'c:idx') ?? 0, each]));
}

function labelOf(
  owners: ChartOwners,
  { formats, group, isLine }: SeriesSetting,
  dataFormat: string,
): DataLabel | undefined {
  const nearest = <Value>(
    read: (owner: XmlElement | undefined) => Value | undefined,
  ): Value | undefined => owners.map(read).find((value) => value !== undefined);
  const own = owners.find(Boolean);
  if (own === undefined || flagIn(own, 'c:delete')) return undefined;
  const isPie = /pie|doughnut/i.test(group.localName);
  const shown = LABEL_PARTS.filter(
    ([part, tag]) => (isPie || part !== 'share') && nearest((owner) => flagIn(owner, tag)),
  );
  const parts = shown.map(([part]) => part);
  const fieldOf = (run: XmlElement): LabelPart | undefined =>
    LABEL_PARTS.find(([, , type]) => type === stringAt(run, 'type'))?.[0];
  // A field holds only its own name, so a text with fields is left for the parts that it shows.
  const hasFields =
    ownTextOf(own, (run) => fieldOf(run) && '') !== ownTextOf(own) ||
    /^\[.*\]$/s.test(ownTextOf(own) ?? '');
  const text = hasFields ? undefined : ownTextOf(own);
  if (parts.length === 0 && text === undefined) return undefined;
  const format = nearest(ownFormatOf);
  const hasShare = parts.includes('share');
  const separator = nearest((owner) => find(owner, 'c:separator')?.textContent);
  return {
    parts,
    text,
    separator: separator ?? (hasShare && !parts.includes('value') ? '\n' : '; '),
    format: (hasShare ? undefined : format) ?? dataFormat,
    shareFormat: format?.includes('%') ? format : '0%',
    placement: PLACEMENTS.get(
      nearest((owner) => wordIn(owner, 'c:dLblPos')) ?? (isLine ? 'r' : undefined),
    ),
    shift: manualLayoutOf(own).shift,
    font: formats.font(owners),
    look: formats.look(owners),
  };
}

function markerOf(
  owners: ChartOwners,
  formats: ChartFormats,
  index: number,
  automatic: ChartPaint,
): ChartMarker | undefined {
  const markers = owners.map((owner) => find(owner, 'c:marker'));
  const symbol = markers.map((marker) => wordIn(marker, 'c:symbol')).find(Boolean);
  const size = markers.map((marker) => numberIn(marker, 'c:size')).find(Boolean);
  const paint = formats.fill(markers, automatic) ?? formats.line(markers);
  if (symbol === 'none' || paint === undefined) return undefined;
  const shape = MARKERS.get(symbol) ?? AUTOMATIC_MARKERS[index % AUTOMATIC_MARKERS.length];
  return { shape, size: clamp(size ?? 5, 2, 72) * POINT, paint };
}

/** Reads a `c:ser`. */
export function readChartSeries(xml: XmlElement, setting: SeriesSetting): ChartSeries {
  const { group, formats, budget, isLine, variesColors } = setting;
  const index = seriesIndexOf(xml);
  const values = valuesOf(valueHolderOf(xml), budget);
  const [xHolder, name] = [find(xml, 'c:xVal'), find(xml, 'c:tx')];
  const allLabels = find(xml, 'c:dLbls') ?? find(group, 'c:dLbls');
  const [points, labels] = [byIndex(xml, 'c:dPt'), byIndex(allLabels, 'c:dLbl')];
  const dataFormat = formatCodeOf(valueHolderOf(xml));
  const styleOf = (at?: number): DataStyle => {
    const owners = [points.get(at), xml];
    const paint =
      variesColors && at !== undefined
        ? formats.seriesPaint(at, values.length)
        : formats.seriesPaint(index, setting.seriesCount);
    const look = isLine
      ? { line: formats.line(owners, formats.seriesLine(paint)) }
      : formats.look(owners, { fill: paint });
    const explosion = numberIn(owners[0], 'c:explosion') ?? numberIn(xml, 'c:explosion') ?? 0;
    return {
      look,
      marker: isLine ? markerOf(owners, formats, index, look.line ?? paint) : undefined,
      label: labelOf([labels.get(at), allLabels], setting, dataFormat),
      explosion: clamp(explosion / 100, 0, 4),
    };
  };
  const style = styleOf();
  const styles = new Map<number, DataStyle>();
  return {
    name:
      find(name, 'c:v')?.textContent ?? (namesOf(name, budget).join(' ') || `Series${index + 1}`),
    values,
    xValues: holdsNumbers(xHolder) ? valuesOf(xHolder, budget) : undefined,
    isSmooth: flagIn(xml, 'c:smooth') ?? false,
    style,
    styleAt: (at) =>
      variesColors || points.has(at) || labels.has(at) ? obtain(styles, at, styleOf) : style,
  };
}
