/** Parts styled text into words: what lies between two places where a line may end. */

import { watchTime } from '../core/stopwatch.js';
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
  /** Whether a line may end between any two letters, or between none, not even ideographs. */
  readonly letterBreaks?: 'all' | 'none';
  /** Its spaces take room even at the end of a line, and a line may end after each. */
  readonly keepsSpaces?: boolean;
  /** Its spaces take what room is left before a line feed, and at the end of the text. */
  readonly keepsLastSpaces?: boolean;
  /** For a run without text, the word that it stays with. Spaces before it still end a line. */
  readonly clingsTo?: 'previous' | 'next';
  /** For a tab, how wide it is if it begins at some distance from the start of the line. */
  readonly widthAt?: (x: number) => number;
}

/** `offset` is the place of the text in that of all runs. A hyphen that a break adds has none. */
export type MeasureText<Style> = (text: string, style: Style, offset?: number) => number;

export interface LinePiece<Style> {
  readonly kind: 'text' | 'space' | 'feed' | 'edge' | 'hyphen';
  readonly run: Run<Style>;
  /** Where its text begins in that of all the runs together. */
  readonly offset: number;
  readonly text: string;
  readonly width: number;
}

export type Word<Style> = LinePiece<Style>[];

const LETTER = /^[\p{L}\p{N}]/u;

export function wordsOf<Style>(
  runs: readonly Run<Style>[],
  measure: MeasureText<Style>,
): Word<Style>[] {
  const whole = runs.map(({ text }) => text).join('');
  const breaks = new Set(breakOpportunities(whole));
  const words: Word<Style>[] = [[]];
  let start = 0;
  /** Whether the word is complete but for the edges that cling to it. */
  let isWordDone = false;
  const add = (pieces: Word<Style>): void => {
    watchTime();
    if (isWordDone) words.push([]);
    isWordDone = false;
    words[words.length - 1].push(...pieces);
  };
  for (const run of runs) {
    const end = start + run.text.length;
    if (run.clingsTo === 'previous') {
      words[words.length - 1].push(pieceOf(run, '', start, measure, 'edge'));
      // What lies around an element that does not wrap decides about the place after it.
      isWordDone ||= !run.noWrap && breaks.has(start);
    } else if (start === end) {
      add([pieceOf(run, '', start, measure, run.clingsTo ? 'edge' : 'text')]);
      breaks.delete(start);
    }
    adjustBreaks(breaks, run, whole, start);
    for (let at = start + 1; at <= end; at++) {
      const endsWord = whole[at - 1] === '\n' || (!run.noWrap && breaks.has(at));
      if (!endsWord && at < end) continue;
      add(piecesOf(run, whole.slice(start, at), start, measure));
      [start, isWordDone] = [at, endsWord];
    }
  }
  return words.filter((word) => word.length > 0);
}

/** https://drafts.csswg.org/css-text-3/#word-break-property */
function adjustBreaks<Style>(
  breaks: Set<number>,
  { text, letterBreaks, keepsSpaces }: Run<Style>,
  whole: string,
  start: number,
): void {
  if (letterBreaks === undefined && !keepsSpaces) return;
  let at = start;
  for (const cluster of clustersOf(text)) {
    at += cluster.length;
    const next = whole.slice(at, at + 2);
    if (keepsSpaces && cluster === ' ' && next.startsWith(' ')) breaks.add(at);
    if (!LETTER.test(next)) continue;
    if (letterBreaks === 'all' && !/[\s([{'"]/.test(cluster)) breaks.add(at);
    if (letterBreaks === 'none' && LETTER.test(cluster)) breaks.delete(at);
  }
}

/** Parts some text from the spaces and the line feed that end it. */
function piecesOf<Style>(
  run: Run<Style>,
  text: string,
  offset: number,
  measure: MeasureText<Style>,
): Word<Style> {
  const feed = text.endsWith('\n') ? text.length - 1 : text.length;
  let spaces = feed;
  while (!run.keepsSpaces && spaces > 0 && ' \t\u3000'.includes(text[spaces - 1])) spaces--;
  const pieces: Word<Style> = [];
  if (spaces > 0) pieces.push(pieceOf(run, text.slice(0, spaces), offset, measure));
  if (feed > spaces) {
    pieces.push(pieceOf(run, text.slice(spaces, feed), offset + spaces, measure, 'space'));
  }
  if (feed < text.length) {
    pieces.push({ run, offset: offset + feed, text: '', width: 0, kind: 'feed' });
  }
  return pieces;
}

function pieceOf<Style>(
  run: Run<Style>,
  text: string,
  offset: number,
  measure: MeasureText<Style>,
  kind: LinePiece<Style>['kind'] = 'text',
): LinePiece<Style> {
  return { run, offset, text, width: measure(text, run.style, offset), kind };
}

/** One piece for each cluster of a piece. */
export function clusterPiecesOf<Style>(
  { run, text, offset }: LinePiece<Style>,
  measure: MeasureText<Style>,
): LinePiece<Style>[] {
  let end = offset;
  return clustersOf(text).map((cluster) => {
    end += cluster.length;
    return pieceOf(run, cluster, end - cluster.length, measure);
  });
}

/** The smallest parts into which the runs of a word let it be cut. */
export function cutWord<Style>(word: Word<Style>, measure: MeasureText<Style>): Word<Style>[] {
  const parts: Word<Style>[] = [[]];
  let hasText = false;
  for (const piece of word) {
    const { run, kind, text } = piece;
    const isCut = kind === 'text' && text !== '' && run.breaksWords && !run.noWrap;
    for (const each of isCut ? clusterPiecesOf(piece, measure) : [piece]) {
      if (isCut && hasText) parts.push([]);
      parts[parts.length - 1].push(each);
      hasText ||= kind === 'text';
    }
  }
  return parts;
}
