/** Computed values as DrawingML spells them: whole numbers, within the range of their type. */
import { toHex, type Rgba } from '../../../values/color/color.js';
import { clamp } from '../../../values/math/units.js';
import { EMU_PER_PIXEL } from '../attributes.js';
import type { PptxPage } from '../page.js';
import { markup, type Markup } from './markup.js';

/** Where two are equal, the first is referred to. */
const SCHEME_NAMES = [
  'tx1', 'bg1', 'tx2', 'bg2', 'accent1', 'accent2', 'accent3', 'accent4', 'accent5', 'accent6', 'hlink', 'folHlink',
]; // prettier-ignore

export const LARGEST_INT = 2 ** 31 - 1;
export const ALL = 100_000;

export function whole(value: number, least: number, most: number): number {
  // Adding zero turns a negative zero into a plain one.
  return clamp(Math.round(value) || 0, least, most) + 0;
}

export function centipoints(pixels: number, least: number, most: number): number {
  return whole(pixels * 75, least, most);
}

export function emus(pixels: number, most = LARGEST_INT): number {
  return whole(pixels * EMU_PER_PIXEL, 0, most);
}

/** In thousandths of a per cent, and to a tenth of one, which survives being read as CSS. */
export function percentage(share: number, least = 0, most = ALL): number {
  return whole(Math.round(share * 1000) * 100, least, most);
}

export function literalColor(color: Rgba, ...transforms: Markup[]): Markup {
  return markup('a:srgbClr', { val: toHex(color).slice(1).toUpperCase() }, ...transforms);
}

/** A colour of the page's theme is a reference to it, and so follows when the theme changes. */
export function colorMarkup(color: Rgba, page: PptxPage, opacity = color.alpha): Markup {
  const val = percentage(opacity);
  const transforms = val < ALL ? [markup('a:alpha', { val })] : [];
  const hex = toHex(color);
  const name = SCHEME_NAMES.find((each) => {
    const themed = page.schemeColor(each);
    return themed?.alpha === 1 && toHex(themed) === hex;
  });
  if (name === undefined) return literalColor(color, ...transforms);
  return markup('a:schemeClr', { val: name }, ...transforms);
}

export function solidFillMarkup(color: Rgba, page: PptxPage, opacity?: number): Markup {
  return markup('a:solidFill', {}, colorMarkup(color, page, opacity));
}
