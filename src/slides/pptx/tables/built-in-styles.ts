/** PowerPoint's own table styles, written out from the rules of their families as a deck would hold them. */
import { parseXml } from '../../../xml/reader.js';
import type { XmlElement } from '../../../xml/tree.js';
import { PPTX_NAMESPACES } from '../names.js';
import type { BuiltInStyleName, TableStyleFamily } from './built-in-ids.js';

/** A colour is a name of the theme, and may go on with a transform in per cent: `dk1 tint 20`. */
interface PartRule {
  readonly text?: string;
  readonly fill?: string;
  /** The markup of its borders. */
  readonly lines?: string;
}

/** By the name of a part. `bands` is the first band of both rows and columns. */
type StyleRule = Readonly<Record<string, PartRule>>;

const FRAME = 'left right top bottom';
const GRID = `${FRAME} insideH insideV`;
const HEADINGS = ['firstRow', 'lastRow', 'firstCol', 'lastCol'];
const EMU_PER_POINT = 12_700;

function colorMarkup(color: string): string {
  const [name, transform, percent] = color.split(' ');
  const change = transform ? `<a:${transform} val="${percent}000"/>` : '';
  return `<a:schemeClr val="${name}">${change}</a:schemeClr>`;
}

const solid = (color: string): string => `<a:solidFill>${colorMarkup(color)}</a:solidFill>`;

const onSides = (sides: string, line: string): string =>
  sides.replace(/\w+/g, (side) => `<a:${side}>${line}</a:${side}>`);

const pen = (sides: string, color: string, points = 1, compound = 'sng'): string =>
  onSides(sides, `<a:ln w="${points * EMU_PER_POINT}" cmpd="${compound}">${solid(color)}</a:ln>`);

const themePen = (sides: string, color: string, index = 1): string =>
  onSides(sides, `<a:lnRef idx="${index}">${colorMarkup(color)}</a:lnRef>`);

const totalsLine = (color: string): string => pen('top', color, 4, 'dbl');

const FAMILIES: Record<TableStyleFamily, (color: string, accent: number) => StyleRule> = {
  themed1: (color) => ({
    wholeTbl: { text: 'dk1', lines: themePen(GRID, color) },
    bands: { fill: `${color} alpha 40` },
    firstCol: { lines: themePen('right', color, 2) },
    lastCol: { lines: themePen('left', color, 2) },
    firstRow: { text: 'lt1', fill: color, lines: themePen('bottom', 'lt1', 2) },
    lastRow: { lines: themePen('top bottom', color, 2) },
  }),
  themed2: (color) => ({
    wholeTbl: { text: 'lt1', lines: themePen(FRAME, `${color} tint 50`) },
    bands: { fill: 'lt1 alpha 20' },
    firstCol: { lines: themePen('right', 'lt1', 2) },
    lastCol: { lines: themePen('left', 'lt1', 2) },
    firstRow: { lines: themePen('bottom', 'lt1', 3) },
    lastRow: { lines: themePen('top', 'lt1', 2) },
  }),
  light1: (color) => ({
    wholeTbl: { text: 'tx1', lines: pen('top bottom', color) },
    bands: { fill: `${color} alpha 20` },
    firstRow: { lines: pen('bottom', color) },
    lastRow: { lines: pen('top', color) },
  }),
  light2: (color) => ({
    wholeTbl: { text: 'tx1', lines: themePen(FRAME, color) },
    band1H: { lines: themePen('top bottom', color) },
    band1V: { lines: themePen('left right', color) },
    band2V: { lines: themePen('left right', color) },
    firstRow: { text: 'bg1', fill: color },
    lastRow: { lines: totalsLine(color) },
  }),
  light3: (color) => ({
    wholeTbl: { text: 'tx1', lines: pen(GRID, color) },
    bands: { fill: `${color} alpha 20` },
    firstRow: { lines: pen('bottom', color, 2) },
    lastRow: { lines: totalsLine(color) },
  }),
  medium1: (color) => ({
    wholeTbl: { text: 'dk1', fill: 'lt1', lines: pen(`${FRAME} insideH`, color) },
    bands: { fill: `${color} tint 20` },
    firstRow: { text: 'lt1', fill: color },
    lastRow: { fill: 'lt1', lines: totalsLine(color) },
  }),
  medium2: (color) => ({
    wholeTbl: { text: 'dk1', fill: `${color} tint 20`, lines: pen(GRID, 'lt1') },
    bands: { fill: `${color} tint 40` },
    firstCol: { text: 'lt1', fill: color },
    lastCol: { text: 'lt1', fill: color },
    firstRow: { text: 'lt1', fill: color, lines: pen('bottom', 'lt1', 3) },
    lastRow: { text: 'lt1', fill: color, lines: pen('top', 'lt1', 3) },
  }),
  medium3: (color) => ({
    wholeTbl: { text: 'dk1', fill: 'lt1', lines: pen('top bottom', 'dk1', 2) },
    bands: { fill: 'dk1 tint 20' },
    firstCol: { text: 'lt1', fill: color },
    lastCol: { text: 'lt1', fill: color },
    firstRow: { text: 'lt1', fill: color, lines: pen('bottom', 'dk1', 2) },
    lastRow: { text: 'dk1', fill: 'lt1', lines: totalsLine('dk1') },
  }),
  medium4: (color) => ({
    wholeTbl: { text: 'dk1', fill: `${color} tint 20`, lines: pen(GRID, color) },
    bands: { fill: `${color} tint 40` },
    firstRow: { fill: `${color} tint 20` },
    lastRow: { fill: `${color} tint 20`, lines: pen('top', color, 2) },
  }),
  dark1: (color, accent) => {
    const [body, band, side, totals] = accent
      ? [color, ...[60, 60, 40].map((percent) => `${color} shade ${percent}`)]
      : [20, 40, 60, 60].map((percent) => `dk1 tint ${percent}`);
    return {
      wholeTbl: { text: 'lt1', fill: body },
      bands: { fill: band },
      firstCol: { fill: side, lines: pen('right', 'lt1', 2) },
      lastCol: { fill: side, lines: pen('left', 'lt1', 2) },
      firstRow: { fill: 'dk1', lines: pen('bottom', 'lt1', 2) },
      lastRow: { fill: totals, lines: pen('top', 'lt1', 2) },
    };
  },
  dark2: (color, accent) => ({
    wholeTbl: { text: 'dk1', fill: `${color} tint 20` },
    bands: { fill: `${color} tint 40` },
    firstRow: { text: 'lt1', fill: accent ? `accent${accent + 1}` : 'dk1' },
    lastRow: { fill: `${color} tint 20`, lines: totalsLine('dk1') },
  }),
};

function partMarkup(name: string, { text, fill, lines = '' }: PartRule): string {
  const weight = HEADINGS.includes(name) ? ' b="on"' : '';
  const font = name === 'wholeTbl' ? '<a:fontRef idx="minor"/>' : '';
  const textStyle = `<a:tcTxStyle${weight}>${font}${text ? colorMarkup(text) : ''}</a:tcTxStyle>`;
  const ground = fill ? `<a:fill>${solid(fill)}</a:fill>` : '';
  return `<a:${name}>${textStyle}<a:tcStyle><a:tcBdr>${lines}</a:tcBdr>${ground}</a:tcStyle></a:${name}>`;
}

function styleMarkup({ family, accent }: BuiltInStyleName): string {
  const isThemed = family.startsWith('themed');
  // These two are "No Style, No Grid" and "No Style, Table Grid".
  if (isThemed && accent === 0) {
    const lines = family === 'themed2' ? pen(GRID, 'tx1') : '';
    return partMarkup('wholeTbl', { text: 'tx1', lines });
  }
  const color = accent ? `accent${accent}` : family.startsWith('light') ? 'tx1' : 'dk1';
  const { bands = {}, ...rule } = FAMILIES[family](color, accent);
  const parts = { band1H: bands, band1V: bands, firstCol: {}, lastCol: {}, ...rule };
  const ground = `<a:tblBg><a:fillRef idx="${family === 'themed1' ? 2 : 3}">${colorMarkup(color)}</a:fillRef></a:tblBg>`;
  const markup = Object.entries(parts).map(([name, part]) => partMarkup(name, part));
  return (isThemed ? ground : '') + markup.join('');
}

/** An `a:tblStyle`. */
export function builtInStyle(name: BuiltInStyleName): XmlElement {
  const [namespace] = PPTX_NAMESPACES.a;
  return parseXml(`<a:tblStyle xmlns:a="${namespace}">${styleMarkup(name)}</a:tblStyle>`).root;
}
