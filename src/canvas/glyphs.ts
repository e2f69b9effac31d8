/** Paints the glyphs that the text engine has chosen. */

import { IDENTITY, invert, type Matrix } from '../geometry/matrix.js';
import { glyphsOf, inkBoundsOf, type GlyphInLine, type ShapedText } from '../text/shaped-text.js';
import { transformBrush, type Brush } from './brush.js';
import type { Painter } from './painter.js';
import { penBounds, type Pen } from './pen.js';
import { paintColorGlyph } from './text/color-glyphs.js';
import { paintHostRun } from './text/host-runs.js';
import { paintOutlines } from './text/outlines.js';

export interface TextPaint {
  readonly brush: Brush;
  /** With a pen, the glyphs are stroked and not filled. */
  readonly pen?: Pen;
  /** Places the text, and leaves the brush where it is. */
  readonly matrix?: Matrix;
  /** A shadow has the brush's colour even under a colour glyph, and is not text in a PDF. */
  readonly isShadow?: boolean;
}

export function paintText(painter: Painter, text: ShapedText, paint: TextPaint): void {
  const { pen, matrix = IDENTITY, isShadow = false } = paint;
  // A space that is placed by itself has no ink, and still parts the words of a PDF.
  const space = painter.typesetter && { x: 0, y: -1, width: text.width, height: 1 };
  const inverse = invert(matrix);
  const ink = inkBoundsOf(text) ?? space;
  if (inverse === undefined || ink === undefined || (pen && !(pen.width > 0))) return;
  const outer = painter.matrix;
  const brush = transformBrush(inverse, paint.brush);
  const bounds = pen === undefined ? ink : penBounds(ink, pen);
  painter.transform(matrix);
  if (painter.deviceBox(bounds) !== undefined) {
    painter.spendOn(bounds);
    const inking = { brush, pen, bounds, isShadow };
    const unwritten = isShadow ? undefined : painter.typesetter?.write(painter, text, inking);
    const glyphs =
      unwritten ?? (text.runs.length === 1 ? glyphsOf(text.runs[0]) : text.runs.flatMap(glyphsOf));
    const colored = pen ? [] : glyphs.filter(hasColors);
    const plain = colored.length === 0 ? glyphs : glyphs.filter((placed) => !hasColors(placed));
    paintOutlines(painter, plain, inking);
    for (const placed of colored) paintColorGlyph(painter, placed, inking);
    for (const run of text.runs) paintHostRun(painter, run, inking);
  }
  painter.setMatrix(outer);
}

function hasColors({ glyph }: GlyphInLine): boolean {
  return glyph.layers !== undefined;
}
