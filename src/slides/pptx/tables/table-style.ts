/** The style that a table names: ECMA-376 part 1, 20.1.4.2.26. */
import { quote } from '../../../core/diagnostics.js';
import { obtain } from '../../../core/maps.js';
import type { XmlElement } from '../../../xml/tree.js';
import { stringAt } from '../attributes.js';
import { contentOf, find } from '../names.js';
import type { PackagePart, PptxPackage } from '../package.js';
import type { PptxSource } from '../source.js';
import { builtInStyleNameOf } from './built-in-ids.js';
import { builtInStyle } from './built-in-styles.js';
import { gridOf, type TableGrid } from './grid.js';

export interface TableStyle {
  /** By local name, such as `firstRow` or `tblBg`. */
  readonly parts: ReadonlyMap<string, XmlElement>;
  /** Its pictures are found through this. */
  readonly home: PackagePart;
}

const stylesOfDecks = new WeakMap<PptxPackage, Map<string | undefined, TableStyle | null>>();
const stylesOfTables = new WeakMap<TableGrid, TableStyle | null>();

function readStyle(xml: XmlElement, home: PackagePart): TableStyle {
  return { parts: new Map(contentOf(xml).map((part) => [part.localName, part])), home };
}

function storedStyles({ main }: PptxPackage): Map<string | undefined, TableStyle | null> {
  const home = main.related('tableStyles') ?? main;
  const list = home === main ? [] : contentOf(home.root);
  return new Map(
    list.map((xml) => [stringAt(xml, 'styleId')?.toUpperCase(), readStyle(xml, home)]),
  );
}

function findStyle({ part }: PptxSource, { properties }: TableGrid): TableStyle | null {
  const inline = find(properties, 'a:tableStyle');
  if (inline !== undefined) return readStyle(inline, part);
  const reference = find(properties, 'a:tableStyleId');
  const id = reference?.textContent.trim().toUpperCase();
  if (reference === undefined || !id) return null;
  return obtain(obtain(stylesOfDecks, part.pptx, storedStyles), id, () => {
    const name = builtInStyleNameOf(id);
    if (name !== undefined) return readStyle(builtInStyle(name), part);
    part.complain(reference, 'missing-style', `the table style ${quote(id)} is not in the deck`);
    return null;
  });
}

/** Of a table, or of the table that a row or a cell is in. */
export function tableStyleOf(source: PptxSource): TableStyle | undefined {
  return obtain(stylesOfTables, gridOf(source), (grid) => findStyle(source, grid)) ?? undefined;
}
