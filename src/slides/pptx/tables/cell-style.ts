import { toHex, type Rgba } from '../../../values/color/color.js';
import type { XmlElement } from '../../../xml/tree.js';
import { withAlpha } from '../../deck/css-text.js';
import type { Declarations } from '../../deck/source.js';
import { stringAt } from '../attributes.js';
import { find } from '../names.js';
import type { PptxSource } from '../source.js';
import { gridCellOf } from './grid.js';
import { stylePartsAt } from './style-parts.js';

/** What a table's style says of the text of a cell. The text's own properties override it. */
export interface TableTextStyle {
  readonly color: Rgba | undefined;
  readonly family: string | undefined;
  readonly isBold: boolean | undefined;
  readonly isItalic: boolean | undefined;
}

const THEME_FONTS: ReadonlyMap<string | undefined, string> = new Map([
  ['major', '+mj-lt'],
  ['minor', '+mn-lt'],
]);

export function cellBackgroundOf(source: PptxSource): Declarations {
  const color = source.page.color(find(source.xml, 'a:tcPr', 'a:solidFill'));
  return new Map(color && [['background-color', withAlpha(toHex(color), color.alpha)]]);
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
          THEME_FONTS.get(stringAt(find(style, 'a:fontRef'), 'idx')),
      ),
    ),
    isBold: switchAt('b'),
    isItalic: switchAt('i'),
  };
}
