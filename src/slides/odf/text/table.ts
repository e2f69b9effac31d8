import type { Border, CellFormat, TableFormat } from '../../deck/text.js';
import { cssColor } from '../../deck/css-text.js';
import { toPixels } from '../lengths.js';
import { attributeOf } from '../names.js';
import type { OdfSource } from '../source.js';
import { tracksOf } from '../tree-tables.js';
import { readSides } from './sides.js';

/** In pixels, whatever the width of the line. */
const DASHES: ReadonlyMap<string, readonly number[]> = new Map([
  ['dotted', [1, 2]],
  ['dashed', [11, 3]],
  ['fine-dashed', [4, 1.5]],
  ['dash-dot', [11, 3, 3, 3]],
  ['dash-dot-dot', [11, 3, 3, 3, 3, 3]],
]);

export function readTable({ content, styles }: OdfSource): TableFormat {
  const sizes = (track: 'row' | 'column', names: readonly string[]): number[] =>
    (content ? tracksOf(content, track) : []).map((xml) => {
      const family = `table-${track}` as const;
      const own = styles.blank.with(styles.ancestry(family, attributeOf(xml, 'table:style-name')));
      return Math.max(0, ...names.map((name) => toPixels(own.get(family, name)) ?? 0));
    });
  return {
    columnWidths: sizes('column', ['style:column-width']),
    rowHeights: sizes('row', ['style:row-height', 'style:min-row-height']),
  };
}

export function readCell(source: OdfSource): CellFormat {
  const span = (name: string): number => Math.max(1, parseInt(source.attribute(name) ?? '') || 1);
  // LibreOffice keeps the borders of a cell among its paragraph properties.
  const get = (name: string): string | undefined =>
    source.property('paragraph', name) ?? source.property('table-cell', name);
  return {
    column: source.place?.column ?? 0,
    columnSpan: span('table:number-columns-spanned'),
    rowSpan: span('table:number-rows-spanned'),
    borders: readSides('fo:border', get, readBorder),
  };
}

function readBorder(text = 'none'): Border | undefined {
  const words = text.trim().split(/\s+/);
  const width = words.map(toPixels).find(Boolean) ?? 0;
  if (width <= 0 || words.includes('none') || words.includes('hidden')) return undefined;
  return {
    width,
    color: words.map(cssColor).find(Boolean) ?? '#000000',
    dashes: words.flatMap((word) => DASHES.get(word) ?? []),
    isDouble: words.some((word) => word.startsWith('double')),
  };
}
