/** Linear and radial gradients, laid over a box: https://drafts.csswg.org/css-images-3/#gradients */

import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import type { Box, Point } from '../../geometry/box.js';
import { cosDegrees, IDENTITY, sinDegrees, toDegrees, type Matrix } from '../../geometry/matrix.js';
import type { ComputedGradient } from '../../values/color/gradient.js';
import type { GradientInk } from '../../values/color/ink.js';
import { resolveLengthPercentage } from '../../values/length.js';
import { CENTER, resolvePosition } from '../../values/position.js';
import { periodOf, rampOf, sliceRamp, unrollRamp, type ColorRamp } from './color-ramp.js';

/** Where a gradient lies: `matrix` maps the unit x axis, or the unit circle, onto the box. */
interface GradientPlace {
  readonly matrix: Matrix;
  readonly length: number;
}

const ORIGIN = { x: 0, y: 0 };

/** Undefined for a cone, which no ink can paint. */
export function gradientInk(
  gradient: ComputedGradient,
  box: Box,
  style: ComputedStyle,
): GradientInk | undefined {
  const { form, repeating } = gradient;
  if (form === 'conic') return undefined;
  const { matrix, length } = (form === 'linear' ? placeLine : placeEllipse)(gradient, box);
  const given = rampOf(gradient, length > 0 ? length : 1, style);
  const period = periodOf(given);
  if (!(length > 0) || !Number.isFinite(period) || (repeating && period === 0)) {
    const stops = [{ offset: 0, color: given[given.length - 1].color }];
    const line = { start: ORIGIN, end: { x: 1, y: 0 } };
    return { kind: 'linear', matrix: IDENTITY, ...line, stops, spread: 'pad' };
  }
  const ramp = form === 'linear' ? given : fromTheCenter(given, repeating);
  const [first, last] = [ramp[0].offset, ramp[ramp.length - 1].offset];
  const [start, end] = repeating ? [first, last] : [Math.min(first, 0), Math.max(last, 1)];
  const stops = ramp.map(({ offset, color }) => ({
    offset: (offset - start) / (end - start),
    color,
  }));
  const shared = { matrix, stops, spread: repeating ? 'repeat' : 'pad' } as const;
  return form === 'linear'
    ? { kind: 'linear', start: { x: start, y: 0 }, end: { x: end, y: 0 }, ...shared }
    : { kind: 'radial', center: ORIGIN, radius: end, focus: ORIGIN, focalRadius: 0, ...shared };
}

/** Rings have no negative radius, and those of an ink repeat from its centre. */
function fromTheCenter(ramp: ColorRamp, repeats: boolean): ColorRamp {
  const first = ramp[0].offset;
  if (repeats) return first === 0 ? ramp : unrollRamp(ramp, periodOf(ramp));
  return first >= 0 ? ramp : sliceRamp(ramp, 0, Math.max(1, first + periodOf(ramp)));
}

function placeLine({ angle, keywords }: ComputedGradient, box: Box): GradientPlace {
  const degrees = angle ?? angleTowards(keywords, box);
  const sin = sinDegrees(degrees);
  const cos = cosDegrees(degrees);
  const length = Math.abs(box.width * sin) + Math.abs(box.height * cos);
  const [a, b] = [length * sin, -length * cos];
  const e = box.x + (box.width - a) / 2;
  const f = box.y + (box.height - b) / 2;
  return { matrix: { a, b, c: -b, d: a, e, f }, length };
}

/** Towards a corner, the middle of the gradient joins the two other corners. */
function angleTowards(keywords: string, { width, height }: Box): number {
  const sign = (positive: string, negative: string): number =>
    Number(keywords.includes(positive)) - Number(keywords.includes(negative));
  if (keywords === '') return 180;
  return toDegrees(Math.atan2(sign('right', 'left') * height, sign('top', 'bottom') * width));
}

function placeEllipse(gradient: ComputedGradient, box: Box): GradientPlace {
  const center = resolvePosition(gradient.center ?? CENTER, box);
  const { x: a, y: d } = radiiOf(gradient, center, box);
  return { matrix: { a, b: 0, c: 0, d, e: box.x + center.x, f: box.y + center.y }, length: d && a };
}

function radiiOf({ radii, keywords }: ComputedGradient, center: Point, box: Box): Point {
  if (radii.length > 0) {
    const x = resolveLengthPercentage(radii[0], box.width);
    return { x, y: resolveLengthPercentage(radii[radii.length - 1], box.height) };
  }
  const pick = keywords.includes('closest') ? Math.min : Math.max;
  const x = pick(Math.abs(center.x), Math.abs(box.width - center.x));
  const y = pick(Math.abs(center.y), Math.abs(box.height - center.y));
  const isToSide = keywords.includes('side');
  if (!keywords.includes('circle')) {
    return isToSide ? { x, y } : { x: x * Math.SQRT2, y: y * Math.SQRT2 };
  }
  const radius = isToSide ? pick(x, y) : Math.hypot(x, y);
  return { x: radius, y: radius };
}
