/** Gradients with their transform worked in, where that can be done. */

import type { Point } from '../../../geometry/box.js';
import { IDENTITY, transformPoint } from '../../../geometry/matrix.js';
import type { GradientInk, LinearInk, RadialInk } from '../../../values/color/ink.js';
import { gradientAttributes, stopAttributes } from '../../ink.js';
import { keepsShapes, largestScaleOf } from '../scales.js';
import { tag, type SharedMarkup } from './markup.js';
import { shortAlpha } from './paints.js';

/** The opacity goes into the stops, since some renderers apply none to a gradient. */
export function gradientUrl(given: GradientInk, opacity: number, shared: SharedMarkup): string {
  const ink = given.kind === 'linear' ? plainLinear(given) : plainRadial(given);
  const stops = ink.stops.map(({ offset, color }) =>
    tag(
      'stop',
      stopAttributes({ offset, color: { ...color, alpha: shortAlpha(color.alpha * opacity) } }),
    ),
  );
  return shared.url(`${ink.kind}Gradient`, gradientAttributes(ink), stops.join(''));
}

/** The lines of equal colour stay parallel under any matrix, so the new axis is square to them. */
function plainLinear(ink: LinearInk): LinearInk {
  const { matrix } = ink;
  const [start, end] = [transformPoint(matrix, ink.start), transformPoint(matrix, ink.end)];
  const [alongX, alongY] = [ink.start.y - ink.end.y, ink.end.x - ink.start.x];
  const axis: Point = {
    x: matrix.b * alongX + matrix.d * alongY,
    y: -(matrix.a * alongX + matrix.c * alongY),
  };
  const length = Math.hypot(axis.x, axis.y) || 1;
  const [x, y] = [axis.x / length, axis.y / length];
  const reach = (end.x - start.x) * x + (end.y - start.y) * y;
  const square = { x: start.x + x * reach, y: start.y + y * reach };
  return { ...ink, start, end: square, matrix: IDENTITY };
}

function plainRadial(given: RadialInk): RadialInk {
  const ink = withoutFocalRadius(given);
  const { matrix } = ink;
  if (!keepsShapes(matrix)) return ink;
  const size = largestScaleOf(matrix);
  return {
    ...ink,
    center: transformPoint(matrix, ink.center),
    focus: transformPoint(matrix, ink.focus),
    radius: ink.radius * size,
    focalRadius: ink.focalRadius * size,
    matrix: IDENTITY,
  };
}

/** SVG 1.1 has no `fr`. The circles shrink on to a point, which serves as the focus. */
function withoutFocalRadius(ink: RadialInk): RadialInk {
  const { center, focus, radius, focalRadius, spread } = ink;
  if (focalRadius === 0 || focalRadius >= radius || spread !== 'pad') return ink;
  const share = focalRadius / radius;
  const beyond = share / (1 - share);
  return {
    ...ink,
    focus: {
      x: focus.x + (focus.x - center.x) * beyond,
      y: focus.y + (focus.y - center.y) * beyond,
    },
    focalRadius: 0,
    stops: ink.stops.map((stop) => ({ ...stop, offset: share + stop.offset * (1 - share) })),
  };
}
