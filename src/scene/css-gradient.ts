import type { GradientBrush } from '../canvas/brush.js';
import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import { layOutGradient } from '../flatten/gradient.js';
import type { Box } from '../geometry/box.js';
import type { ComputedGradient } from '../values/color/gradient.js';

const ORIGIN = { x: 0, y: 0 };

/** A CSS gradient laid over a box. Undefined for those that SVG could not draw either. */
export function cssGradientBrush(
  gradient: ComputedGradient,
  box: Box,
  style: ComputedStyle,
): GradientBrush | undefined {
  const layout = layOutGradient(gradient, { box, style });
  if (layout === undefined) return undefined;
  const { frame: matrix, start, end, stops } = layout;
  const common = { matrix, stops, spread: gradient.repeating ? 'repeat' : 'pad' } as const;
  return gradient.form === 'linear'
    ? { kind: 'linear', start: { x: start, y: 0 }, end: { x: end, y: 0 }, ...common }
    : { kind: 'radial', center: ORIGIN, radius: end, focus: ORIGIN, focalRadius: 0, ...common };
}
