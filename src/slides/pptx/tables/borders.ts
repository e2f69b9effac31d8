/** The lines around a cell and across it, from its own properties and its table's style. */
import { toHex } from '../../../values/color/color.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { Border } from '../../deck/text.js';
import { stringAt } from '../attributes.js';
import { find } from '../names.js';
import { readLine } from '../shapes/lines.js';
import { referredStyle, type PaintMarkup } from '../shapes/properties.js';
import type { PptxSource } from '../source.js';
import { gridCellOf, gridOf, type GridCell } from './grid.js';
import { stylePartsAt, type StylePart } from './style-parts.js';

/** As a style names them. */
export type CellLine = 'top' | 'right' | 'bottom' | 'left' | 'tl2br' | 'tr2bl';

interface RankedLine extends PaintMarkup {
  readonly rank: number;
}

const OWN_TAGS: Readonly<Record<CellLine, string>> = {
  top: 'a:lnT',
  right: 'a:lnR',
  bottom: 'a:lnB',
  left: 'a:lnL',
  tl2br: 'a:lnTlToBr',
  tr2bl: 'a:lnBlToTr',
};

/** The cell on the other side of a line, and what the line is to that cell. */
function across(
  source: PptxSource,
  { row, column, lastRow, lastColumn }: GridCell,
  line: CellLine,
): [GridCell | undefined, CellLine] {
  const grid = gridOf(source);
  if (line === 'top') return [grid.cellAt(row - 1, column), 'bottom'];
  if (line === 'bottom') return [grid.cellAt(lastRow + 1, column), 'top'];
  if (line === 'left') return [grid.cellAt(row, column - 1), 'right'];
  return [line === 'right' ? grid.cellAt(row, lastColumn + 1) : undefined, 'left'];
}

/** A part's four sides are those of all that it covers, and the lines between are its inside. */
function lineIn(part: StylePart, line: CellLine, isInner: boolean): XmlElement | undefined {
  const isLevel = line === 'top' || line === 'bottom';
  const isInside = isInner && (isLevel ? part.spansRows : part.spansColumns);
  const name = isInside ? `inside${isLevel ? 'H' : 'V'}` : line;
  return find(part.xml, 'a:tcStyle', 'a:tcBdr', `a:${name}`);
}

/** The strongest comes first. */
function layersAt(source: PptxSource, cell: GridCell, line: CellLine): RankedLine[] {
  const isInner = across(source, cell, line)[0] !== undefined;
  const styled = stylePartsAt(source, cell).flatMap((part) => {
    const holder = lineIn(part, line, isInner);
    const xml = find(holder, 'a:ln');
    const markup = xml
      ? { xml, part: part.home }
      : referredStyle(find(holder, 'a:lnRef'), 'lineStyle', source.page);
    return markup ? { ...markup, rank: part.rank } : [];
  });
  const xml = find(cell.xml, 'a:tcPr', OWN_TAGS[line]);
  return xml ? [{ xml, part: source.part, rank: Infinity }, ...styled] : styled;
}

/** Where two cells meet, the one that says more strongly what the line is draws it. */
export function borderOf(source: PptxSource, line: CellLine): Border | undefined {
  const cell = gridCellOf(source);
  const [neighbor, opposite] = across(source, cell, line);
  const own = layersAt(source, cell, line);
  const rival = neighbor && layersAt(source, neighbor, opposite).at(0);
  if (own.length === 0) return undefined;
  // A merged cell that reaches past this neighbour keeps its line for the others.
  const isLevel = line === 'top' || line === 'bottom';
  const end = isLevel ? 'lastColumn' : 'lastRow';
  if (rival && rival.rank > own[0].rank && neighbor[end] >= cell[end]) return undefined;
  const { color, width, dashes } = readLine(own, source.page);
  if (color === undefined || color.alpha === 0) return undefined;
  const compound = own.map(({ xml }) => stringAt(xml, 'cmpd')).find(Boolean) ?? 'sng';
  return { width, color: toHex(color), opacity: color.alpha, dashes, isDouble: compound !== 'sng' };
}
