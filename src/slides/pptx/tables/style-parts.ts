/** Which parts of a table's style apply to a cell: ECMA-376 part 1, 20.1.4.2. */
import type { XmlElement } from '../../../xml/tree.js';
import type { PackagePart } from '../package.js';
import type { PptxSource } from '../source.js';
import { gridOf, type GridCell, type TableGrid } from './grid.js';
import { tableStyleOf } from './table-style.js';

/** From the weakest to the strongest. */
const PART_NAMES = [
  ...['wholeTbl', 'band1H', 'band2H', 'band1V', 'band2V', 'lastCol', 'firstCol'],
  ...['lastRow', 'seCell', 'swCell', 'firstRow', 'neCell', 'nwCell'],
];

export interface StylePart {
  /** Such as `a:firstRow`. */
  readonly xml: XmlElement;
  /** A part with a higher one overrides it. */
  readonly rank: number;
  readonly home: PackagePart;
  /** Whether it reaches over all rows, and over all columns. */
  readonly spansRows: boolean;
  readonly spansColumns: boolean;
}

/** The strongest comes first. */
export function stylePartsAt(source: PptxSource, cell: GridCell): StylePart[] {
  const style = tableStyleOf(source);
  if (style === undefined) return [];
  const names = partNamesAt(gridOf(source), cell);
  return PART_NAMES.flatMap((name, rank) => {
    const xml = names.includes(name) ? style.parts.get(name) : undefined;
    if (xml === undefined) return [];
    const [spansRows, spansColumns] = [/(?:Tbl|Col|V)$/.test(name), /(?:Tbl|Row|H)$/.test(name)];
    return { xml, rank, home: style.home, spansRows, spansColumns };
  }).reverse();
}

function partNamesAt(grid: TableGrid, cell: GridCell): (string | false)[] {
  const north = grid.has('firstRow') && cell.row === 0;
  const south = grid.has('lastRow') && cell.lastRow === grid.rows.length - 1;
  const west = grid.has('firstCol') && cell.column === 0;
  const east = grid.has('lastCol') && cell.lastColumn === grid.columnCount - 1;
  // Bands are counted from after the heading.
  const band = (index: number, heading: string): number =>
    1 + ((index + Number(grid.has(heading))) % 2);
  return [
    'wholeTbl',
    grid.has('bandRow') && !north && !south && `band${band(cell.row, 'firstRow')}H`,
    grid.has('bandCol') && !west && !east && `band${band(cell.column, 'firstCol')}V`,
    north && 'firstRow',
    south && 'lastRow',
    west && 'firstCol',
    east && 'lastCol',
    north && west && 'nwCell',
    north && east && 'neCell',
    south && west && 'swCell',
    south && east && 'seCell',
  ];
}
