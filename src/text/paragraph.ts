/** Breaks styled text into lines and places them. What a style is, only the caller knows. */

import { clustersOf } from './clusters.js';
import { breakOpportunities } from './line-breaks.js';

/**
 * A line feed ends a line, and U+FFFC stands for an object, such as a picture. Spaces are kept,
 * but take no room at the end of a line. A run without text is measured too, and can be a gap.
 */
export interface Run<Style> {
  readonly text: string;
  readonly style: Style;
  /** Only a line feed ends a line within the run. */
  readonly noWrap?: boolean;
  /** A word that is too long for a line of its own is cut. Otherwise it overflows. */
  readonly breaksWords?: boolean;
  /** Its spaces take room even at the end of a line. */
  readonly keepsSpaces?: boolean;
}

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

interface Piece<Style> extends Omit<Fragment<Style>, 'x'> {
  readonly kind: 'text' | 'space' | 'feed';
}

/** What lies between two break opportunities, or on one line. */
type Pieces<Style> = Piece<Style>[];

/** Sums of widths differ in their last digits with the order of adding. */
const SLACK = 1 / 128;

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
  const rows = fillRows(wordsOf(runs, options), options);
  const indents = rows.map((_row, index) => (index === 0 ? (options.indent ?? 0) : 0));
  const widths = rows.map((row, index) => indents[index] + widthOf(visiblePart(row)));
  const widest = widths.reduce((most, width) => Math.max(most, width), 0);
  const room = Number.isFinite(options.width) ? options.width : widest;
  let height = 0;
  const lines = rows.map((row, index): Line<Style> => {
    const { above, below } = extentOfRow(row, options);
    const isLast = index === rows.length - 1 || endsLine(row);
    const spare = Math.max(0, room - widths[index]);
    const fragments = place(
      visiblePart(row),
      { room, spare, indent: indents[index], isLast },
      options,
    );
    const top = height;
    height += above + below;
    return { fragments, top, baseline: top + above, height: above + below, width: widths[index] };
  });
  return { lines, width: widest, height };
}

function wordsOf<Style>(
  runs: readonly Run<Style>[],
  options: ParagraphOptions<Style>,
): Pieces<Style>[] {
  const whole = runs.map(({ text }) => text).join('');
  const breaks = breakOpportunities(whole);
  const words: Pieces<Style>[] = [[]];
  let [start, next] = [0, 0];
  for (const run of runs) {
    const end = start + run.text.length;
    if (start === end) words[words.length - 1].push(pieceOf(run, '', start, options));
    for (; next < breaks.length && breaks[next] <= end; next++) {
      const at = breaks[next];
      if (run.noWrap && whole[at - 1] !== '\n') continue;
      words[words.length - 1].push(...piecesOf(run, whole.slice(start, at), start, options));
      words.push([]);
      start = at;
    }
    words[words.length - 1].push(...piecesOf(run, whole.slice(start, end), start, options));
    start = end;
  }
  return words.filter((word) => word.length > 0);
}

/** Parts some text from the spaces and the line feed that end it. */
function piecesOf<Style>(
  run: Run<Style>,
  text: string,
  offset: number,
  options: ParagraphOptions<Style>,
): Pieces<Style> {
  const feed = text.endsWith('\n') ? text.length - 1 : text.length;
  let spaces = feed;
  while (!run.keepsSpaces && spaces > 0 && ' \t\u3000'.includes(text[spaces - 1])) spaces--;
  const pieces: Pieces<Style> = [];
  if (spaces > 0) pieces.push(pieceOf(run, text.slice(0, spaces), offset, options));
  if (feed > spaces) {
    pieces.push(pieceOf(run, text.slice(spaces, feed), offset + spaces, options, 'space'));
  }
  if (feed < text.length)
    pieces.push({ run, offset: offset + feed, text: '', width: 0, kind: 'feed' });
  return pieces;
}

function pieceOf<Style>(
  run: Run<Style>,
  text: string,
  offset: number,
  { measure }: ParagraphOptions<Style>,
  kind: 'text' | 'space' = 'text',
): Piece<Style> {
  return { run, offset, text, width: measure(text, run.style), kind };
}

function fillRows<Style>(
  words: readonly Pieces<Style>[],
  options: ParagraphOptions<Style>,
): Pieces<Style>[] {
  const rows: Pieces<Style>[] = [];
  let row: Pieces<Style> = [];
  let used = options.indent ?? 0;
  const fits = (word: Pieces<Style>): boolean =>
    used + widthOf(visiblePart(word)) <= options.width + SLACK;
  const endRow = (): void => {
    if (row.length === 0) return;
    rows.push(row);
    [row, used] = [[], 0];
  };
  for (const word of words) {
    if (!fits(word)) endRow();
    for (const part of fits(word) ? [word] : cut(word, options)) {
      if (!fits(part)) endRow();
      for (const piece of part) row.push(piece);
      used += widthOf(part);
    }
    if (endsLine(word)) endRow();
  }
  endRow();
  return rows;
}

/** The smallest parts into which the runs of a word let it be cut. */
function cut<Style>(word: Pieces<Style>, options: ParagraphOptions<Style>): Pieces<Style>[] {
  const parts: Pieces<Style>[] = [[]];
  for (const piece of word) {
    const { run, kind, text } = piece;
    if (kind !== 'text' || text === '' || !run.breaksWords || run.noWrap) {
      parts[parts.length - 1].push(piece);
      continue;
    }
    let { offset } = piece;
    for (const cluster of clustersOf(text)) {
      parts.push([pieceOf(run, cluster, offset, options)]);
      offset += cluster.length;
    }
  }
  return parts;
}

function endsLine<Style>(pieces: Pieces<Style>): boolean {
  return pieces.at(-1)?.kind === 'feed';
}

function visiblePart<Style>(pieces: Pieces<Style>): Pieces<Style> {
  return pieces.slice(0, pieces.findLastIndex(({ kind }) => kind === 'text') + 1);
}

function widthOf<Style>(pieces: Pieces<Style>): number {
  return pieces.reduce((sum, { width }) => sum + width, 0);
}

function extentOfRow<Style>(
  row: Pieces<Style>,
  { extentOf, strut }: ParagraphOptions<Style>,
): Extent {
  let { above, below } = strut ?? NO_EXTENT;
  for (const run of new Set(row.map((piece) => piece.run))) {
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
  pieces: Pieces<Style>,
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
