/** Shapes text, and cuts it into the longest pieces that can each be placed in one go. */

import { directionOfLevel } from '../../text/bidi.js';
import { JOINER, joins } from '../../text/joining.js';
import { standsUpright } from '../../text/orientation.js';
import { trimmedHalf } from '../../text/punctuation.js';
import {
  lineUp,
  textOfClusters,
  widthOf,
  type ShapedCluster,
  type ShapedText,
} from '../../text/shaped-text.js';
import type { TextWork } from '../../text/work.js';
import type { Span, TextContent } from './content.js';
import {
  FragmentCutter,
  type ClusterGroup,
  type LetterFlow,
  type Setting,
} from './fragment-cutter.js';
import type { SpanStyle } from './span-style.js';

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

export function fragmentsOf(
  content: TextContent,
  styles: Map<Span, SpanStyle>,
  work: TextWork,
): Fragment[] {
  const cutter = new FragmentCutter(content, styles, work);
  const flows = cutter.flows();
  const groups: ClusterGroup[] = [];
  flows.forEach((flow, index) => {
    const before = index > 0 ? flows[index - 1] : undefined;
    cutter.cut(flow, shapeFlow(flow, before, flows.at(index + 1)), groups);
  });
  return groups.map((_, index) => {
    work.spend(1);
    return toFragment(groups, index);
  });
}

function shapeFlow(flow: LetterFlow, before?: LetterFlow, after?: LetterFlow): ShapedCluster[] {
  const { style, isUpright, level } = flow.setting;
  const lead = before && areJoined(before, flow) ? JOINER : '';
  const tail = after && areJoined(flow, after) ? JOINER : '';
  const clusters = style.font.clusters(
    lead + flow.texts.join('') + tail,
    isUpright ? 'upright' : directionOfLevel(level),
  );
  if (lead !== '' && clusters[0].text === lead) clusters.shift();
  return clusters;
}

/** Arabic letters keep their connecting strokes where the font changes. */
function areJoined({ texts }: LetterFlow, next: LetterFlow): boolean {
  return !next.setting.startsChunk && joins(texts[texts.length - 1], next.texts[0]);
}

function toFragment(groups: readonly ClusterGroup[], index: number): Fragment {
  const { setting, clusters } = groups[index];
  const { span, style, start, position, startsChunk, level, isUpright } = setting;
  const shaped = lineUp([clusters]);
  const text = shaped.runs.length === 1 ? shaped.runs[0].text : textOfClusters(clusters);
  const half = isUpright ? trimmedHalf(clusters[0], textsAround(groups, index), 'vhal') : undefined;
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
    shaped,
    middle,
    advance: whole - trim,
    gap: 0,
    stretch: 1,
  };
}

function textsAround(groups: readonly ClusterGroup[], index: number): (string | undefined)[] {
  return [groups[index - 1]?.clusters.at(-1)?.text, groups.at(index + 1)?.clusters[0].text];
}

/** An ideograph takes an em, and all else a line. */
function uprightAdvance(cluster: string, { font }: SpanStyle): number {
  const { ascent, descent } = font.metrics;
  return (
    (standsUpright(cluster) ? font.size : ascent + descent) + (font.request.letterSpacing ?? 0)
  );
}
