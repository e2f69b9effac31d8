/** The text of a shape or a cell with all its styles resolved, ready to be laid out. */

import type { Alignment } from '../../../text/paragraph.js';
import type { LineHeight } from '../../../values/font/line-height.js';
import type { ParagraphFormat, PictureMarker } from '../../deck/text.js';
import type { LibreOfficeFont } from './libreoffice-font.js';

export interface RunStyle {
  readonly typeface: LibreOfficeFont;
  /** At the size before any sub- or superscript, which is what a line makes room for. */
  readonly lineTypeface: LibreOfficeFont;
  readonly rise: number;
  /** The attributes that paint the glyphs. */
  readonly paint: Attributes;
  readonly highlight: Attributes | undefined;
  /** The attributes of its `<a>`. */
  readonly link: Attributes | undefined;
}

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface TextRun {
  readonly text: string;
  readonly style: RunStyle;
}

export interface TextParagraph {
  readonly format: ParagraphFormat;
  /** At least one, which is empty in an empty paragraph. */
  readonly runs: readonly TextRun[];
  readonly marker: TextRun | PictureMarker | undefined;
  readonly align: Alignment;
  readonly lineHeight: LineHeight;
}
