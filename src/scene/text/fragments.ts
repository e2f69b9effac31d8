/** Cuts text into the longest pieces that can each be drawn in one go. */

import { embeddingLevels, OVERRIDES } from './bidi.js';
import { continuesCluster, JOINER, joins, standsUpright } from './clusters.js';
import type { Span, TextContent } from './content.js';
import { resolvePositions, type Position } from './positions.js';
import type { SpanStyle } from './span-style.js';
import { readTextLength } from './text-length.js';
import type { GlyphRun } from './typeface.js';

interface Piece {
  readonly span: Span;
  readonly style: SpanStyle;
  /** The index of its first character. */
  readonly start: number;
  readonly position: Position;
  /** Whether it begins an anchored chunk. */
  readonly startsChunk: boolean;
  readonly level: number;
  readonly isUpright: boolean;
  readonly clusters: string[];
}

export interface Fragment extends Piece {
  readonly run: GlyphRun;
  /** The room that it takes along the line. */
  advance: number;
  /** More room, after it in reading order. */
  gap: number;
  /** How much its glyphs are stretched along the line. */
  stretch: number;
}

const NO_POSITION: Position = {};
/** Longer pieces end at the next space, so that what is out of sight can be skipped. */
const LONG_PIECE = 256;

export function fragmentsOf(content: TextContent, styles: Map<Span, SpanStyle>): Fragment[] {
  const pieces = cut(content, styles);
  return pieces.map((piece, index) => shape(piece, pieces[index - 1], pieces.at(index + 1)));
}

function cut(content: TextContent, styles: Map<Span, SpanStyle>): Piece[] {
  const { characters, owners } = content;
  const positions = resolvePositions(content);
  const startsChunk = (index: number): boolean =>
    index === 0 ||
    (positions[index]?.x ?? positions[index]?.y) !== undefined ||
    owners[index].pathNode !== owners[index - 1].pathNode;
  const levels = embeddingLevels(content, [...characters.keys()].filter(startsChunk));
  const scattered = scatteredSpans(content.spans);
  const pieces: Piece[] = [];
  for (let start = 0, end = 1; start < characters.length; start = end++) {
    let cluster = characters[start];
    while (end < characters.length && continuesCluster(cluster, characters[end])) {
      cluster += characters[end++];
    }
    const [span, position = NO_POSITION, level] = [owners[start], positions[start], levels[start]];
    const style = styles.get(span);
    if (style === undefined) continue;
    const next: Piece = {
      span,
      style,
      start,
      position,
      startsChunk: startsChunk(start),
      level,
      isUpright: style.isUpright ?? standsUpright(cluster),
      clusters: [cluster],
    };
    const last = pieces.at(-1);
    if (last && !scattered.has(span) && belongsTo(last, next)) last.clusters.push(cluster);
    else pieces.push(next);
  }
  return pieces;
}

/** The spans in which each cluster is placed by itself. */
function scatteredSpans(spans: readonly Span[]): Set<Span | undefined> {
  const scattered = new Set<Span | undefined>();
  for (const span of spans) {
    const isSpaced = readTextLength(span.node)?.stretchesGlyphs === false;
    if (isSpaced || span.pathNode !== undefined || scattered.has(span.parent)) scattered.add(span);
  }
  return scattered;
}

function belongsTo(last: Piece, next: Piece): boolean {
  if (!flowsInto(last, next) || isDisplaced(next) || last.position.rotate) return false;
  const previous = last.clusters[last.clusters.length - 1];
  if (previous === ' ' && (last.style.wordSpacing !== 0 || last.clusters.length > LONG_PIECE)) {
    return false;
  }
  // A ligature takes the paint of its first character.
  return last.span === next.span || last.style.typeface.ligates(previous, next.clusters[0]);
}

function isDisplaced({ position: { dx, dy, rotate } }: Piece): boolean {
  return Boolean(dx || dy || rotate);
}

/** Whether shaping goes on from one piece to the next. */
function flowsInto(first: Piece, second: Piece): boolean {
  return (
    !second.startsChunk &&
    !first.isUpright &&
    !second.isUpright &&
    first.level === second.level &&
    first.style.typeface === second.style.typeface &&
    first.style.drop === second.style.drop
  );
}

function shape(piece: Piece, before: Piece | undefined, after: Piece | undefined): Fragment {
  const { clusters, style, level, isUpright } = piece;
  const { typeface, wordSpacing } = style;
  const direction = level % 2 === 0 ? 'ltr' : 'rtl';
  const text =
    (style.isOverridden ? OVERRIDES[direction] : '') +
    (before && areJoined(before, piece) ? JOINER : '') +
    clusters.join('') +
    (after && areJoined(piece, after) ? JOINER : '');
  const run = typeface.shape(text, direction);
  const last = clusters[clusters.length - 1];
  const isKerned = after && direction === 'ltr' && flowsInto(piece, after);
  const advance = isUpright
    ? typeface.uprightAdvance(last)
    : run.width + (isKerned ? typeface.kerning(last, after.clusters[0]) : 0);
  return { ...piece, run, advance: advance + (last === ' ' ? wordSpacing : 0), gap: 0, stretch: 1 };
}

function areJoined(first: Piece, second: Piece): boolean {
  return !second.startsChunk && joins(first.clusters.at(-1) ?? '', second.clusters[0]);
}
