/** Shapes text, and cuts it into the longest pieces that can each be placed in one go. */

import { directionOfLevel } from '../../text/bidi.js';
import { clustersOf } from '../../text/clusters.js';
import { JOINER, joins } from '../../text/joining.js';
import { standsUpright } from '../../text/orientation.js';
import { trimmedHalf } from '../../text/punctuation.js';
import { lineUp, widthOf, type ShapedCluster, type ShapedText } from '../../text/shaped-text.js';
import type { TextWork } from '../../text/work.js';
import type { Span, TextContent } from './content.js';
import { embeddingLevels } from './embeddings.js';
import { resolvePositions, type Position } from './positions.js';
import type { SpanStyle } from './span-style.js';
import { readTextLength } from './text-length.js';

/** What holds for a cluster, and for a fragment that begins with it. */
interface Setting {
  readonly span: Span;
  readonly style: SpanStyle;
  /** The index of its first character. */
  readonly start: number;
  readonly position: Position;
  /** Whether it begins an anchored chunk. */
  readonly startsChunk: boolean;
  readonly level: number;
  readonly isUpright: boolean;
}

interface Letter extends Setting {
  readonly text: string;
}

interface ShapedLetter extends Setting {
  readonly cluster: ShapedCluster;
}

export interface Fragment extends Setting {
  /** In reading order. */
  readonly text: string;
  readonly shaped: ShapedText;
  /** How far along the line the middle of its glyphs lies, before they are stretched. */
  readonly middle: number;
  /** The room that it takes along the line. */
  advance: number;
  /** More room, after it in reading order. */
  gap: number;
  /** How much its glyphs are stretched along the line. */
  stretch: number;
}

const NO_POSITION: Position = {};
/** Longer fragments end at the next space, so that what is out of sight can be skipped. */
const LONG_FRAGMENT = 256;

export function fragmentsOf(
  content: TextContent,
  styles: Map<Span, SpanStyle>,
  work: TextWork,
): Fragment[] {
  const flows = splitBefore(
    lettersOf(content, styles, work),
    (letter, flow) => !flowsOn(flow[0], letter),
  );
  const scattered = scatteredSpans(content.spans);
  return flows
    .flatMap((flow, index) =>
      splitBefore(
        shapeFlow(flow, flows[index - 1]?.at(-1), flows.at(index + 1)?.[0]),
        (letter, group) => scattered.has(letter.span) || startsFragment(letter, group),
      ),
    )
    .map((letters, index, all) => {
      work.spend(1);
      return toFragment(letters, [all[index - 1]?.at(-1), all[index + 1]?.[0]]);
    });
}

function splitBefore<Member>(
  members: readonly Member[],
  startsGroup: (member: Member, group: readonly Member[]) => boolean,
): Member[][] {
  const groups: Member[][] = [];
  for (const member of members) {
    const last = groups.at(-1);
    if (last === undefined || startsGroup(member, last)) groups.push([member]);
    else last.push(member);
  }
  return groups;
}

function lettersOf(content: TextContent, styles: Map<Span, SpanStyle>, work: TextWork): Letter[] {
  const { characters, owners } = content;
  const positions = resolvePositions(content);
  const startsChunk = (index: number): boolean =>
    index === 0 ||
    (positions[index]?.x ?? positions[index]?.y) !== undefined ||
    owners[index].pathNode !== owners[index - 1].pathNode;
  const levels = embeddingLevels(content, [...characters.keys()].filter(startsChunk), work);
  const letters: Letter[] = [];
  let start = 0;
  for (const text of clustersOf(characters.join(''))) {
    const span = owners[start];
    const style = styles.get(span);
    if (style === undefined) break;
    const isUpright = style.isUpright ?? standsUpright(text);
    letters.push({
      span,
      style,
      start,
      position: positions[start] ?? NO_POSITION,
      startsChunk: startsChunk(start),
      level: levels[start],
      isUpright,
      text,
    });
    start += text.length === 1 ? 1 : [...text].length;
  }
  return letters;
}

/** Whether shaping goes on to a letter, as it does across spans that differ only in their paint. */
function flowsOn(first: Letter, next: Letter): boolean {
  return (
    !next.startsChunk &&
    !first.isUpright &&
    !next.isUpright &&
    first.level === next.level &&
    first.style.font === next.style.font &&
    first.style.drop === next.style.drop
  );
}

/** A ligature takes the paint and the position of its first letter. */
function shapeFlow(flow: readonly Letter[], before?: Letter, after?: Letter): ShapedLetter[] {
  const [first] = flow;
  const lead = before && areJoined(before, first) ? JOINER : '';
  const tail = after && areJoined(flow[flow.length - 1], after) ? JOINER : '';
  const clusters = first.style.font.clusters(
    lead + flow.map(({ text }) => text).join('') + tail,
    first.isUpright ? 'upright' : directionOfLevel(first.level),
  );
  if (lead !== '' && clusters[0].text === lead) clusters.shift();
  let index = 0;
  return clusters.map((cluster) => {
    const letter = flow[Math.min(index, flow.length - 1)];
    for (let left = cluster.text.length; left > 0 && index < flow.length;) {
      left -= flow[index++].text.length;
    }
    const { span, style, start, position, startsChunk, level, isUpright } = letter;
    return { span, style, start, position, startsChunk, level, isUpright, cluster };
  });
}

/** Arabic letters keep their connecting strokes where the font changes. */
function areJoined(first: Letter, second: Letter): boolean {
  return !second.startsChunk && joins(first.text, second.text);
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

function startsFragment({ span, position }: ShapedLetter, group: readonly ShapedLetter[]): boolean {
  const last = group[group.length - 1];
  const isDisplaced = position.dx || position.dy || position.rotate || last.position.rotate;
  const isLong = group.length > LONG_FRAGMENT && last.cluster.text === ' ';
  return Boolean(isDisplaced) || isLong || span !== last.span;
}

function toFragment(
  letters: readonly ShapedLetter[],
  neighbours: readonly (ShapedLetter | undefined)[],
): Fragment {
  const { span, style, start, position, startsChunk, level, isUpright } = letters[0];
  const clusters = letters.map(({ cluster }) => cluster);
  const text = clusters.map((cluster) => cluster.text).join('');
  const around = neighbours.map((letter) => letter?.cluster.text);
  const half = isUpright ? trimmedHalf(clusters[0], around, 'vhal') : undefined;
  const whole = isUpright ? uprightAdvance(text, style) : widthOf(clusters);
  const trim = half === undefined ? 0 : style.font.size / 2;
  const middle = whole / 2 - (half === 'first' ? trim : 0);
  return {
    span,
    style,
    start,
    position,
    startsChunk,
    level,
    isUpright,
    text,
    shaped: lineUp([clusters]),
    middle,
    advance: whole - trim,
    gap: 0,
    stretch: 1,
  };
}

/** An ideograph takes an em, and all else a line. */
function uprightAdvance(cluster: string, { font }: SpanStyle): number {
  const { ascent, descent } = font.metrics;
  return (
    (standsUpright(cluster) ? font.size : ascent + descent) + (font.request.letterSpacing ?? 0)
  );
}
