/** Breaks styled text into lines and places them. What a style is, only the caller knows. */

import { LineFiller } from './line-filler.js';
import type { LinePiece, Run } from './words.js';

export type { Run };

/** The room that something needs on either side of the baseline, its leading included. */
export interface Extent {
  readonly above: number;
  readonly below: number;
}

export type Alignment = 'left' | 'center' | 'right' | 'justify';

export interface ParagraphOptions<Style> {
  /** With `Infinity`, only line feeds end lines, and the widest line is what the rest align to. */
  readonly width: number;
  readonly measure: (text: string, style: Style) => number;
  readonly extentOf: (style: Style) => Extent;
  /** The least extent of every line. */
  readonly strut?: Extent;
  /** By default, the side on which lines start. */
  readonly align?: Alignment;
  /** The order of the runs in a line. Characters within a run are ordered when it is drawn. */
  readonly direction?: 'ltr' | 'rtl';
  /** Room before the first line; a negative one hangs out. */
  readonly indent?: number;
}

/** The part of a run that lies on one line; in justified text, a word of it. */
export interface Fragment<Style> {
  readonly run: Run<Style>;
  /** Where its text begins in that of all the runs together. */
  readonly offset: number;
  readonly text: string;
  readonly x: number;
  readonly width: number;
}

export interface Line<Style> {
  readonly fragments: readonly Fragment<Style>[];
  readonly top: number;
  readonly baseline: number;
  readonly height: number;
  /** With its indent, and before any justification. */
  readonly width: number;
}

export interface Paragraph<Style> {
  readonly lines: readonly Line<Style>[];
  /** That of the widest line. */
  readonly width: number;
  readonly height: number;
}

const NO_EXTENT: Extent = { above: 0, below: 0 };

/** Shares out what a line height adds to a font, or takes from it, above and below. */
export function withLeading(ascent: number, descent: number, lineHeight: number): Extent {
  const above = ascent + (lineHeight - ascent - descent) / 2;
  return { above, below: lineHeight - above };
}

export function layOutParagraph<Style>(
  runs: readonly Run<Style>[],
  options: ParagraphOptions<Style>,
): Paragraph<Style> {
  const filler = new LineFiller(runs, (text, style) => options.measure(text, style));
  const rows = filler.fillAll(options.width, options.indent);
  const indents = rows.map((_row, index) => (index === 0 ? (options.indent ?? 0) : 0));
  const widths = rows.map((row, index) => indents[index] + row.width);
  const widest = widths.reduce((most, width) => Math.max(most, width), 0);
  const room = Number.isFinite(options.width) ? options.width : widest;
  let height = 0;
  const lines = rows.map((row, index): Line<Style> => {
    const { above, below } = extentOfRow(row.runs, options);
    const spare = Math.max(0, room - widths[index]);
    const fragments = place(
      row.pieces.filter(({ kind }) => kind !== 'feed'),
      { room, spare, indent: indents[index], isLast: row.isLast },
      options,
    );
    const top = height;
    height += above + below;
    return { fragments, top, baseline: top + above, height: above + below, width: widths[index] };
  });
  return { lines, width: widest, height };
}

function extentOfRow<Style>(
  runs: ReadonlySet<Run<Style>>,
  { extentOf, strut }: ParagraphOptions<Style>,
): Extent {
  let { above, below } = strut ?? NO_EXTENT;
  for (const run of runs) {
    const extent = extentOf(run.style);
    above = Math.max(above, extent.above);
    below = Math.max(below, extent.below);
  }
  return { above, below };
}

interface Space {
  readonly room: number;
  /** What the line leaves of the room. One that overflows leaves 0, and so starts at its start. */
  readonly spare: number;
  readonly indent: number;
  /** Such a line is not justified. */
  readonly isLast: boolean;
}

function place<Style>(
  pieces: readonly LinePiece<Style>[],
  { room, spare, indent, isLast }: Space,
  { align, direction }: ParagraphOptions<Style>,
): Fragment<Style>[] {
  const gaps = pieces.filter(({ kind }) => kind === 'space').length;
  const stretch = align === 'justify' && !isLast && gaps > 0 ? spare / gaps : 0;
  const farSide = direction === 'rtl' ? 'left' : 'right';
  let x = indent + (align === farSide ? spare : align === 'center' ? spare / 2 : 0);
  const fragments: Fragment<Style>[] = [];
  pieces.forEach(({ run, offset, text, kind, width: natural }, index) => {
    const width = kind === 'space' ? natural + stretch : natural;
    const last = fragments.at(-1);
    if (last?.run === run && (stretch === 0 || pieces[index - 1].kind !== 'space')) {
      fragments[fragments.length - 1] = {
        ...last,
        text: last.text + text,
        width: last.width + width,
      };
    } else {
      fragments.push({ run, offset, text, x, width });
    }
    x += width;
  });
  if (direction !== 'rtl') return fragments;
  return fragments.map((fragment) => ({ ...fragment, x: room - fragment.x - fragment.width }));
}
