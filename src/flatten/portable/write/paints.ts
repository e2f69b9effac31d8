/** The attributes of fills and strokes. Each shape has its own, and inherits none. */

import { toHex } from '../../../values/color/color.js';
import { matrixText } from '../../format.js';
import { LEAST_VISIBLE, type FigurePaint, type FigurePainting } from '../figures.js';
import { gradientUrl } from './gradients.js';
import type { FigureWriter } from './writer.js';

const DEFAULT_MITER_LIMIT = 4;

export function paintingText({ fill, stroke }: FigurePainting, writer: FigureWriter): string {
  let text = fill ? paintText('fill', fill.paint, fill.opacity, writer) : ' fill="none"';
  if (fill?.rule === 'evenodd') text += ' fill-rule="evenodd"';
  if (stroke === undefined) return text;
  const { width, cap, join, miterLimit, dashes, dashOffset } = stroke;
  text += paintText('stroke', stroke.paint, stroke.opacity, writer);
  text += ` stroke-width="${short(width)}"`;
  if (cap !== 'butt') text += ` stroke-linecap="${cap}"`;
  if (join !== 'miter') text += ` stroke-linejoin="${join}"`;
  else if (miterLimit !== DEFAULT_MITER_LIMIT) {
    text += ` stroke-miterlimit="${short(Math.max(miterLimit, 1))}"`;
  }
  if (dashes.length === 0) return text;
  // PDFKit throws on a length of 0.
  const lengths = dashes.map((length) => short(length || width / 1000));
  const period = dashes.reduce((sum, length) => sum + length);
  const offset = ((dashOffset % period) + period) % period;
  text += ` stroke-dasharray="${lengths.join(' ')}"`;
  return offset > 0 ? `${text} stroke-dashoffset="${short(offset)}"` : text;
}

export function paintText(
  name: 'fill' | 'stroke',
  paint: FigurePaint,
  opacity: number,
  writer: FigureWriter,
): string {
  if (paint.kind === 'linear' || paint.kind === 'radial') {
    return ` ${name}="${gradientUrl(paint, opacity, writer.shared)}"`;
  }
  const alpha = paint.kind === 'solid' ? opacity * paint.color.alpha : opacity;
  const fading = alpha < 1 ? ` ${name}-opacity="${shortAlpha(alpha)}"` : '';
  if (paint.kind === 'solid') return ` ${name}="${toHex(paint.color)}"${fading}`;
  const { width, height, matrix, content } = paint;
  const tile = {
    patternUnits: 'userSpaceOnUse',
    width,
    height,
    patternTransform: matrixText(matrix),
  };
  return ` ${name}="${writer.shared.url('pattern', tile, writer.unlabelled(content))}"${fading}`;
}

/** Batik misreads an exponent in an opacity. */
export function shortAlpha(alpha: number): number {
  return alpha < LEAST_VISIBLE ? 0 : short(alpha);
}

/** For a length or a share, whose error matters only next to its own size. */
export function short(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(5));
}
