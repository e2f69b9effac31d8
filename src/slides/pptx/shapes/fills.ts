/** Which fill applies, and what it is in CSS: ECMA-376 part 1, 20.1.8. */
import { toHex, type Rgba } from '../../../values/color/color.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import { cssReference, withAlpha } from '../../deck/css-text.js';
import type { Declarations } from '../../deck/source.js';
import { flagAt, shareAt } from '../attributes.js';
import { find, findAll, findAny, tagOf } from '../names.js';
import type { PackagePart } from '../package.js';
import type { PptxPage } from '../page.js';
import type { PptxSource } from '../source.js';
import { layersOf, referredStyle, type PaintMarkup } from './properties.js';

export const FILL_TAGS = ['no', 'solid', 'grad', 'blip', 'patt', 'grp'].map(
  (kind) => `a:${kind}Fill`,
);

/** What stands in `url(#name)` for the fills that are not one colour. */
export const PAINT_NAMES: ReadonlyMap<string, string> = new Map([
  ['gradFill', 'gradient'],
  ['pattFill', 'pattern'],
  ['blipFill', 'picture'],
]);

export interface ColorStop {
  readonly offset: number;
  readonly color: Rgba;
}

/** The fill in an element such as `p:spPr`, `a:ln`, `a:tcPr` or `a:rPr`. */
export function fillIn(
  holder: XmlElement | undefined,
  part: PackagePart,
  given?: Rgba,
): PaintMarkup | undefined {
  const xml = findAny(holder, FILL_TAGS);
  return xml && { xml, part, given };
}

/** In rising order. */
export function colorStopsOf({ xml, given }: PaintMarkup, page: PptxPage): ColorStop[] {
  return findAll(find(xml, 'a:gsLst'), 'a:gs')
    .flatMap((stop) => {
      const color = page.color(stop, given);
      return color ? [{ offset: clamp(shareAt(stop, 'pos') ?? 0, 0, 1), color }] : [];
    })
    .sort((a, b) => a.offset - b.offset);
}

/** One colour for a fill: the middle stop of a gradient, or the foreground of a pattern. */
export function fillColorOf(fill: PaintMarkup | undefined, page: PptxPage): Rgba | undefined {
  if (fill === undefined) return undefined;
  const stops = colorStopsOf(fill, page);
  const middle = stops.at((stops.length - 1) >> 1);
  return middle?.color ?? page.color(find(fill.xml, 'a:fgClr') ?? fill.xml, fill.given);
}

/** The opacity of the picture in an `a:blipFill`. */
export function pictureOpacityOf(blipFill: XmlElement | undefined): number {
  return clamp(shareAt(find(blipFill, 'a:blip', 'a:alphaModFix'), 'amt') ?? 1, 0, 1);
}

/** Undefined for a fill that is one colour, or none. */
export function paintNameOf(fill: PaintMarkup | undefined): string | undefined {
  const isEmpty = fill?.xml.localName === 'gradFill' && !find(fill.xml, 'a:gsLst', 'a:gs');
  return isEmpty ? undefined : PAINT_NAMES.get(fill?.xml.localName ?? '');
}

/** A fill as the background of a page or a cell. */
export function backgroundStyleOf(fill: PaintMarkup | undefined, page: PptxPage): Declarations {
  const name = paintNameOf(fill);
  if (name !== undefined) return new Map([['background-image', cssReference(name)]]);
  const color = fillColorOf(fill, page);
  return new Map(color && [['background-color', withAlpha(toHex(color), color.alpha)]]);
}

/** The background that a page states itself. */
export function pageFillOf(page: PptxPage, colors = page): PaintMarkup | undefined {
  const background = find(page.part.root, 'p:cSld', 'p:bg');
  return (
    fillIn(find(background, 'p:bgPr'), page.part) ??
    referredStyle(find(background, 'p:bgRef'), 'fillStyle', colors)
  );
}

export function shapeFillOf(source: PptxSource): PaintMarkup | undefined {
  const { page } = source;
  if (flagAt(source.xml, 'useBgFill')) {
    return page.lineage.map((each) => pageFillOf(each, page)).find((fill) => fill !== undefined);
  }
  for (let at: PptxSource | undefined = source; at !== undefined; at = at.parent) {
    const fill = layersOf(at, FILL_TAGS, 'a:fillRef', 'fillStyle').at(0);
    if (fill === undefined || tagOf(fill.xml) !== 'a:grpFill') return fill;
  }
  return undefined;
}
