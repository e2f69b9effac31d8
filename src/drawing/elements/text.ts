/** A `<text>`, from its layout: https://svgwg.org/svg2-draft/text.html#TextRendering */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { append } from '../../core/lists.js';
import { obtain } from '../../core/maps.js';
import type { Box } from '../../geometry/box.js';
import { translation } from '../../geometry/matrix.js';
import type { PathSegment } from '../../geometry/path.js';
import type { Span } from '../../layout/text/content.js';
import { decorationOutline, decorationsOf, type Decoration } from '../../layout/text/decoration.js';
import { layOutText, type PlacedFragment, type TextLayout } from '../../layout/text/layout.js';
import {
  cellsBoxOf,
  partsOf,
  spendOnShadows,
  type SpanPart,
} from '../../layout/text/span-parts.js';
import { hrefOf } from '../../svg/href.js';
import type { Shadow } from '../../values/shadow.js';
import { applyStyle } from '../effects/style.js';
import { blurFilter } from '../filters/functions.js';
import { createGroup, hasEffects, measureContent } from '../groups.js';
import { ADDED, type DrawingGroup, type DrawingNode, type DrawingTextRun } from '../nodes.js';
import { paintingOf, type Painting } from '../paint/painting.js';
import type { Resolver } from '../resolver.js';
import { filledPath, inPaintOrder } from './shape.js';
import { runsOf, textNode } from './text-runs.js';

export function drawText(node: StyleNode, resolver: Resolver): DrawingGroup {
  const layout = layOutText(node, resolver.fonts);
  const spans = Array.from(layout.spans.keys());
  for (const { node: inner, pathNode } of spans) {
    // The text is laid out again when its path changes.
    if (inner === pathNode) resolver.follow(inner, hrefOf(inner) ?? '');
  }
  return new SpanDrawer(layout, resolver).draw(spans[0]);
}

class SpanDrawer {
  readonly #resolver: Resolver;
  readonly #parts: ReadonlyMap<Span, readonly SpanPart[]>;
  readonly #decorations: ReadonlyMap<Span, readonly Decoration[]>;
  /** Paint servers and the effects of spans all measure the whole text. */
  readonly #box: Box | undefined;
  readonly #paintings = new Map<StyleNode, Painting>();

  constructor(layout: TextLayout, resolver: Resolver) {
    this.#resolver = resolver;
    this.#parts = partsOf(layout);
    this.#decorations = decorationsOf(layout);
    this.#box = cellsBoxOf(layout);
  }

  draw(span: Span): DrawingGroup {
    const children: DrawingNode[] = [];
    for (const part of this.#parts.get(span) ?? []) {
      append(
        children,
        Array.isArray(part) ? this.#drawFragments(span, part) : this.#drawInner(part),
      );
    }
    const { bounds, blends } = measureContent(children);
    const content = { boundingBox: this.#box, bounds, blends };
    return this.#resolver.group(span.node, children, undefined, content);
  }

  /** A span is a group of its own only if it has something to say. */
  #drawInner(span: Span): readonly DrawingNode[] {
    const group = applyStyle(this.draw(span), span.node, this.#resolver) as DrawingGroup;
    const isNeeded =
      hasEffects(group) || group.id || group.title || group.description || group.link;
    return isNeeded ? [group] : group.children;
  }

  /** A line-through covers the glyphs, and the other lines lie beneath them. */
  #drawFragments(span: Span, fragments: readonly PlacedFragment[]): DrawingNode[] {
    const { node } = span;
    const { work } = this.#resolver.fonts;
    const origin = this.#resolver.originOf(node);
    this.#resolver.checkGlyphs(
      fragments.map(({ fragment }) => fragment.shaped),
      node,
    );
    const runs: DrawingTextRun[] = [];
    for (const { fragment, glyphMatrix } of fragments) {
      append(runs, runsOf(fragment.shaped, fragment.style.font, glyphMatrix));
    }
    const painting = this.#paintingOf(node);
    const box = cellsBoxOf({ fragments });
    const textIn = (paints: Painting, isCopy: boolean): DrawingNode =>
      textNode(origin, runs, paints, { boundingBox: box, isCopy });
    const isVisible = node.style.get('visibility') === 'visible';
    const decorations = isVisible ? (this.#decorations.get(span) ?? []) : [];
    const shadows = node.style.get('text-shadow').toReversed();
    const glyphs = (): DrawingNode[] =>
      inPaintOrder(node.style.get('paint-order'), painting, textIn);
    if (decorations.length === 0 && shadows.length === 0) return glyphs();
    // In Chromium, all lines take the paint of the innermost element that declares any.
    const painter = decorations.at(-1)?.node ?? node;
    const lines = (isAbove: boolean): DrawingNode[] =>
      decorations
        .filter(({ line }) => (line === 'line-through') === isAbove)
        .flatMap((decoration) =>
          this.#drawLine(decorationOutline(decoration, fragments, work), painter),
        );
    spendOnShadows(shadows.length, fragments, work);
    return [
      ...shadows.map((shadow) => castShadow(textIn(inColorOf(shadow, painting), true), shadow)),
      ...lines(false),
      ...glyphs(),
      ...lines(true),
    ];
  }

  #drawLine(outline: readonly PathSegment[], node: StyleNode): DrawingNode[] {
    const origin = this.#resolver.originOf(node);
    return inPaintOrder(node.style.get('paint-order'), this.#paintingOf(node), (painting) => ({
      ...filledPath(origin, outline, painting),
      [ADDED]: true,
    }));
  }

  /** The outlines of glyphs overlap, so no fill rule but `nonzero` suits them. */
  #paintingOf(node: StyleNode): Painting {
    return obtain(this.#paintings, node, () => {
      const painting = paintingOf(node, this.#box, this.#resolver);
      const { fill, stroke } = painting;
      return fill?.rule === 'evenodd' ? { fill: { ...fill, rule: 'nonzero' }, stroke } : painting;
    });
  }
}

function inColorOf({ color }: Shadow, { fill, stroke }: Painting): Painting {
  const solid = { paint: { kind: 'solid', color }, opacity: 1 } as const;
  return { fill: fill && { ...fill, ...solid }, stroke: stroke && { ...stroke, ...solid } };
}

function castShadow(copy: DrawingNode, { x, y, blur }: Shadow): DrawingNode {
  const effects = { matrix: translation(x, y), filter: blurFilter(blur / 2, copy.bounds) };
  return { ...createGroup(copy, [copy], effects), [ADDED]: true };
}
