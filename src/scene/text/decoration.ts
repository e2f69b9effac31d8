/** https://svgwg.org/svg2-draft/text.html#TextDecorationProperties */

import type { FontMetrics } from '../../canvas/fonts.js';
import { Path } from '../../canvas/path.js';
import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import { transformPath, type PathSegment } from '../../geometry/path.js';
import type { Span, TextElement } from './content.js';
import type { PlacedFragment, TextLayout } from './layout.js';

export type DecorationLine = 'underline' | 'overline' | 'line-through';

export interface Decoration {
  readonly line: DecorationLine;
  /** The span whose paint it takes. */
  readonly span: Span;
  readonly metrics: FontMetrics;
  readonly declaration: ComputedStyle;
}

const LINES: readonly DecorationLine[] = ['underline', 'overline', 'line-through'];

/** The lines on each span. Those that come from around the `<text>` take its paint. */
export function decorationsOf({ spans }: TextLayout): Map<Span, readonly Decoration[]> {
  const decorations = new Map<Span, readonly Decoration[]>();
  for (const [span, { typeface }] of spans) {
    const declarers = span.parent === undefined ? withAncestors(span.node) : [span.node];
    let all = (span.parent && decorations.get(span.parent)) ?? [];
    for (const { style } of declarers) {
      for (const line of LINES.filter((name) => style.get('text-decoration-line').includes(name))) {
        const own = { line, span, metrics: typeface.metrics, declaration: style };
        all = [...all.filter((outer) => outer.line !== line), own];
      }
    }
    decorations.set(span, all);
  }
  return decorations;
}

/** One outline for the line across some fragments, so that no seam shows between them. */
export function decorationPath(decoration: Decoration, placed: readonly PlacedFragment[]): Path {
  const { metrics, declaration } = decoration;
  const declared = declaration.get('text-decoration-thickness');
  const thickness = typeof declared === 'number' ? declared : metrics.underlineThickness;
  const top = middleOf(decoration) - thickness / 2;
  const isDouble = declaration.get('text-decoration-style') === 'double';
  const tops = isDouble
    ? [top, top + (decoration.line === 'overline' ? -2 : 2) * thickness]
    : [top];
  const segments = placed.flatMap(({ matrix, cell }): PathSegment[] =>
    tops.flatMap((y) =>
      transformPath(Path.ofBox({ ...cell, y, height: thickness }).segments, matrix),
    ),
  );
  return new Path(segments);
}

function middleOf({ line, metrics, declaration }: Decoration): number {
  if (line === 'overline') return -metrics.ascent;
  if (line === 'line-through') return -metrics.strikeoutOffset;
  const offset = declaration.get('text-underline-offset');
  return offset === 'auto' ? metrics.underlineOffset : offset + metrics.underlineThickness / 2;
}

/** From the root down. */
function withAncestors(node: TextElement): TextElement[] {
  const nodes: TextElement[] = [];
  for (let at: TextElement | null = node; at !== null; at = at.styleParent) nodes.push(at);
  return nodes.reverse();
}
