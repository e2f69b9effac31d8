import type { Box } from '../../geometry/box.js';
import { multiply, type Matrix } from '../../geometry/matrix.js';
import type { SolidInk } from '../../values/color/ink.js';
import type { DrawingPaint, DrawingPattern } from '../nodes.js';

/** The paint for an object with a bounding box. Undefined where the fallback colour is to be used. */
export type PaintServer = (box: Box | undefined) => DrawingPaint | undefined;

export const TRANSPARENT: SolidInk = {
  kind: 'solid',
  color: { red: 0, green: 0, blue: 0, alpha: 0 },
};

export function transformPaint<Paint extends SolidInk | Pick<DrawingPattern, 'matrix'>>(
  matrix: Matrix,
  paint: Paint,
): Paint {
  return 'matrix' in paint ? { ...paint, matrix: multiply(matrix, paint.matrix) } : paint;
}
