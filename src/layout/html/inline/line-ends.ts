/** Finer points of where lines end. */

import type { FilledLine, LineFiller } from '../../../text/line-filler.js';
import type { LeveledItem } from './shaped-items.js';

export type HtmlLine = FilledLine<LeveledItem>;

/** Chromium leaves longer paragraphs as they are. */
const MOST_BALANCED_LINES = 6;
/** Between two huge widths there may be no number to try. */
const MOST_HALVINGS = 32;

/** The least width that needs no more lines: https://drafts.csswg.org/css-text-4/#valdef-text-wrap-style-balance */
export function balancedWidth(
  filler: LineFiller<LeveledItem>,
  width: number,
  indent: number,
): number {
  const { length } = filler.fillAll(width, indent);
  if (length > MOST_BALANCED_LINES) return width;
  let [narrow, wide] = [0, width];
  for (let step = 0; step < MOST_HALVINGS && length > 1 && wide - narrow > 1; step++) {
    const middle = (narrow + wide) / 2;
    if (filler.fillAll(middle, indent).length > length) narrow = middle;
    else wide = middle;
  }
  return wide;
}

/** The last word of a line does not kern with the space at which the line was broken. */
export function withOwnEnd(line: HtmlLine): HtmlLine {
  const last = line.pieces.findLast(({ kind }) => kind === 'text');
  if (last === undefined || line.isLast) return line;
  const { run, text, offset } = last;
  if (run.text[offset + text.length - run.style.offset] !== ' ') return line;
  const width = run.style.font.measure(text);
  const pieces = line.pieces.map((piece) => (piece === last ? { ...last, width } : piece));
  return { ...line, pieces, width: line.width + width - last.width };
}
