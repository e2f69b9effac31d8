import type { Rgba } from '../../../values/color/color.js';
import type { XmlElement } from '../../../xml/tree.js';
import { stringAt } from '../attributes.js';
import { contentOf, find, findAll, findAny } from '../names.js';
import type { PptxPage } from '../page.js';
import type { PptxSource } from '../source.js';
import { inheritanceOf } from './inheritance.js';

const FILL_TAGS = ['a:noFill', 'a:solidFill', 'a:gradFill', 'a:pattFill'];
const BLACK: Rgba = { red: 0, green: 0, blue: 0, alpha: 1 };

export function linkOf({ type, xml }: PptxSource): XmlElement | undefined {
  return type === 'span' ? find(xml, 'a:rPr', 'a:hlinkClick') : undefined;
}

/** Text without a fill shows only its outline. */
export function isHollow(source: PptxSource): boolean {
  const fill = inheritanceOf(source).run.child(...FILL_TAGS);
  return fill?.localName === 'noFill' && outlineColorOf(source) !== undefined;
}

/** `styled` is the colour that the style of the shape or the table gives. */
export function textColorOf(source: PptxSource, styled: Rgba | undefined): Rgba {
  const { page } = source;
  const { run, nearRun } = inheritanceOf(source);
  const link = linkOf(source);
  const linkColor = link && !keepsTextColor(link) ? page.schemeColor('hlink') : undefined;
  const fill = (styled ? nearRun : run).child(...FILL_TAGS);
  const stated =
    fill?.localName === 'noFill'
      ? (outlineColorOf(source) ?? { ...BLACK, alpha: 0 })
      : overallColorOf(fill, page);
  return linkColor ?? stated ?? styled ?? page.schemeColor('tx1') ?? BLACK;
}

/** Since Office 2019, an extension lets a link have the colour of its text. */
function keepsTextColor(link: XmlElement): boolean {
  return findAll(find(link, 'a:extLst'), 'a:ext')
    .flatMap(contentOf)
    .some((each) => each.localName === 'hlinkClr' && stringAt(each, 'val') === 'tx');
}

function outlineColorOf(source: PptxSource): Rgba | undefined {
  return overallColorOf(findAny(inheritanceOf(source).run.child('a:ln'), FILL_TAGS), source.page);
}

/** A gradient counts as the mean of its stops, and a pattern as its foreground. */
function overallColorOf(fill: XmlElement | undefined, page: PptxPage): Rgba | undefined {
  if (fill?.localName !== 'gradFill') return page.color(find(fill, 'a:fgClr') ?? fill);
  const colors = findAll(find(fill, 'a:gsLst'), 'a:gs').flatMap((stop) => page.color(stop) ?? []);
  if (colors.length === 0) return undefined;
  const mean = (channel: keyof Rgba): number =>
    colors.reduce((sum, color) => sum + color[channel], 0) / colors.length;
  const [red, green, blue] = [mean('red'), mean('green'), mean('blue')].map(Math.round);
  return { red, green, blue, alpha: mean('alpha') };
}
