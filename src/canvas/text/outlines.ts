/** Paints glyphs as shapes. */

import { boxContains, transformBox, type Box } from '../../geometry/box.js';
import { multiply } from '../../geometry/matrix.js';
import type { GlyphInLine } from '../../text/shaped-text.js';
import type { NativePath } from '../context-2d.js';
import type { Painter } from '../painter.js';
import { penBounds, scalePen, type Pen } from '../pen.js';
import type { Inking } from './inking.js';

/** As in browsers, each glyph is painted by itself, so translucent ones darken where they overlap. */
export function paintOutlines(
  painter: Painter,
  glyphs: readonly GlyphInLine[],
  { brush, pen, bounds }: Inking,
): void {
  if (glyphs.length === 0) return;
  const { context, backend, matrix: outer } = painter;
  const isFiltered = context.filter !== 'none';
  const isWhole = isFiltered || isInsideClip(painter, bounds);
  const shown = isWhole ? glyphs : glyphs.filter((placed) => isShown(painter, placed, pen));
  painter.applyBrush(brush, pen ? 'stroke' : 'fill', bounds);
  if (pen === undefined && brush.kind === 'solid' && !isFiltered) {
    for (const { glyph, matrix } of shown) {
      painter.setMatrix(multiply(outer, matrix));
      const path = painter.paths.ofGlyph(glyph);
      painter.spendOnShape(path);
      context.fill(path.native(backend));
    }
    painter.setMatrix(outer);
    return;
  }
  // Pens and gradients follow the context's matrix, so here the paths move instead.
  if (pen !== undefined) painter.applyPen(pen);
  // A filter takes a surface for each call.
  for (const group of isFiltered ? [shown] : shown.map((placed) => [placed])) {
    for (const placed of group) spendOnGlyph(painter, placed, pen);
    if (pen === undefined) context.fill(joinOutlines(painter, group));
    else context.stroke(joinOutlines(painter, group));
  }
}

function isInsideClip({ matrix, clipBox }: Painter, bounds: Box): boolean {
  const { x, y, width, height } = transformBox(matrix, bounds);
  return boxContains(clipBox, { x, y }) && boxContains(clipBox, { x: x + width, y: y + height });
}

function isShown(painter: Painter, { glyph, matrix }: GlyphInLine, pen: Pen | undefined): boolean {
  const box = transformBox(matrix, painter.paths.ofGlyph(glyph).bounds);
  return painter.deviceBox(pen === undefined ? box : penBounds(box, pen)) !== undefined;
}

function spendOnGlyph(painter: Painter, { glyph, matrix }: GlyphInLine, pen?: Pen): void {
  const inGlyph = pen && scalePen(pen, 1 / Math.hypot(matrix.a, matrix.b));
  painter.spendOnShape(painter.paths.ofGlyph(glyph), inGlyph, multiply(painter.matrix, matrix));
}

function joinOutlines({ backend, paths }: Painter, glyphs: readonly GlyphInLine[]): NativePath {
  const joined = backend.createPath();
  for (const { glyph, matrix } of glyphs) {
    joined.addPath(paths.ofGlyph(glyph).native(backend), matrix);
  }
  return joined;
}
