import type { Box } from '../geometry/box.js';
import type { Pen as SolidPen } from '../geometry/stroke-bounds.js';
import { inflateBox } from './boxes.js';
import type { Context2D } from './context-2d.js';

export interface Pen extends SolidPen {
  /** Lengths of dashes and gaps in turn. An odd list is repeated. */
  readonly dashes?: readonly number[];
  readonly dashOffset?: number;
}

/** A box that is sure to hold the stroke of a path whose box is given. */
export function penBounds(box: Box, { width, cap, join, miterLimit }: Pen): Box {
  const reach = Math.max(join === 'miter' ? miterLimit : 1, cap === 'square' ? Math.SQRT2 : 1);
  return inflateBox(box, (reach * width) / 2);
}

export function setPen(context: Context2D, pen: Pen): void {
  const { dashes = [], dashOffset = 0 } = pen;
  context.lineWidth = pen.width;
  context.lineCap = pen.cap;
  context.lineJoin = pen.join;
  context.miterLimit = pen.miterLimit;
  context.setLineDash(dashes.some((dash) => dash > 0) ? [...dashes] : []);
  context.lineDashOffset = dashOffset;
}
