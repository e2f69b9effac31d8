import { elementsOf, type XmlElement } from '../../xml/tree.js';
import type { DeckElement } from '../deck/element.js';
import type { DeckBuilder } from './builder.js';
import type { Formatting } from './formatting.js';
import { attributeOf, childNamed, isNamed, nameOf } from './names.js';
import { odfSourceOf } from './source.js';
import type { OdfStyles } from './styles.js';
import { BuiltInTemplate } from './table-templates.js';
import { addParagraphs } from './tree-text.js';

/** Repetition makes no more rows or columns than this. */
const MOST_REPEATED = 256;
/** What an element counts for, in characters, each time that it is repeated. */
const ELEMENT_LENGTH = 128;
const CELLS = /^table:(?:covered-)?table-cell$/;
const WRAPPERS = /^table:table-(?:header-)?(?:rows|columns|row-group|column-group)$/;

interface Grid {
  readonly table: XmlElement;
  readonly template: XmlElement | undefined;
  readonly builtIn: BuiltInTemplate | undefined;
  /** That of the frame around the table. */
  readonly outer: Formatting;
  readonly rows: readonly XmlElement[];
  readonly columns: readonly XmlElement[];
}

interface Place {
  readonly row: number;
  readonly column: number;
}

/** The `table:table-row` or `table:table-column` of each row or column. */
export function tracksOf(table: XmlElement, track: 'row' | 'column'): XmlElement[] {
  return withRepeats(unwrapped(table, `table:table-${track}`), track);
}

function unwrapped(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.flatMap((child) => {
    if (isNamed(child, name)) return child;
    return WRAPPERS.test(nameOf(child)) ? unwrapped(child, name) : [];
  });
}

function withRepeats(elements: readonly XmlElement[], track: 'row' | 'column'): XmlElement[] {
  const all: XmlElement[] = [];
  for (const xml of elements) {
    let count = repeatsOf(xml, track);
    do all.push(xml);
    while (--count > 0 && all.length < MOST_REPEATED);
  }
  return all;
}

function repeatsOf(xml: XmlElement, track: 'row' | 'column'): number {
  return Number(attributeOf(xml, `table:number-${track}s-repeated`));
}

/** Charges for the copies among some rows, columns or cells, and tells of those not made. */
function accountFor(
  builder: DeckBuilder,
  all: readonly XmlElement[],
  track: 'row' | 'column',
): void {
  const counts = new Map<XmlElement, number>();
  for (const xml of all) counts.set(xml, (counts.get(xml) ?? 0) + 1);
  for (const [xml, count] of counts) {
    if (count > 1) builder.expand(xml, (count - 1) * markupLengthOf(xml));
    if (repeatsOf(xml, track) >= count + 1) {
      const message = `a table's ${track}s stop repeating at ${MOST_REPEATED}; the rest are left out`;
      builder.odf.report({
        code: 'truncated-table',
        message,
        ...builder.styles.document.locate(xml),
      });
    }
  }
}

function markupLengthOf(xml: XmlElement): number {
  let length = xml.textContent.length;
  for (const element of elementsOf(xml)) {
    length += ELEMENT_LENGTH;
    element.forEachAttribute((localName, value) => (length += localName.length + value.length));
  }
  return length;
}

export function addRows(builder: DeckBuilder, parent: DeckElement, table: XmlElement): void {
  const { styles } = builder;
  const name = attributeOf(table, 'table:template-name');
  const template = styles.find('table:table-template', name);
  const grid: Grid = {
    table,
    template,
    builtIn: template ? undefined : BuiltInTemplate.named(name),
    outer: odfSourceOf(parent).formatting,
    rows: tracksOf(table, 'row'),
    columns: tracksOf(table, 'column'),
  };
  accountFor(builder, grid.rows, 'row');
  accountFor(builder, grid.columns, 'column');
  grid.rows.forEach((xml, row) => {
    const own = styles.ancestry('table-row', attributeOf(xml, 'table:style-name'));
    const element = builder.add(parent, { type: 'row', xml, formatting: styles.blank.with(own) });
    const cells = withRepeats(
      xml.children.filter((child) => CELLS.test(nameOf(child))),
      'column',
    );
    accountFor(builder, cells, 'column');
    cells.forEach((cell, column) => {
      if (isNamed(cell, 'table:table-cell')) addCell(builder, element, cell, grid, { row, column });
    });
  });
}

function addCell(
  builder: DeckBuilder,
  parent: DeckElement,
  xml: XmlElement,
  grid: Grid,
  place: Place,
): void {
  const { styles } = builder;
  const name =
    attributeOf(xml, 'table:style-name') ??
    attributeOf(grid.rows[place.row], 'table:default-cell-style-name') ??
    attributeOf(grid.columns.at(place.column), 'table:default-cell-style-name');
  const own = [
    ...styles.ancestry('table-cell', templateStyleAt(grid, place)),
    ...styles.ancestry('table-cell', name),
  ];
  const formatting = baseAt(styles, grid, place).with(own);
  const attributes = { class: styles.classesOf(own) };
  const cell = builder.add(parent, { type: 'cell', xml, formatting, place }, attributes);
  addParagraphs(builder, cell, xml, () => formatting);
}

/** What lies under the styles that the deck has for a cell. */
function baseAt(styles: OdfStyles, grid: Grid, place: Place): Formatting {
  const { template, builtIn, outer } = grid;
  if (template !== undefined) return styles.defaults('graphic');
  if (builtIn === undefined) return outer;
  // LibreOffice gives the text of the first cell the style of the frame.
  const text = place.row + place.column === 0 ? [] : [builtIn.textStyle];
  const parts = partsAt(grid, place).flatMap((part) => builtIn.styleOf(part) ?? []);
  return outer.with([...text, ...parts.slice(0, 1)]);
}

function templateStyleAt(grid: Grid, place: Place): string | undefined {
  return partsAt(grid, place)
    .map((part) => childNamed(grid.template, `table:${part}`))
    .map((part) => attributeOf(part, 'table:style-name') ?? attributeOf(part, 'text:style-name'))
    .find(Boolean);
}

/** The parts of a template that the table uses and the cell is in. The first with a style counts. */
function partsAt(grid: Grid, { row, column }: Place): string[] {
  const uses = (part: string): boolean =>
    attributeOf(grid.table, `table:use-${part}-styles`) === 'true';
  const parts = [
    uses('first-row') && row === 0 && 'first-row',
    uses('last-row') && row === grid.rows.length - 1 && 'last-row',
    uses('first-column') && column === 0 && 'first-column',
    uses('last-column') && column === grid.columns.length - 1 && 'last-column',
    uses('banding-rows') && (row % 2 === 0 ? 'even-rows' : 'odd-rows'),
    uses('banding-columns') && (column % 2 === 0 ? 'even-columns' : 'odd-columns'),
    'body',
  ];
  return parts.filter((part) => part !== false);
}
