import type { XmlElement } from '../../../xml/tree.js';
import type { ChartAxis, ChartLine } from '../../charts/model.js';
import { find } from '../names.js';
import { readChartTitle } from './captions.js';
import type { ChartFormats } from './formats.js';
import { flagIn, numberIn, ownFormatOf, wordIn } from './values.js';

const LABEL_PLACES = new Map<string | undefined, ChartAxis['labels']>([
  ['low', 'min'],
  ['high', 'max'],
  ['none', 'none'],
]);
/** Each comma at the end of a format's digits divides by a thousand. */
const UNIT_COMMAS = new Map<string | undefined, string>([
  ['thousands', ','],
  ['millions', ',,'],
  ['billions', ',,,'],
  ['trillions', ',,,,'],
]);

function inUnits(format: string, xml: XmlElement | undefined): string {
  const commas = UNIT_COMMAS.get(wordIn(find(xml, 'c:dispUnits'), 'c:builtInUnit'));
  if (commas === undefined) return format;
  return format.replace(/general/i, '0.###').replace(/[#0][#0.,]*/g, `$&${commas}`);
}

/** Reads an element such as `c:catAx` or `c:valAx`. A deleted axis still has its scale and its grid. */
export function readChartAxis(
  xml: XmlElement | undefined,
  formats: ChartFormats,
  dataFormat: string,
): ChartAxis {
  const isShown = xml !== undefined && !flagIn(xml, 'c:delete');
  const scaling = find(xml, 'c:scaling');
  const [step, minorStep] = ['c:majorUnit', 'c:minorUnit'].map((tag) => numberIn(xml, tag));
  const crosses = wordIn(xml, 'c:crosses');
  const ticks = wordIn(xml, 'c:majorTickMark') ?? 'out';
  const title = find(xml, 'c:title');
  const gridOf = (tag: string, tint?: number): ChartLine | undefined =>
    find(xml, tag) && formats.line([find(xml, tag)], formats.ruleLine(tint));
  return {
    min: numberIn(scaling, 'c:min'),
    max: numberIn(scaling, 'c:max'),
    step,
    minorParts: step && minorStep ? step / minorStep : 5,
    logBase: numberIn(scaling, 'c:logBase'),
    isReversed: wordIn(scaling, 'c:orientation') === 'maxMin',
    crossing:
      crosses === 'min' || crosses === 'max' ? crosses : (numberIn(xml, 'c:crossesAt') ?? 0),
    labels: isShown ? (LABEL_PLACES.get(wordIn(xml, 'c:tickLblPos')) ?? 'beside') : 'none',
    hasInnerTicks: ticks === 'in' || ticks === 'cross',
    hasOuterTicks: ticks === 'out' || ticks === 'cross',
    line: isShown ? formats.line([xml], formats.ruleLine()) : undefined,
    grid: gridOf('c:majorGridlines'),
    minorGrid: gridOf('c:minorGridlines', 0.5),
    font: formats.font([xml]),
    format: inUnits(ownFormatOf(xml) ?? dataFormat, xml),
    title: title && readChartTitle(title, formats, 'Axis Title', false),
  };
}
