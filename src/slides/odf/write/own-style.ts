import { obtain } from '../../../core/maps.js';
import type { XmlElement } from '../../../xml/tree.js';
import { attributeOf } from '../names.js';
import type { OdfSource } from '../source.js';
import type { StyleFamily } from '../styles.js';
import { tracksOf } from '../tree-tables.js';
import type { Changes } from './facet.js';
import { setAttribute } from './markup.js';
import type { StyleEditor } from './style-editor.js';

/** An attribute that names a style, and the style that is in force through it. */
export interface StyleSlot {
  readonly xml: XmlElement;
  readonly attribute: string;
  readonly family: StyleFamily;
  readonly style: XmlElement | undefined;
}

export function slotOn(
  { styles }: OdfSource,
  xml: XmlElement,
  attribute: string,
  family: StyleFamily,
): StyleSlot {
  return { xml, attribute, family, style: styles.find(family, attributeOf(xml, attribute)) };
}

/** For anything but a span, which may have no element of its own. */
export function ownSlotOf(source: OdfSource): StyleSlot {
  const { type, xml } = source;
  if (type === 'slide' || type === 'master')
    return slotOn(source, xml, 'draw:style-name', 'drawing-page');
  if (type === 'p') return slotOn(source, xml, 'text:style-name', 'paragraph');
  return type === 'cell' ? cellSlotOf(source) : shapeSlotOf(source);
}

function shapeSlotOf(source: OdfSource): StyleSlot {
  const { xml, placeholder } = source;
  const slot =
    source.attribute('presentation:style-name') === undefined
      ? slotOn(source, xml, 'draw:style-name', 'graphic')
      : slotOn(source, xml, 'presentation:style-name', 'presentation');
  return slot.style === undefined && placeholder ? { ...shapeSlotOf(placeholder), xml } : slot;
}

const columnsOfTables = new WeakMap<OdfSource, XmlElement[]>();

function cellSlotOf(source: OdfSource): StyleSlot {
  const { xml, parent: row, place, styles } = source;
  const column =
    row?.parent && place && obtain(columnsOfTables, row.parent, columnsOf).at(place.column);
  const name =
    source.attribute('table:style-name') ??
    row?.attribute('table:default-cell-style-name') ??
    attributeOf(column, 'table:default-cell-style-name');
  const family = 'table-cell';
  return { xml, attribute: 'table:style-name', family, style: styles.find(family, name) };
}

function columnsOf({ content }: OdfSource): XmlElement[] {
  return content ? tracksOf(content, 'column') : [];
}

/** Gives the slot an automatic style: its present one with the changes. */
export function restyle(
  editor: StyleEditor,
  source: OdfSource,
  slot: StyleSlot,
  changes: Changes,
): void {
  if (changes.size === 0) return;
  setAttribute(
    slot.xml,
    slot.attribute,
    editor.derive(source.styles, slot.family, slot.style, changes),
  );
}
