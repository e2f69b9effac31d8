/** https://svgwg.org/svg2-draft/text.html#TextDecorationProperties */

import { PROPERTIES, type PropertyValue } from '../../cascade/properties/table.js';
import type { Box } from '../../geometry/box.js';
import { transformPath, type PathSegment } from '../../geometry/path.js';
import type { FontMetrics } from '../../text/face.js';
import type { TextWork } from '../../text/work.js';
import type { Span, TextElement } from './content.js';
import type { PlacedFragment, TextLayout } from './layout.js';

export type DecorationLine = 'underline' | 'overline' | 'line-through';

export interface Decoration {
  readonly line: DecorationLine;
  /** The element that declares it. */
  readonly node: TextElement;
  readonly metrics: FontMetrics;
}

const LINES: readonly DecorationLine[] = ['underline', 'overline', 'line-through'];

const MOST_PERIODS = 1000;

type Outliner = (band: Box, line: DecorationLine) => readonly PathSegment[];

export const DECORATION_OUTLINES: Readonly<
  Record<PropertyValue<'text-decoration-style'>, Outliner>
> = {
  solid: rectangle,
  double: (band, line) => [
    ...rectangle(band),
    ...rectangle({ ...band, y: band.y + (line === 'overline' ? -2 : 2) * band.height }),
  ],
  dotted: (band) => dashes(band, 2, 0.5),
  dashed: (band) => dashes(band, 5, 0.6),
  wavy: (band) => periodsOf(band, 5).flatMap(wave),
};

/** The lines on each span. One from around the `<text>` is measured by the text's font. */
export function decorationsOf({ spans }: TextLayout): Map<Span, readonly Decoration[]> {
  const decorations = new Map<Span, readonly Decoration[]>();
  for (const [span, { font }] of spans) {
    const declarers = span.parent === undefined ? withAncestors(span.node) : [span.node];
    let all = (span.parent && decorations.get(span.parent)) ?? [];
    for (const node of declarers) {
      const declared = node.data.get(PROPERTIES['text-decoration-line']);
      if (declared.length === 0) continue;
      for (const line of LINES.filter((name) => declared.includes(name))) {
        const own = { line, node, metrics: font.metrics };
        all = [...all.filter((outer) => outer.line !== line), own];
      }
    }
    decorations.set(span, all);
  }
  return decorations;
}

/** One outline for the line across some fragments, so that no seam shows between them. */
export function decorationOutline(
  decoration: Decoration,
  placed: readonly PlacedFragment[],
  work: TextWork,
): PathSegment[] {
  const { metrics, node, line } = decoration;
  const declared = node.style.get('text-decoration-thickness');
  const height = typeof declared === 'number' ? declared : metrics.underlineThickness;
  const y = middleOf(decoration) - height / 2;
  const outline = DECORATION_OUTLINES[node.style.get('text-decoration-style')];
  return placed.flatMap(({ matrix, cell }) => {
    const segments = outline({ ...cell, y, height }, line);
    work.spend(segments.length, 'segment');
    return transformPath(segments, matrix);
  });
}

function rectangle({ x, y, width, height }: Box): PathSegment[] {
  return [['M', x, y], ['H', x + width], ['V', y + height], ['H', x], ['Z']];
}

/** Cuts a band into equal parts, each about so many times as long as it is thick. */
function periodsOf(band: Box, proportion: number): Box[] {
  const fitting = Math.round(band.width / (proportion * band.height)) || 1;
  const length = Math.min(Math.max(fitting, 1), MOST_PERIODS);
  const width = band.width / length;
  return Array.from({ length }, (_, index) => ({ ...band, x: band.x + index * width, width }));
}

function dashes(band: Box, proportion: number, share: number): PathSegment[] {
  return periodsOf(band, proportion).flatMap((box) =>
    rectangle({ ...box, width: box.width * share }),
  );
}

function wave({ x, y, width, height }: Box): PathSegment[] {
  const [middle, right, swing] = [x + width / 2, x + width, 3 * height];
  const [top, bottom] = [y + height, y + 2 * height];
  return [
    ['M', x, top],
    ['C', middle, top + swing, middle, top - swing, right, top],
    ['L', right, bottom],
    ['C', middle, bottom - swing, middle, bottom + swing, x, bottom],
    ['Z'],
  ];
}

function middleOf({ line, metrics, node }: Decoration): number {
  if (line === 'overline') return -metrics.ascent;
  if (line === 'line-through') return -metrics.strikeoutOffset;
  const offset = node.style.get('text-underline-offset');
  return offset === 'auto' ? metrics.underlineOffset : offset + metrics.underlineThickness / 2;
}

/** From the root down. */
function withAncestors(node: TextElement): TextElement[] {
  const nodes: TextElement[] = [];
  for (let at: TextElement | null = node; at !== null; at = at.styleParent) nodes.push(at);
  return nodes.reverse();
}
