/** Paints of CSS as DrawingML's fills. */
import { elementsOf, type XmlElement } from '../../../xml/tree.js';
import type { DeckNode } from '../../restyle/facet.js';
import { opacityOfPaint } from '../../restyle/fading.js';
import { stringAt } from '../attributes.js';
import { COLOR_TAGS } from '../colors.js';
import { contentOf, tagOf } from '../names.js';
import type { PptxPage } from '../page.js';
import type { PaintMarkup } from '../shapes/properties.js';
import { pageOf } from './facet.js';
import { markup, type Markup } from './markup.js';
import { colorMarkup, solidFillMarkup } from './values.js';

export const NO_FILL = markup('a:noFill');
/** No real gradient comes near this. */
const MOST_ELEMENTS = 1000;

/** Undefined unless the paint is one colour or none. */
export function plainFillOf(node: DeckNode, property: 'fill' | 'stroke'): Markup | undefined {
  const paint = node.style.get(property);
  if (paint.kind !== 'color') return paint.kind === 'none' ? NO_FILL : undefined;
  return solidFillMarkup(paint.color, pageOf(node), opacityOfPaint(node, property));
}

/** A gradient or a pattern of the deck, with no colour more opaque than `opacity`. */
export function fadedFillOf(
  fill: PaintMarkup,
  page: PptxPage,
  opacity: number,
): Markup | undefined {
  const copy = (xml: XmlElement, holder?: XmlElement): Markup => {
    const color = COLOR_TAGS.includes(tagOf(xml)) ? page.color(holder, fill.given) : undefined;
    // Only a style of the theme may leave its colour to the shape.
    if (color && (color.alpha > opacity || stringAt(xml, 'val') === 'phClr')) {
      return colorMarkup(color, page, Math.min(color.alpha, opacity));
    }
    const names = xml.getAttributeNames().filter((name) => !/:|^xmlns$/.test(name));
    const attributes = Object.fromEntries(names.map((name) => [name, stringAt(xml, name) ?? '']));
    const children = contentOf(xml).filter((child) => tagOf(child).startsWith('a:'));
    return markup(tagOf(xml), attributes, ...children.map((child) => copy(child, xml)));
  };
  return elementsOf(fill.xml).length > MOST_ELEMENTS ? undefined : copy(fill.xml);
}
