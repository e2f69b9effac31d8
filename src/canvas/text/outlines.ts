/** Paints glyphs as shapes. */

import { obtain } from '../../core/maps.js';
import { transformBox } from '../../geometry/box.js';
import { multiply } from '../../geometry/matrix.js';
import type { PathSegment } from '../../geometry/path.js';
import type { GlyphInLine } from '../../text/shaped-text.js';
import type { NativePath } from '../context-2d.js';
import type { Painter } from '../painter.js';
import { Path } from '../path.js';
import { penBounds, scalePen, type Pen } from '../pen.js';
import type { Inking } from './inking.js';

const paths = new WeakMap<readonly PathSegment[], Path>();

/** The one path of an outline, which lasts as long as its glyph does. */
export function pathOfOutline(outline: readonly PathSegment[]): Path {
  return obtain(paths, outline, () => new Path(outline));
}

/** As in browsers, each glyph is painted by itself, so translucent ones darken where they overlap. */
export function paintOutlines(
  painter: Painter,
  glyphs: readonly GlyphInLine[],
  { brush, pen, bounds }: Inking,
): void {
  if (glyphs.length === 0) return;
  const { context, backend, matrix: outer } = painter;
  const isFiltered = context.filter !== 'none';
  const shown = isFiltered ? glyphs : glyphs.filter((placed) => isShown(painter, placed, pen));
  painter.applyBrush(brush, pen ? 'stroke' : 'fill', bounds);
  if (pen === undefined && brush.kind === 'solid' && !isFiltered) {
    for (const { glyph, matrix } of shown) {
      painter.setMatrix(multiply(outer, matrix));
      const path = pathOfOutline(glyph.outline);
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

function isShown(painter: Painter, { glyph, matrix }: GlyphInLine, pen: Pen | undefined): boolean {
  const box = transformBox(matrix, pathOfOutline(glyph.outline).bounds);
  return painter.deviceBox(pen === undefined ? box : penBounds(box, pen)) !== undefined;
}

function spendOnGlyph(painter: Painter, { glyph, matrix }: GlyphInLine, pen?: Pen): void {
  const inGlyph = pen && scalePen(pen, 1 / Math.hypot(matrix.a, matrix.b));
  painter.spendOnShape(pathOfOutline(glyph.outline), inGlyph, multiply(painter.matrix, matrix));
}

function joinOutlines({ backend }: Painter, glyphs: readonly GlyphInLine[]): NativePath {
  const joined = backend.createPath();
  for (const { glyph, matrix } of glyphs) {
    joined.addPath(pathOfOutline(glyph.outline).native(backend), matrix);
  }
  return joined;
}
