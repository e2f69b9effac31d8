/** Paints lines: the backgrounds of their inline boxes, their atoms and their text. */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import type { Box, Point } from '../../../geometry/box.js';
import { relativeShiftOf } from '../containers/absolute.js';
import { decorateBox, textInkOf, type DecoratedBox } from '../decor/box.js';
import { placeMargins, type Frame } from '../frames.js';
import { bulletOutline } from '../inline/bullets.js';
import { fontExtentOf } from '../inline/extents.js';
import type { InlinePart, LineBox, LinePart } from '../inline/line-box.js';
import { atomExtentOf } from '../inline/vertical-align.js';
import { solidInk } from '../marks.js';
import { runsLeftward, type HtmlBox } from '../tree/boxes.js';
import { anchorOfLine } from './anchors.js';
import type { BoxPainter } from './boxes.js';
import {
  append,
  paintStacked,
  stackingLevelOf,
  withDecorator,
  type PaintScope,
} from './stacking.js';
import { LineText } from './text.js';
import { decorationOf } from './upright.js';

/** The elements that are blocks by default. Positioned, they would begin on the next line. */
const BLOCK_ELEMENTS = /^(?:div|p|h\d|[oud]l|li|table|pre|section|header|footer|figure)$/;

export function paintLines(
  frame: Frame,
  corner: Point,
  scope: PaintScope,
  painter: BoxPainter,
): void {
  const { lines = [] } = frame.content;
  for (const line of lines) {
    const anchor = anchorOfLine(
      line.share,
      frame.width - line.width,
      lines.length === 1 ? scope.anchor : undefined,
    );
    const area = { x: corner.x, y: corner.y + line.y, width: frame.width, height: line.height };
    // Chromium begins every line on a whole pixel, so that lines of one height are spaced alike.
    const start = { x: corner.x + line.x, y: Math.round(area.y) };
    new LinePainter(frame.box, line, area, painter).paintLayer(line.parts, start, {
      ...scope,
      anchor,
    });
  }
}

class LinePainter {
  readonly #block: HtmlBox;
  readonly #line: LineBox;
  /** As wide as the block. */
  readonly #area: Box;
  readonly #boxes: BoxPainter;
  readonly #baselines = new Map<StyleNode, number>();

  constructor(block: HtmlBox, line: LineBox, area: Box, boxes: BoxPainter) {
    this.#block = block;
    this.#line = line;
    this.#area = area;
    this.#boxes = boxes;
  }

  paintLayer(parts: readonly LinePart[], corner: Point, scope: PaintScope): void {
    const text = new LineText(this.#boxes.context.fonts, scope.anchor, this.#block.isTurned);
    for (const part of parts) this.#paintPart(part, corner, scope, text);
    append(scope.phases[2], text.marks);
  }

  #paintPart(part: LinePart, corner: Point, scope: PaintScope, text: LineText): void {
    const [x, y] = [corner.x + part.x, corner.y + part.y];
    const { style } = part.node;
    switch (part.kind) {
      case 'text':
        this.#boxes.layouter.spend(scope.decorators.length + style.get('text-shadow').length);
        return text.add(part, corner, scope, this.#baselines, this.#line.baseline ?? 0);
      case 'inline':
        return this.#paintInline(part, corner, scope, text);
      case 'atom': {
        const top = this.#exactTop(corner) + part.y - atomExtentOf(part.frame).above;
        const anchor = part.width === this.#line.width ? scope.anchor : 'left';
        return this.#boxes.paint(
          placeMargins(part.frame, x, top),
          { ...scope, decorators: [], anchor },
          true,
        );
      }
      case 'absolute': {
        const isBlock = BLOCK_ELEMENTS.test(part.node.localName);
        const below = this.#area.y + (part.x > 0 ? this.#area.height : 0);
        const area = isBlock ? { ...this.#area, y: below } : { ...this.#area, x, width: 0 };
        return this.#boxes.paintAbsolute(
          { box: part.box, area, shares: { x: Number(runsLeftward(this.#block)), y: 0 } },
          scope,
        );
      }
      case 'bullet': {
        if (style.get('visibility') !== 'visible') return;
        const outline = bulletOutline(
          part,
          part.font,
          { x, y, width: part.width },
          runsLeftward(part),
        );
        scope.phases[2].push({
          kind: 'shape',
          outline,
          fillRule: 'evenodd',
          ink: solidInk(style.get('color')),
        });
      }
    }
  }

  /** Boxes, unlike text, keep the fraction of a pixel at which the line begins. */
  #exactTop(corner: Point): number {
    return corner.y + this.#area.y - Math.round(this.#area.y);
  }

  #paintInline(part: InlinePart, corner: Point, scope: PaintScope, text: LineText): void {
    const { node } = part;
    const level = stackingLevelOf(node, scope, undefined);
    if (level === undefined) return this.#paintInlineContent(part, corner, scope, text);
    const { isTurned } = this.#block;
    const shift = relativeShiftOf(node, scope.flow.basis, isTurned);
    paintStacked(level, scope, (inner) => {
      const own = new LineText(this.#boxes.context.fonts, scope.anchor, isTurned);
      this.#paintInlineContent(part, { x: corner.x + shift.x, y: corner.y + shift.y }, inner, own);
      append(inner.phases[2], own.marks);
      return [];
    });
  }

  #paintInlineContent(part: InlinePart, corner: Point, scope: PaintScope, text: LineText): void {
    const { node, width, isOpen } = part;
    const { border, padding, inset, insets } = part.edges;
    const { above, below } = fontExtentOf(part);
    const y = this.#exactTop(corner) + part.y - above - inset[0];
    const box = { x: corner.x + part.x, y, width, height: above + below + insets.height };
    const decorated: DecoratedBox = { node, style: node.style, box, border, padding, isOpen };
    if (width > 0) {
      append(
        scope.phases[2],
        decorationOf(decorated, this.#block.isTurned, (upright) =>
          decorateBox(upright, this.#boxes.context),
        ),
      );
    }
    this.#baselines.set(node, part.y);
    const inner = {
      ...scope,
      absolute: node.style.get('position') === 'static' ? scope.absolute : { ...scope.flow, box },
      decorators: withDecorator(scope.decorators, node),
      textInk: textInkOf(decorated) ?? scope.textInk,
    };
    for (const child of part.parts) this.#paintPart(child, corner, inner, text);
  }
}
