import { toHex, type Rgba } from '../../../values/color/color.js';
import type { XmlElement } from '../../../xml/tree.js';
import { withAlpha } from '../../deck/css-text.js';
import type { Declarations } from '../../deck/source.js';
import { stringAt } from '../attributes.js';
import { find } from '../names.js';
import type { PackagePart } from '../package.js';
import type { PptxPage } from '../page.js';
import { backgroundStyleOf, fillColorOf, fillIn, paintNameOf } from '../shapes/fills.js';
import { referredStyle, type PaintMarkup } from '../shapes/properties.js';
import type { PptxSource } from '../source.js';
import { typefaceOfReference } from '../theme.js';
import { gridCellOf, gridOf } from './grid.js';
import { stylePartsAt } from './style-parts.js';
import { tableStyleOf } from './table-style.js';

/** What a table's style says of the text of a cell. The text's own properties override it. */
export interface TableTextStyle {
  readonly color: Rgba | undefined;
  readonly family: string | undefined;
  readonly isBold: boolean | undefined;
  readonly isItalic: boolean | undefined;
}

/** What a part of a style fills with: a fill of its own, or one of the theme. */
function styleFillIn(
  holder: XmlElement | undefined,
  home: PackagePart,
  page: PptxPage,
): PaintMarkup | undefined {
  return (
    fillIn(find(holder, 'a:fill'), home) ??
    referredStyle(find(holder, 'a:fillRef'), 'fillStyle', page)
  );
}

export function cellFillOf(source: PptxSource): PaintMarkup | undefined {
  return (
    fillIn(find(source.xml, 'a:tcPr'), source.part) ??
    stylePartsAt(source, gridCellOf(source))
      .map(({ xml, home }) => styleFillIn(find(xml, 'a:tcStyle'), home, source.page))
      .find((fill) => fill !== undefined)
  );
}

function tableColorOf(source: PptxSource): Rgba | undefined {
  const style = tableStyleOf(source);
  const fill =
    fillIn(gridOf(source).properties, source.part) ??
    (style && styleFillIn(style.parts.get('tblBg'), style.home, source.page));
  return fillColorOf(fill, source.page);
}

function laidOver(top: Rgba, ground: Rgba): Rgba {
  const alpha = top.alpha + ground.alpha * (1 - top.alpha);
  const share = alpha > 0 ? top.alpha / alpha : 0;
  const [red, green, blue] = (['red', 'green', 'blue'] as const).map((channel) =>
    Math.round(top[channel] * share + ground[channel] * (1 - share)),
  );
  return { red, green, blue, alpha };
}

/** The background of the whole table shows through that of a cell, in one colour as in LibreOffice. */
export function cellBackgroundOf(source: PptxSource): Declarations {
  const fill = cellFillOf(source);
  const ground = tableColorOf(source);
  if (ground === undefined || paintNameOf(fill)) return backgroundStyleOf(fill, source.page);
  const own = fillColorOf(fill, source.page);
  const color = own ? laidOver(own, ground) : ground;
  return new Map([['background-color', withAlpha(toHex(color), color.alpha)]]);
}

export function tableTextStyleOf(source: PptxSource): TableTextStyle {
  const { page } = source;
  const styles = stylePartsAt(source, gridCellOf(source)).map(({ xml }) =>
    find(xml, 'a:tcTxStyle'),
  );
  const strongest = <Value>(read: (style?: XmlElement) => Value | undefined): Value | undefined =>
    styles.map(read).find((value) => value !== undefined);
  const switchAt = (name: string): boolean | undefined =>
    strongest((style) => {
      const value = stringAt(style, name);
      return value === 'on' || value === 'off' ? value === 'on' : undefined;
    });
  return {
    color: strongest((style) => page.color(style) ?? page.color(find(style, 'a:fontRef'))),
    family: strongest((style) =>
      page.theme.family(
        stringAt(find(style, 'a:font', 'a:latin'), 'typeface') ??
          typefaceOfReference(find(style, 'a:fontRef')),
      ),
    ),
    isBold: switchAt('b'),
    isItalic: switchAt('i'),
  };
}
