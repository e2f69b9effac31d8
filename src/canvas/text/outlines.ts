/** Paints glyphs as shapes. */

import { obtain } from '../../core/maps.js';
import { boxContains, transformBox, type Box } from '../../geometry/box.js';
import { multiply } from '../../geometry/matrix.js';
import type { PathSegment } from '../../geometry/path.js';
import type { Glyph } from '../../text/face.js';
import { boundsOfGlyph, type GlyphInLine } from '../../text/shaped-text.js';
import type { NativePath } from '../context-2d.js';
import type { Painter } from '../painter.js';
import { Path } from '../path.js';
import { penBounds, scalePen, type Pen } from '../pen.js';
import type { Inking } from './inking.js';

const paths = new WeakMap<readonly PathSegment[], Path>();
const glyphPaths = new WeakMap<Glyph, Path>();

/** The one path of an outline, which lasts as long as its glyph does. */
export function pathOfOutline(outline: readonly PathSegment[]): Path {
  return obtain(paths, outline, () => new Path(outline));
}

/** Layout has measured the glyph already. Its outline lasts as long as the font, and its path must not. */
function pathOfGlyph(glyph: Glyph): Path {
  return obtain(glyphPaths, glyph, newPathOfGlyph);
}

function newPathOfGlyph(glyph: Glyph): Path {
  return new Path(glyph.outline, (!glyph.layers && boundsOfGlyph(glyph)) || undefined);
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
  const isWhole = isFiltered || isInsideClip(painter, bounds);
  const shown = isWhole ? glyphs : glyphs.filter((placed) => isShown(painter, placed, pen));
  painter.applyBrush(brush, pen ? 'stroke' : 'fill', bounds);
  if (pen === undefined && brush.kind === 'solid' && !isFiltered) {
    for (const { glyph, matrix } of shown) {
      painter.setMatrix(multiply(outer, matrix));
      const path = pathOfGlyph(glyph);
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
  const box = transformBox(matrix, pathOfGlyph(glyph).bounds);
  return painter.deviceBox(pen === undefined ? box : penBounds(box, pen)) !== undefined;
}

function spendOnGlyph(painter: Painter, { glyph, matrix }: GlyphInLine, pen?: Pen): void {
  const inGlyph = pen && scalePen(pen, 1 / Math.hypot(matrix.a, matrix.b));
  painter.spendOnShape(pathOfGlyph(glyph), inGlyph, multiply(painter.matrix, matrix));
}

function joinOutlines({ backend }: Painter, glyphs: readonly GlyphInLine[]): NativePath {
  const joined = backend.createPath();
  for (const { glyph, matrix } of glyphs) {
    joined.addPath(pathOfGlyph(glyph).native(backend), matrix);
  }
  return joined;
}
