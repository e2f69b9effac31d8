/**
 * https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm, worked in the axes of the line: x
 * runs along it, and y towards its underside. For vertical text they are turned a quarter.
 */

import { obtain } from '../../core/maps.js';
import { transformBox, type Box, type Point } from '../../geometry/box.js';
import {
  IDENTITY,
  multiply,
  rotation,
  scaling,
  translation,
  type Matrix,
} from '../../geometry/matrix.js';
import { inVisualOrder } from '../../text/bidi.js';
import type { TextWork } from '../../text/work.js';
import type { DocumentFonts } from '../fonts/document-fonts.js';
import { readContent, type Span, type TextElement } from './content.js';
import { fragmentsOf, type Fragment } from './fragments.js';
import type { Position } from './positions.js';
import { heightOf, isVertical, styleSpans, type SpanStyle } from './span-style.js';
import { fitTextLengths } from './text-length.js';
import { TextPath } from './text-path.js';

export interface PlacedFragment {
  readonly fragment: Fragment;
  /** From the start of its alphabetic baseline to user space. */
  readonly matrix: Matrix;
  /** The same for its glyphs, which may be stretched or stood upright. */
  readonly glyphMatrix: Matrix;
  /** Its advance by the height of its font, before `matrix`. */
  readonly cell: Box;
  /** Around the cell, in user space. */
  readonly box: Box;
}

export interface TextLayout {
  readonly spans: ReadonlyMap<Span, SpanStyle>;
  /** In reading order, without those that fall off a path. */
  readonly fragments: readonly PlacedFragment[];
}

const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };

export function layOutText(text: TextElement, { fontOf, work }: DocumentFonts): TextLayout {
  const content = readContent(text, work);
  const spans = styleSpans(content.spans, fontOf);
  const fragments = fragmentsOf(content, spans, work);
  const line = new Line(isVertical(text), work);
  fitTextLengths(content.spans, fragments, line.isVertical ? 'dy' : 'dx');
  const placed: PlacedFragment[] = [];
  for (const chunk of chunksOf(fragments)) line.place(chunk, placed);
  if (placed.length > 1) placed.sort((a, b) => a.fragment.start - b.fragment.start);
  return { spans, fragments: placed };
}

function chunksOf(fragments: readonly Fragment[]): Fragment[][] {
  const chunks: Fragment[][] = [];
  for (const fragment of fragments) {
    if (fragment.startsChunk) chunks.push([]);
    chunks[chunks.length - 1].push(fragment);
  }
  return chunks;
}

/** Keeps the current text position from one chunk to the next. */
class Line {
  readonly #axes: Matrix;
  readonly #paths = new Map<TextElement, TextPath>();
  readonly #work: TextWork;
  #pen = { x: 0, y: 0 };
  #path: TextPath | undefined;

  constructor(
    readonly isVertical: boolean,
    work: TextWork,
  ) {
    this.#work = work;
    this.#axes = isVertical ? rotation(90) : IDENTITY;
  }

  /** Adds to `placed`. */
  place(chunk: Fragment[], placed: PlacedFragment[]): void {
    const { span, position } = chunk[0];
    this.#moveTo(span, position);
    const ordered = chunk.length === 1 ? chunk : inVisualOrder(chunk);
    const { style } = span.node;
    const isLeftward = style.get('direction') === 'rtl';
    const start = this.#pen.x + (this.#shiftOf(position).x ?? 0);
    const origins = ordered.map((fragment) => this.#advance(fragment, isLeftward));
    const { least, most } = extentOf(ordered, origins);
    const share = ANCHOR_SHARES[style.get('text-anchor')];
    const shift = start - least - (most - least) * (isLeftward ? 1 - share : share);
    if (isLeftward) this.#pen.x = start - (most - least);
    ordered.forEach((fragment, index) => {
      const { x, y } = origins[index];
      const frame = this.#frameOf(fragment, x + (share > 0 || isLeftward ? shift : 0), y);
      if (frame !== undefined) placed.push(placeIn(frame, fragment));
    });
  }

  #moveTo({ pathNode }: Span, position: Position): void {
    const path =
      pathNode && obtain(this.#paths, pathNode, (node) => new TextPath(node, this.#work));
    if (path !== this.#path) {
      const { x = 0, y = 0 } = path === undefined ? this.#inLineAxes(this.#path?.end ?? {}) : {};
      this.#pen = { x, y };
      this.#path = path;
    }
    const { x = this.#pen.x, y = this.#pen.y } = this.#inLineAxes(position);
    this.#pen = { x, y: path === undefined ? y : this.#pen.y };
  }

  #inLineAxes({ x, y }: Partial<Point>): Partial<Point> {
    return this.isVertical ? { x: y, y: x === undefined ? x : -x } : { x, y };
  }

  #shiftOf({ dx, dy }: Position): Partial<Point> {
    return this.#inLineAxes({ x: dx, y: dy });
  }

  /** Moves the pen past a fragment, and gives the fragment's left end. */
  #advance({ position, level, advance, gap }: Fragment, isLeftward: boolean): Point {
    const pen = this.#pen;
    const { x = 0, y = 0 } = this.#shiftOf(position);
    const origin = { x: pen.x + (isLeftward ? 0 : x) + (level % 2) * gap, y: (pen.y += y) };
    pen.x += (isLeftward ? -x : x) + advance + gap;
    return origin;
  }

  #frameOf({ advance }: Fragment, x: number, y: number): Matrix | undefined {
    const path = this.#path;
    if (path === undefined) return multiply(this.#axes, translation(x, y));
    const middle = path.frameAt(path.startOffset + x + advance / 2);
    return middle && multiply(middle, translation(-advance / 2, y));
  }
}

function extentOf(
  fragments: readonly Fragment[],
  origins: readonly Point[],
): Record<'least' | 'most', number> {
  let least = Infinity;
  let most = -Infinity;
  origins.forEach(({ x }, index) => {
    const end = x + fragments[index].advance;
    least = Math.min(least, x, end);
    most = Math.max(most, x, end);
  });
  return { least, most };
}

function placeIn(frame: Matrix, fragment: Fragment): PlacedFragment {
  const { style, position, advance, stretch, isUpright } = fragment;
  const { ascent, descent } = style.font.metrics;
  const onBaseline = multiply(frame, translation(0, style.drop));
  const matrix = position.rotate ? multiply(onBaseline, rotation(position.rotate)) : onBaseline;
  const stretched = stretch === 1 ? matrix : multiply(matrix, scaling(stretch, 1));
  const glyphMatrix = isUpright ? multiply(stretched, uprightMatrix(fragment)) : stretched;
  const cell = { x: 0, y: -ascent, width: advance, height: ascent + descent };
  return { fragment, matrix, glyphMatrix, cell, box: transformBox(matrix, cell) };
}

/** Turns a glyph back by a quarter, about the middle of its cell. */
function uprightMatrix({ style, middle, shaped }: Fragment): Matrix {
  const central = heightOf('central', style.font.metrics);
  const turned = multiply(translation(middle, -central), rotation(-90));
  return multiply(turned, translation(-shaped.width / 2, central));
}
