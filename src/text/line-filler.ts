/** Puts as many words on each line as fit. */

import { obtain } from '../core/maps.js';
import { watchTime } from '../core/stopwatch.js';
import {
  cutWord,
  wordsOf,
  type LinePiece,
  type MeasureText,
  type Run,
  type Word,
} from './words.js';

/** A word, and how many of its parts earlier lines have taken if it was cut. */
export interface LineStart {
  readonly word: number;
  readonly part: number;
}

export interface FilledLine<Style> {
  /** Without the spaces at its end, and with the hyphen that a soft one turns into. */
  readonly pieces: readonly LinePiece<Style>[];
  /** All that it has some of, be it only a space at its end. */
  readonly runs: ReadonlySet<Run<Style>>;
  readonly width: number;
  /** Whether a line feed or the end of the text ends it. */
  readonly isLast: boolean;
  readonly next: LineStart | undefined;
}

/** Sums of widths differ in their last digits with the order of adding. */
export const WIDTH_SLACK = 1 / 64;

const SOFT_HYPHEN = '\u00ad';

/** It keeps no place, so a line can be tried in several widths. */
export class LineFiller<Style> {
  /** Undefined if there is nothing to put on a line. */
  readonly start: LineStart | undefined;
  readonly #words: readonly Word<Style>[];
  readonly #measure: MeasureText<Style>;
  readonly #parts = new Map<Word<Style>, Word<Style>[]>();

  constructor(runs: readonly Run<Style>[], measure: MeasureText<Style>) {
    this.#words = wordsOf(runs, measure);
    this.#measure = measure;
    this.start = this.#startOf(0);
  }

  fillAll(width: number, indent = 0): FilledLine<Style>[] {
    const lines: FilledLine<Style>[] = [];
    for (let start = this.start; start !== undefined; start = lines[lines.length - 1].next) {
      lines.push(this.fill(start, width, lines.length === 0 ? indent : 0));
    }
    return lines;
  }

  /** A line takes one word at least, or one part of it, even if that overflows. */
  fill(start: LineStart, width: number, indent = 0): FilledLine<Style> {
    const taken: { pieces: Word<Style>; next: LineStart | undefined; end: number }[] = [];
    const fits = (end: number): boolean => end <= width + WIDTH_SLACK;
    let [used, isCutting] = [indent, start.part > 0];
    for (let at: LineStart | undefined = start; at !== undefined;) {
      watchTime();
      const word: Word<Style> = this.#words[at.word];
      const parts: Word<Style>[] = isCutting ? this.#partsOf(word) : [word];
      const pieces = withTabs(parts[at.part], used);
      const shown = withoutLastSpaces(pieces);
      const end = used + widthOfPieces(shown);
      if (!fits(end) && (end > used || shown.some(isText))) {
        if (taken.length > 0) break;
        if (!isCutting && this.#partsOf(word).length > 1) {
          isCutting = true;
          continue;
        }
      }
      isCutting = at.part + 1 < parts.length;
      at = isCutting ? { word: at.word, part: at.part + 1 } : this.#startOf(at.word + 1);
      taken.push({ pieces, next: at, end });
      used += widthOfPieces(pieces);
      if (pieces.some(isFeed)) break;
    }
    for (;;) {
      const { pieces, next, end } = taken[taken.length - 1];
      const hyphen = next && this.#hyphenAfter(pieces);
      if (hyphen === undefined || taken.length === 1 || fits(end + hyphen.width)) {
        const all = taken.flatMap((word) => word.pieces);
        return lineOf(hyphen ? [...all, hyphen] : all, next, width - indent);
      }
      taken.pop();
    }
  }

  #startOf(word: number): LineStart | undefined {
    return word < this.#words.length ? { word, part: 0 } : undefined;
  }

  #partsOf(word: Word<Style>): Word<Style>[] {
    return obtain(this.#parts, word, () => cutWord(word, this.#measure));
  }

  #hyphenAfter(word: Word<Style>): LinePiece<Style> | undefined {
    const last = word.findLast(({ kind }) => kind !== 'edge');
    if (!last?.text.endsWith(SOFT_HYPHEN)) return undefined;
    const { run, offset, text } = last;
    const width = this.#measure('-', run.style);
    return { kind: 'hyphen', run, offset: offset + text.length, text: '-', width };
  }
}

function lineOf<Style>(
  all: Word<Style>,
  next: LineStart | undefined,
  room: number,
): FilledLine<Style> {
  const isLast = next === undefined || all.some(isFeed);
  const keepsSpaces = isLast && all.findLast(({ kind }) => kind === 'space')?.run.keepsLastSpaces;
  const shown = withoutLastSpaces(all);
  const least = widthOfPieces(shown);
  return {
    pieces: keepsSpaces ? all : shown,
    runs: new Set(all.map(({ run }) => run)),
    width: keepsSpaces ? Math.max(least, Math.min(widthOfPieces(all), room)) : least,
    isLast,
    next,
  };
}

function withTabs<Style>(word: Word<Style>, start: number): Word<Style> {
  let x = start;
  return word.map((piece) => {
    const width = piece.run.widthAt?.(x) ?? piece.width;
    x += width;
    return width === piece.width ? piece : { ...piece, width };
  });
}

function withoutLastSpaces<Style>(pieces: Word<Style>): Word<Style> {
  const last = pieces.findLastIndex(isText);
  return pieces.filter(({ kind }, index) => index < last || kind !== 'space');
}

function isText<Style>({ kind }: LinePiece<Style>): boolean {
  return kind === 'text';
}

function isFeed<Style>({ kind }: LinePiece<Style>): boolean {
  return kind === 'feed';
}

export function widthOfPieces<Style>(pieces: readonly LinePiece<Style>[]): number {
  return pieces.reduce((sum, { width }) => sum + width, 0);
}
