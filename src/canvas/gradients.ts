/** A canvas gradient has no matrix and only pads, so both are worked into its points and stops. */

import { transformBox, type Box, type Point } from '../geometry/box.js';
import { invert, transformPoint, type Matrix } from '../geometry/matrix.js';
import type { Rgba } from '../values/color/color.js';
import {
  cssColor,
  type GradientBrush,
  type GradientStop,
  type LinearBrush,
  type RadialBrush,
} from './brush.js';
import type { Context2D, NativeGradient } from './context-2d.js';

/** The periods of a gradient that are drawn: from 0 to 1, unless it repeats. */
type Span = readonly [first: number, last: number];

/** Beyond this, stripes are too fine to see, and their mean colour is painted. */
const MOST_STOPS = 4096;
/** A cone has no last ring. */
const PERIODS_OF_A_CONE = 64;

/** Whether the brush's matrix can be worked into it: all but those that make circles ellipses. */
export function isExpressible({ kind, matrix: { a, b, c, d } }: GradientBrush): boolean {
  const tolerance = 1e-6 * (a * a + b * b);
  const skew = Math.abs(a * c + b * d) + Math.abs(a * a + b * b - c * c - d * d);
  return kind === 'linear' || skew <= tolerance;
}

/** The style for an expressible gradient, right within `area` of user space. */
export function gradientStyle(
  context: Context2D,
  brush: GradientBrush,
  area: Box,
  countStops: (stops: number) => void,
): NativeGradient | string {
  const { stops } = brush;
  const inverse = invert(brush.matrix);
  if (inverse === undefined) return 'transparent';
  if (stops.length === 1 || isDegenerate(brush)) return cssColor(stops[stops.length - 1].color);
  const span = spanOf(brush, transformBox(inverse, area));
  if (!((span[1] - span[0]) * stops.length <= Math.max(MOST_STOPS, stops.length))) {
    countStops(stops.length);
    return cssColor(meanColor(stops));
  }
  countStops((span[1] - span[0]) * stops.length);
  const gradient =
    brush.kind === 'linear' ? line(context, brush, inverse, span) : circles(context, brush, span);
  addStops(gradient, brush, span);
  return gradient;
}

function isDegenerate(brush: GradientBrush): boolean {
  if (brush.kind === 'radial') return brush.radius <= 0;
  return brush.start.x === brush.end.x && brush.start.y === brush.end.y;
}

function spanOf(brush: GradientBrush, { x, y, width, height }: Box): Span {
  if (brush.spread === 'pad') return [0, 1];
  const corners = [x, x + width].flatMap((x) => [y, y + height].map((y) => ({ x, y })));
  if (brush.kind === 'radial') return radialSpan(brush, corners);
  const slope = slopeOf(brush);
  const { start } = brush;
  const places = corners.map(({ x, y }) => (x - start.x) * slope.x + (y - start.y) * slope.y);
  return [Math.floor(Math.min(...places)), Math.floor(Math.max(...places)) + 1];
}

/** How much the offset grows along each axis. */
function slopeOf({ start, end }: LinearBrush): Point {
  return reciprocal({ x: end.x - start.x, y: end.y - start.y });
}

function reciprocal({ x, y }: Point): Point {
  const square = x * x + y * y;
  return { x: x / square, y: y / square };
}

/** From the ring of no radius to one that is sure to hold all the corners. */
function radialSpan(brush: RadialBrush, corners: readonly Point[]): Span {
  const { center, focus, radius, focalRadius } = brush;
  const growth = radius - focalRadius;
  if (growth === 0) return [-PERIODS_OF_A_CONE, PERIODS_OF_A_CONE];
  const apex = -focalRadius / growth;
  const gain = Math.abs(growth) - Math.hypot(center.x - focus.x, center.y - focus.y);
  const reach = Math.max(...corners.map(({ x, y }) => Math.hypot(x - focus.x, y - focus.y)));
  const needed = gain > 0 ? reach / gain : Infinity;
  const periods = Math.ceil(Math.min(needed, PERIODS_OF_A_CONE + reach / Math.abs(growth)));
  return growth > 0 ? [apex, periods] : [-periods, apex];
}

/** Under any matrix the stripes stay parallel, but their normal goes by the inverse transpose. */
function line(context: Context2D, brush: LinearBrush, inverse: Matrix, span: Span): NativeGradient {
  const { x, y } = slopeOf(brush);
  const step = reciprocal({ x: inverse.a * x + inverse.b * y, y: inverse.c * x + inverse.d * y });
  const start = transformPoint(brush.matrix, brush.start);
  const [from, to] = span.map((t) => ({ x: start.x + step.x * t, y: start.y + step.y * t }));
  return context.createLinearGradient(from.x, from.y, to.x, to.y);
}

function circles(context: Context2D, brush: RadialBrush, span: Span): NativeGradient {
  const { matrix, center, focus, radius, focalRadius } = brush;
  const scale = Math.hypot(matrix.a, matrix.b);
  const [from, to] = span.map((t) => ({
    ...transformPoint(matrix, { x: mix(focus.x, center.x, t), y: mix(focus.y, center.y, t) }),
    radius: Math.max(0, mix(focalRadius, radius, t)) * scale,
  }));
  return context.createRadialGradient(from.x, from.y, from.radius, to.x, to.y, to.radius);
}

function addStops(gradient: NativeGradient, brush: GradientBrush, [first, last]: Span): void {
  const forward = withEnds(brush.stops);
  const backward = forward.map(({ offset, color }) => ({ offset: 1 - offset, color })).reverse();
  for (let period = Math.floor(first); period < last; period++) {
    const stops = brush.spread === 'reflect' && period % 2 !== 0 ? backward : forward;
    const from = Math.max(0, first - period);
    const to = Math.min(1, last - period);
    for (const { offset, color } of cut(stops, from, to)) {
      const place = (period + offset - first) / (last - first);
      gradient.addColorStop(Math.max(0, Math.min(place, 1)), cssColor(color));
    }
  }
}

function withEnds(stops: readonly GradientStop[]): GradientStop[] {
  const [first, last] = [stops[0], stops[stops.length - 1]];
  const before = first.offset > 0 ? [{ ...first, offset: 0 }] : [];
  return [...before, ...stops, ...(last.offset < 1 ? [{ ...last, offset: 1 }] : [])];
}

/** The part of a period between two offsets. */
function cut(stops: readonly GradientStop[], from: number, to: number): readonly GradientStop[] {
  if (from === 0 && to === 1) return stops;
  const inside = stops.filter(({ offset }) => offset > from && offset < to);
  return [stopAt(stops, from), ...inside, stopAt(stops, to)];
}

function stopAt(stops: readonly GradientStop[], offset: number): GradientStop {
  const index = stops.findIndex((stop) => stop.offset > offset);
  if (index < 0) return stops[stops.length - 1];
  const [before, after] = [stops[index - 1], stops[index]];
  const share = (offset - before.offset) / (after.offset - before.offset);
  const color = colorOf((channel) => mix(before.color[channel], after.color[channel], share));
  return { offset, color };
}

function meanColor(given: readonly GradientStop[]): Rgba {
  const stops = withEnds(given);
  return colorOf((channel) =>
    stops.slice(1).reduce((sum, { offset, color }, index) => {
      const before = stops[index];
      return sum + (offset - before.offset) * mix(before.color[channel], color[channel], 0.5);
    }, 0),
  );
}

function colorOf(valueOf: (channel: keyof Rgba) => number): Rgba {
  const [red, green, blue] = (['red', 'green', 'blue'] as const).map(valueOf).map(Math.round);
  return { red, green, blue, alpha: valueOf('alpha') };
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}
