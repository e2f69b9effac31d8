/** A source as rows of equal height, so that a page need make only those that are in view. */

import type { SourcePosition } from '../core/errors.js';
import type { InspectedProblem } from './problems.js';

export interface ListingRow {
  readonly line: number;
  /** Where the row starts in its line. A long line takes several rows. */
  readonly column: number;
  readonly text: string;
  /** If there is one, the text is a part of its message, and the row follows the place it names. */
  readonly problem?: InspectedProblem;
}

/** Cuts text into pieces of at most `width` characters, after a space where there is one near. */
function wrap(text: string, width: number): string[] {
  const pieces: string[] = [];
  let start = 0;
  while (text.length - start > width) {
    const piece = text.slice(start, start + width);
    const space = piece.lastIndexOf(' ') + 1;
    const whole = /[\ud800-\udbff]$/.test(piece) ? width - 1 : width;
    const length = space > width / 2 ? space : whole;
    pieces.push(piece.slice(0, length));
    start += length;
  }
  return [...pieces, text.slice(start)];
}

export function listingOf(
  text: string,
  problems: readonly InspectedProblem[],
  width: number,
): ListingRow[] {
  const waiting = problems
    .map((problem) => ({ problem, line: problem.line ?? 0, column: problem.column ?? 1 }))
    .filter(({ line }) => line > 0)
    .sort((a, b) => b.line - a.line || b.column - a.column);
  const rows: ListingRow[] = [];
  for (const [index, content] of text.split(/\r\n?|\n/).entries()) {
    const line = index + 1;
    let column = 1;
    for (const piece of wrap(content, width)) {
      rows.push({ line, column, text: piece });
      const next = column + piece.length;
      const end = next > content.length ? Infinity : next;
      for (
        let last = waiting.at(-1);
        last?.line === line && last.column < end;
        last = waiting.at(-1)
      ) {
        const { problem } = last;
        for (const part of wrap(problem.message, width))
          rows.push({ line, column, text: part, problem });
        waiting.pop();
      }
      column = next;
    }
  }
  return rows;
}

/** The index of the row of source that holds a position, or -1. */
export function rowAt(rows: readonly ListingRow[], { line, column = 1 }: SourcePosition): number {
  return rows.findLastIndex((row) => !row.problem && row.line === line && row.column <= column);
}
