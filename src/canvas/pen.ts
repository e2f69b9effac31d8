import type { Pen as SolidPen } from '../geometry/stroke-bounds.js';
import { inflateBox, type Box } from '../geometry/box.js';
import type { Context2D } from './context-2d.js';
import type { Path } from './path.js';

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

/** So few dashes take less time to draw than their path does to measure. */
const FEW_DASHES = 256;
/** Skia gives up on the dashes of a path that has more. */
const MOST_DASHES = 1_000_000;

/** About how many dashes a pen draws along a path; 0 if there are fewer than `few`. */
export function countDashes(path: Path, { dashes }: Pen, few = FEW_DASHES): number {
  if (dashes === undefined || dashes.length === 0) return 0;
  const period = (2 * dashes.reduce((sum, dash) => sum + dash)) / dashes.length;
  const { width, height } = path.bounds;
  if (period === 0 || path.size * (width + height) < few * period) return 0;
  return Math.min(path.length / period || 0, MOST_DASHES);
}

/** Sets what differs from the pen that the context has, if that is known. */
export function setPen(context: Context2D, pen: Pen, known?: Pen): void {
  if (pen.width !== known?.width) context.lineWidth = pen.width;
  if (pen.cap !== known?.cap) context.lineCap = pen.cap;
  if (pen.join !== known?.join) context.lineJoin = pen.join;
  if (pen.miterLimit !== known?.miterLimit) context.miterLimit = pen.miterLimit;
  if (known !== undefined && !known.dashes?.length && !pen.dashes?.length) return;
  const { dashes = [], dashOffset = 0 } = pen;
  context.setLineDash(dashes.some((dash) => dash > 0) ? [...dashes] : []);
  context.lineDashOffset = dashOffset;
}

/** The same pen, for a space whose units are `factor` times smaller. */
export function scalePen(pen: Pen, factor: number): Pen {
  return {
    ...pen,
    width: pen.width * factor,
    dashes: pen.dashes?.map((length) => length * factor),
    dashOffset: (pen.dashOffset ?? 0) * factor,
  };
}
