/** Paints the glyphs that the text engine has chosen. */

import { IDENTITY, invert, multiply, type Matrix } from '../geometry/matrix.js';
import { outlineOfText, type ShapedText } from '../text/shaped-text.js';
import { transformBrush, type Brush } from './brush.js';
import type { Painter } from './painter.js';
import { Path } from './path.js';
import type { Pen } from './pen.js';

export interface TextPaint {
  readonly brush: Brush;
  /** With a pen, the glyphs are stroked and not filled. */
  readonly pen?: Pen;
  /** Places the text, and leaves the brush where it is. */
  readonly matrix?: Matrix;
}

export function paintText(painter: Painter, text: ShapedText, paint: TextPaint): void {
  const { pen, matrix = IDENTITY } = paint;
  const inverse = invert(matrix);
  if (inverse === undefined) return;
  const outer = painter.matrix;
  const [path, brush] = [new Path(outlineOfText(text)), transformBrush(inverse, paint.brush)];
  painter.setMatrix(multiply(outer, matrix));
  if (pen === undefined) painter.fill(path, brush);
  else painter.stroke(path, brush, pen);
  painter.setMatrix(outer);
}
