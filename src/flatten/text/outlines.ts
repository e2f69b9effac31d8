/** A `<text>` as a group of shapes, in which each span is a group with the span's attributes. */

import { SVG_NAMESPACE, XLINK_NAMESPACE, XML_NAMESPACE } from '../../core/namespaces.js';
import { EMPTY_BOX, type Box } from '../../geometry/box.js';
import { printPath } from '../../geometry/path.js';
import type { Span } from '../../layout/text/content.js';
import { decorationOutline, decorationsOf, type Decoration } from '../../layout/text/decoration.js';
import type { TextLayout } from '../../layout/text/layout.js';
import { cellsBoxOf, partsOf, type SpanPart } from '../../layout/text/span-parts.js';
import { createName } from '../../xml/names.js';
import type { XmlElement, XmlNode } from '../../xml/tree.js';
import { Draft } from '../draft.js';
import { isCopy, isLeftOut, lowerElement, lowerStartTag, type Mode } from '../elements.js';
import { formatNumber } from '../format.js';
import type { Job, SvgNode } from '../job.js';
import { planOf } from '../plan.js';
import type { Scope } from '../scope.js';
import { takeWrappers, wrap } from '../wrappers.js';
import { placedTextOf, runOutlines } from './run-outlines.js';
import { extentRect, hasRelativeEffect, isClipping, isMeasured, SHAPE_RESETS } from './stand-in.js';

// prettier-ignore
const PLACING_ATTRIBUTES = [
  'x', 'y', 'dx', 'dy', 'rotate', 'textLength', 'lengthAdjust', 'startOffset', 'method', 'spacing',
  'side', 'path', 'glyphRef', 'format', 'vector-effect',
];

/** The children of text that are not drawn there, and would not be in a group either. */
const UNDRAWN =
  /^(?:title|desc|metadata|script|defs|clipPath|mask|filter|pattern|marker|\w+Gradient)$/;

export function outlineText(layout: TextLayout, scope: Scope, mode: Mode, job: Job): XmlElement {
  return new TextOutliner(layout, mode, job).write(scope);
}

class TextOutliner {
  readonly #layout: TextLayout;
  readonly #mode: Mode;
  readonly #job: Job;
  readonly #parts: Map<Span, SpanPart[]>;
  readonly #decorations: Map<Span, readonly Decoration[]>;
  readonly #cells: Box;

  constructor(layout: TextLayout, mode: Mode, job: Job) {
    this.#layout = layout;
    this.#mode = mode;
    this.#job = job;
    this.#parts = partsOf(layout);
    this.#decorations = decorationsOf(layout);
    this.#cells = cellsBoxOf(layout) ?? EMPTY_BOX;
  }

  write(outer: Scope): XmlElement {
    const [root] = this.#layout.spans.keys();
    const { node } = root;
    const { draft, inner } = this.#startTag(node, outer);
    const words = wordsOf(this.#layout);
    if (words !== '' && draft.get('aria-label') === undefined) draft.set('aria-label', words);
    const resets = isClipping(node) ? { 'clip-rule': 'nonzero' } : SHAPE_RESETS;
    for (const [name, value] of Object.entries(inner.changes(resets))) draft.set(name, value);
    if (isClipping(node)) return this.#clippingPath(node, draft, inner);
    const groups = takeWrappers(node, draft, this.#job);
    return wrap(this.#finish('g', draft, this.#content(root, inner, isMeasured(node))), groups);
  }

  #startTag(node: SvgNode, outer: Scope): { draft: Draft; inner: Scope } {
    const job = this.#job;
    const draft = new Draft();
    const plan = planOf(node, outer, job);
    lowerStartTag(node, plan, draft, job, true);
    for (const name of PLACING_ATTRIBUTES) draft.remove(name);
    draft.remove('space', XML_NAMESPACE);
    if (node.localName !== 'a') draft.remove('href', XLINK_NAMESPACE);
    if (node.localName !== 'text') draft.remove('transform');
    // A `<use>` shows nothing of a span, but would show its group.
    const isShownInVain = node.localName !== 'text' && job.survey.useTargets.has(node);
    if (isCopy(this.#mode) || isShownInVain) draft.remove('id');
    return { draft, inner: plan.inner };
  }

  #finish(localName: string, draft: Draft, children: readonly XmlNode[]): XmlElement {
    this.#job.output.spend(draft.length);
    return draft.finish(createName(SVG_NAMESPACE, localName), children);
  }

  #content(span: Span, scope: Scope, needsExtent: boolean): XmlElement[] {
    const { node } = span;
    const cells = this.#cells;
    const decorations = this.#decorations.get(span) ?? [];
    const shapes = (this.#parts.get(span) ?? []).flatMap((part) =>
      Array.isArray(part)
        ? runOutlines({ node, scope, fragments: part, decorations, cells }, this.#job)
        : this.#span(part, scope),
    );
    const extent = needsExtent && cells !== EMPTY_BOX ? [extentRect(cells)] : [];
    return [...this.#undrawn(node, scope), ...extent, ...shapes];
  }

  #span(span: Span, outer: Scope): XmlElement[] {
    const { node } = span;
    this.#job.enter(node);
    const { draft, inner } = this.#startTag(node, outer);
    for (const [name, value] of Object.entries(SHAPE_RESETS)) {
      if (draft.get(name) !== undefined) draft.set(name, value);
    }
    const content = this.#content(span, inner, hasRelativeEffect(node));
    this.#job.leave();
    if (draft.isEmpty && !node.children.some(isUndrawn)) return content;
    return [this.#finish(node.localName === 'a' ? 'a' : 'g', draft, content)];
  }

  #undrawn(node: SvgNode, scope: Scope): XmlElement[] {
    return node.children
      .filter((child) => isUndrawn(child) && !isLeftOut(child, this.#mode, this.#job))
      .map((child) => lowerElement(child, scope, this.#mode, this.#job));
  }

  /** A clipping path may hold no groups, so all that is visible becomes one path. */
  #clippingPath(node: SvgNode, draft: Draft, inner: Scope): XmlElement {
    const visible = this.#layout.fragments.filter(
      ({ fragment }) => fragment.span.node.style.get('visibility') === 'visible',
    );
    const lines = visible.flatMap((placed) =>
      (this.#decorations.get(placed.fragment.span) ?? []).flatMap((decoration) =>
        decorationOutline(decoration, [placed], this.#job.lettering.fonts.work),
      ),
    );
    const glyphs = this.#job.lettering.glyphs.pathData(visible.map(placedTextOf));
    draft.set('d', glyphs + printPath(lines, formatNumber));
    if (inner.textOf('visibility') !== 'visible') draft.set('visibility', 'visible');
    return this.#finish('path', draft, this.#undrawn(node, inner));
  }
}

function isUndrawn({ localName }: SvgNode): boolean {
  return UNDRAWN.test(localName);
}

/** A span that starts a new line is a new word, even with no space before it. */
function wordsOf({ fragments }: TextLayout): string {
  const texts = fragments.map(({ fragment, matrix }, index) => {
    const before = fragments[index - 1] as (typeof fragments)[number] | undefined;
    const startsLine =
      fragment.startsChunk &&
      before !== undefined &&
      before.fragment.span !== fragment.span &&
      before.matrix.f !== matrix.f;
    return startsLine ? ` ${fragment.text}` : fragment.text;
  });
  return texts.join('').replace(/\s+/g, ' ').trim();
}
