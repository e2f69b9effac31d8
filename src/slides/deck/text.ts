/** How text and tables are laid out, beyond what computed styles say. Lengths are in CSS pixels. */

import type { PictureFile } from './paints.js';
import type { Slide } from './slide.js';

export interface TextSource {
  /** Of a shape, an image or a cell. */
  textArea(): TextArea;
  paragraphFormat(): ParagraphFormat;
  runFormat(): RunFormat;
  /** What a span that is a field says on a slide. Undefined if that is its own text. */
  fieldText(slide: Slide): string | undefined;
  tableFormat(): TableFormat;
  cellFormat(): CellFormat;
}

export interface Sides<Value = number> {
  readonly top: Value;
  readonly right: Value;
  readonly bottom: Value;
  readonly left: Value;
}

/** Where a block of text lies along one axis. With `fill`, its lines are as long as the room. */
export type Anchor = 'start' | 'middle' | 'end' | 'fill';

/** The place for text in a shape or a cell. */
export interface TextArea {
  readonly padding: Sides;
  readonly anchorX: Anchor;
  readonly anchorY: Anchor;
  readonly wraps: boolean;
  /** A link that fits on a line is not broken across two. */
  readonly keepsLinksWhole?: boolean;
  /** Whether the shape becomes larger to hold its text. */
  readonly growsWidth: boolean;
  readonly growsHeight: boolean;
  /** Where it grows, it also becomes smaller if its text needs less room. */
  readonly hugsText?: boolean;
  /** `shrink` makes text smaller until it fits, and `stretch` distorts it to fill the area. */
  readonly fit: 'none' | 'shrink' | 'stretch';
  /** Lines run downward, and follow each other leftward. */
  readonly isVertical: boolean;
  /** Vertical text is turned by half a turn more, so that its lines run upward. */
  readonly isUpward?: boolean;
  readonly columnCount: number;
  readonly columnGap: number;
  /** Both margins between two paragraphs count, and not only the larger. */
  readonly addsMargins: boolean;
  /** Lines are spaced by the size of their font, whatever its ascent and descent. */
  readonly ignoresFontMetrics: boolean;
}

export interface TabStop {
  /** From the paragraph's start margin. */
  readonly position: number;
  /** What of the text after the tab lies at the stop. */
  readonly align: 'start' | 'middle' | 'end' | { readonly character: string };
}

/** What is undefined here, and the size that `scale` multiplies, is that of the first character. */
export interface MarkerStyle {
  readonly scale: number;
  readonly family: string | undefined;
  readonly color: string | undefined;
}

export interface BulletMarker extends MarkerStyle {
  readonly kind: 'bullet';
  readonly text: string;
}

export interface NumberMarker extends MarkerStyle {
  readonly kind: 'number';
  /** How the number one is written: `1`, `a`, `A`, `i`, `I`, or not at all. */
  readonly format: string;
  readonly prefix: string;
  readonly suffix: string;
  readonly start: number;
  /** Whether it has the number `start`, whatever comes before it. */
  readonly restarts: boolean;
}

export interface PictureMarker {
  readonly kind: 'picture';
  readonly file: PictureFile;
  readonly width: number;
  readonly height: number;
}

export type Marker = BulletMarker | NumberMarker | PictureMarker;

export interface ParagraphFormat {
  /** In a right-to-left paragraph, left and right change places. */
  readonly margin: Sides;
  /** From the margin to the first line. */
  readonly indent: number;
  readonly leastLineHeight: number;
  /** Room added below each line. */
  readonly leading: number;
  /** In rising order. Beyond the last, there is one at every `tabInterval`. */
  readonly tabStops: readonly TabStop[];
  readonly tabInterval: number;
  readonly marker: Marker | undefined;
  /** From the margin to the marker, and the least room that the marker takes. */
  readonly markerIndent: number;
  readonly markerWidth: number;
  readonly direction: 'ltr' | 'rtl';
}

export interface ScriptFont {
  readonly family: string | undefined;
  /** Of the size of other text. */
  readonly scale: number;
}

export interface RunFormat {
  /** Of the font size: less than 1 in a sub- or superscript. */
  readonly scale: number;
  /** What a link has in place of the colour of the text around it. */
  readonly linkColor: string | undefined;
  /** The fonts for East Asian writing, and for scripts such as Arabic, Hebrew and Thai. */
  readonly asian: ScriptFont;
  readonly complex: ScriptFont;
  /** The font for the private characters from U+F020, if it is not that of other text. */
  readonly symbolFamily?: string;
  readonly isKerned: boolean;
  /** Whether a font that is missing needs a monospace one in its place. */
  readonly isFixedPitch: boolean;
  /** Only the edges of the glyphs are drawn. */
  readonly isHollow: boolean;
}

export interface Border {
  readonly width: number;
  readonly color: string;
  readonly opacity?: number;
  /** The lengths of its dashes and of the gaps between them. */
  readonly dashes?: readonly number[];
  /** Two lines and the gap between them share its width. */
  readonly isDouble?: boolean;
}

export interface CellFormat {
  readonly column: number;
  readonly columnSpan: number;
  readonly rowSpan: number;
  readonly borders: Sides<Border | undefined>;
  /** Each is named by the way it goes from the left. */
  readonly diagonals?: Readonly<Record<'falling' | 'rising', Border | undefined>>;
}

export interface TableFormat {
  readonly columnWidths: readonly number[];
  /** A row grows beyond this to hold its text. */
  readonly rowHeights: readonly number[];
  /** Rows and columns keep their sizes, and are not scaled to fill the table's frame. */
  readonly ignoresFrame?: boolean;
}
