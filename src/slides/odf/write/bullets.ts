/**
 * LibreOffice paints a bullet without a colour in black or white, whatever its text is. So where
 * the text's colour changes, a bullet that had none, or had the text's, is given the new one.
 */

import { toHex } from '../../../values/color/color.js';
import type { XmlDocument, XmlElement } from '../../../xml/tree.js';
import type { DeckNode, Pair } from '../../restyle/facet.js';
import { shownColorOf } from '../automatic-color.js';
import { attributeOf, childNamed, isNamed } from '../names.js';
import { odfSourceOf } from '../source.js';
import { copyOf } from '../../package/xml-copies.js';
import { ensureChild, removeAttribute, setAttribute } from './markup.js';
import type { StyleEditor } from './style-editor.js';
import { NO_OTHER_COLOR } from './text-facets.js';

export interface Recoloring {
  readonly level: number;
  /** The colours that count as the text's. */
  readonly from: readonly string[];
  readonly to: string;
}

/** That of a paragraph's first characters. */
export function leadingColorOf(paragraph: DeckNode): string {
  return toHex(shownColorOf(paragraph.children.at(0) ?? paragraph));
}

/** Changes a list style in place. */
export function recolorBullet(
  editor: StyleEditor,
  document: XmlDocument,
  listStyle: XmlElement | undefined,
  recoloring: Recoloring,
): void {
  const bullet = bulletToRecolor(listStyle, recoloring);
  if (bullet === undefined) return;
  const holder = ensureChild(bullet, 'style:text-properties', []);
  editor.set(document, holder, { 'fo:color': recoloring.to, ...NO_OTHER_COLOR });
}

function bulletToRecolor(
  listStyle: XmlElement | undefined,
  { level, from, to }: Recoloring,
): XmlElement | undefined {
  const bullet = listStyle?.children.find((each) => attributeOf(each, 'text:level') === `${level}`);
  if (bullet === undefined || isNamed(bullet, 'text:list-level-style-image')) return undefined;
  const holder = childNamed(bullet, 'style:text-properties');
  const isAutomatic = attributeOf(holder, 'style:use-window-font-color') === 'true';
  const own = isAutomatic ? undefined : attributeOf(holder, 'fo:color')?.toLowerCase();
  return own === undefined || (own !== to && from.includes(own)) ? bullet : undefined;
}

/** `originals` are the paragraphs before anything was written. */
export function recolorBullets(
  editor: StyleEditor,
  paragraphs: readonly Pair[],
  originals: readonly DeckNode[],
): void {
  for (const [index, { themed, plain }] of paragraphs.entries()) {
    const { list, formatting, styles } = odfSourceOf(plain.element);
    const [from, to] = [[originals[index], plain].map(leadingColorOf), leadingColorOf(themed)];
    if (list === undefined || from.every((color) => color === to)) continue;
    const recoloring = { level: list.level, from, to };
    const style =
      styles.find('text:list-style', attributeOf(list.item, 'text:style-override')) ??
      list.style ??
      formatting.child('graphic', 'text:list-style');
    const isLabelled =
      isNamed(list.item, 'text:list-item') &&
      list.item.firstElementChild === odfSourceOf(plain.element).xml;
    if (!isLabelled || style === undefined || !bulletToRecolor(style, recoloring)) continue;
    const copy = copyOf(style);
    removeAttribute(copy, 'style:display-name');
    recolorBullet(editor, styles.document, copy, recoloring);
    setAttribute(list.item, 'text:style-override', editor.addAutomatic(styles.document, copy));
  }
}
