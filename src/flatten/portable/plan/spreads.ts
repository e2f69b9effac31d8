/** A gradient that repeats or reflects as one that has all those stops, since several renderers only pad. */

import { transformBox, type Box, type Point } from '../../../geometry/box.js';
import { invert } from '../../../geometry/matrix.js';
import type { GradientInk, GradientStop } from '../../../values/color/ink.js';

const MOST_STOPS = 256;

/** It is the same within `area`. One that would take too many stops stays as it is. */
export function padded(ink: GradientInk, area: Box): GradientInk {
  const inverse = ink.spread === 'pad' ? undefined : invert(ink.matrix);
  if (inverse === undefined) return ink;
  const { x, y, width, height } = transformBox(inverse, area);
  const reached = [x, x + width].flatMap((x) =>
    [y, y + height].map((y) => offsetAt(ink, { x, y })),
  );
  const first = ink.kind === 'linear' ? Math.floor(Math.min(...reached)) : 0;
  const count = Math.max(Math.ceil(Math.max(...reached)) - first, 1);
  if (!(count * ink.stops.length <= MOST_STOPS)) return ink;
  const common = { stops: stopsOver(ink, first, count), spread: 'pad' } as const;
  if (ink.kind === 'radial') return { ...ink, ...common, radius: ink.radius * count };
  const { start, end } = ink;
  const pointAt = (offset: number): Point => ({
    x: start.x + (end.x - start.x) * offset,
    y: start.y + (end.y - start.y) * offset,
  });
  return { ...ink, ...common, start: pointAt(first), end: pointAt(first + count) };
}

/** Infinite for a radial gradient with a focus of its own. */
function offsetAt(ink: GradientInk, { x, y }: Point): number {
  if (ink.kind === 'linear') {
    const [alongX, alongY] = [ink.end.x - ink.start.x, ink.end.y - ink.start.y];
    return ((x - ink.start.x) * alongX + (y - ink.start.y) * alongY) / (alongX ** 2 + alongY ** 2);
  }
  const { center, focus, radius, focalRadius } = ink;
  const isCentered = focus.x === center.x && focus.y === center.y && focalRadius === 0;
  return isCentered ? Math.hypot(x - center.x, y - center.y) / radius : Infinity;
}

function stopsOver({ stops, spread }: GradientInk, first: number, count: number): GradientStop[] {
  const [start, end] = [stops[0], stops[stops.length - 1]];
  const whole = [
    ...(start.offset > 0 ? [{ ...start, offset: 0 }] : []),
    ...stops,
    ...(end.offset < 1 ? [{ ...end, offset: 1 }] : []),
  ];
  const mirrored = whole.map((stop) => ({ ...stop, offset: 1 - stop.offset })).reverse();
  return Array.from({ length: count }, (_, index) => {
    const period = spread === 'reflect' && (first + index) % 2 !== 0 ? mirrored : whole;
    return period.map((stop) => ({ ...stop, offset: (index + stop.offset) / count }));
  }).flat();
}
