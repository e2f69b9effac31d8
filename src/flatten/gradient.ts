/** CSS gradients as SVG's: https://drafts.csswg.org/css-images-3/#gradients */

import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import type { Longhand } from '../cascade/properties/property.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import type { Box, Point } from '../geometry/box.js';
import { cosDegrees, sinDegrees, toDegrees, type Matrix } from '../geometry/matrix.js';
import { COLOR } from '../values/color/color-type.js';
import { toHex, type Rgba } from '../values/color/color.js';
import { isAbsolute } from '../values/color/expression.js';
import type { ComputedGradient } from '../values/color/gradient.js';
import { resolveLengthPercentage } from '../values/length.js';
import { CENTER, resolvePosition } from '../values/position.js';
import type { XmlElement } from '../xml/tree.js';
import { svgElement } from './draft.js';
import { formatMatrix, formatNumber } from './format.js';

interface Stop {
  readonly offset: number;
  readonly color: Rgba;
}

/** Where a gradient lies: `frame` maps the unit x axis, or the unit circle, onto the box. */
interface Placement {
  readonly frame: Matrix;
  readonly length: number;
}

/** The stops run from `start` to `end` along the x axis of `frame`, or outwards from its origin. */
export interface GradientLayout {
  readonly frame: Matrix;
  readonly start: number;
  readonly end: number;
  readonly stops: readonly Stop[];
}

export interface GradientOptions {
  readonly box: Box;
  readonly style: ComputedStyle;
  /** Paints every stop white, so that a luminance mask takes the alpha. */
  readonly alphaOnly?: boolean;
}

const LAYOUT = ['size', 'position'] as const;

/** The gradient that is the only layer of a background or mask, and fills its box. */
export function soleGradient(
  style: ComputedStyle,
  of: 'background' | 'mask',
): ComputedGradient | undefined {
  const [image, ...others] = style.computed(PROPERTIES[`${of}-image`]);
  const fillsBox = LAYOUT.every((part) => isInitial(style, PROPERTIES[`${of}-${part}`]));
  return image.kind === 'gradient' && others.length === 0 && fillsBox ? image : undefined;
}

export function isInitial(style: ComputedStyle, longhand: Longhand): boolean {
  return JSON.stringify(style.computed(longhand)) === JSON.stringify(longhand.initial);
}

/** Undefined for what SVG cannot draw: cones, hints, and colour spaces other than sRGB. */
export function layOutGradient(
  gradient: ComputedGradient,
  { box, style, alphaOnly = false }: GradientOptions,
): GradientLayout | undefined {
  if (gradient.form === 'conic' || !(alphaOnly || isInSrgb(gradient))) return undefined;
  const isLinear = gradient.form === 'linear';
  const { frame, length } = isLinear ? placeLine(gradient, box) : placeEllipse(gradient, box);
  const stops = resolveStops(gradient, length, style);
  if (stops === undefined || !(length > 0)) return undefined;
  const first = stops[0].offset;
  const last = stops[stops.length - 1].offset;
  const start = isLinear && gradient.repeating ? first : Math.min(first, 0);
  const end = gradient.repeating ? last : Math.max(last, 1);
  const isRingOffCenter = !isLinear && (first < 0 || (gradient.repeating && first > 0));
  if (end <= start || isRingOffCenter) return undefined;
  const placed = (alphaOnly ? stops : premultiplied(stops)).map(({ offset, color }) => ({
    offset: (offset - start) / (end - start),
    color,
  }));
  return { frame, start, end, stops: placed };
}

export function gradientElement(
  gradient: ComputedGradient,
  options: GradientOptions,
): XmlElement | undefined {
  const layout = layOutGradient(gradient, options);
  if (layout === undefined) return undefined;
  const { frame, start, end, stops } = layout;
  const extent =
    gradient.form === 'linear'
      ? { x1: formatNumber(start), x2: formatNumber(end) }
      : { cx: '0', cy: '0', r: formatNumber(end) };
  const attributes = {
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: formatMatrix(frame),
    ...extent,
    spreadMethod: gradient.repeating ? 'repeat' : undefined,
  };
  const children = stops.map(({ offset, color }) =>
    svgElement('stop', {
      offset: formatNumber(offset),
      'stop-color': options.alphaOnly ? '#ffffff' : toHex(color),
      'stop-opacity': color.alpha === 1 ? undefined : formatNumber(color.alpha),
    }),
  );
  return svgElement(`${gradient.form}Gradient`, attributes, children);
}

function isInSrgb({ method, stops }: ComputedGradient): boolean {
  if (method !== null) return method.space === 'srgb';
  return stops.every(
    ({ color }) =>
      color === null || color === 'currentcolor' || (isAbsolute(color) && color.legacy),
  );
}

function placeLine({ angle, keywords }: ComputedGradient, box: Box): Placement {
  const degrees = angle ?? angleTowards(keywords, box);
  const sin = sinDegrees(degrees);
  const cos = cosDegrees(degrees);
  const length = Math.abs(box.width * sin) + Math.abs(box.height * cos);
  const [a, b] = [length * sin, -length * cos];
  const e = box.x + (box.width - a) / 2;
  const f = box.y + (box.height - b) / 2;
  return { frame: { a, b, c: -b, d: a, e, f }, length };
}

/** Towards a corner, the middle of the gradient joins the two other corners. */
function angleTowards(keywords: string, { width, height }: Box): number {
  const sign = (positive: string, negative: string): number =>
    Number(keywords.includes(positive)) - Number(keywords.includes(negative));
  if (keywords === '') return 180;
  return toDegrees(Math.atan2(sign('right', 'left') * height, sign('top', 'bottom') * width));
}

function placeEllipse(gradient: ComputedGradient, box: Box): Placement {
  const center = resolvePosition(gradient.center ?? CENTER, box);
  const { x: a, y: d } = radiiOf(gradient, center, box);
  return { frame: { a, b: 0, c: 0, d, e: box.x + center.x, f: box.y + center.y }, length: d && a };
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

/** https://drafts.csswg.org/css-images-3/#color-stop-fixup */
function resolveStops(
  { stops }: ComputedGradient,
  length: number,
  style: ComputedStyle,
): Stop[] | undefined {
  const resolved: Stop[] = [];
  let unplaced: Rgba[] = [];
  for (const [index, { color, offset }] of stops.entries()) {
    if (color === null) return undefined;
    unplaced.push(COLOR.use(color, style.useContext));
    if (offset === null && index > 0 && index < stops.length - 1) continue;
    const given =
      offset === null ? Math.sign(index) : resolveLengthPercentage(offset, length) / length;
    const from = resolved.at(-1)?.offset ?? given;
    const step = Math.max(0, given - from) / unplaced.length;
    unplaced.forEach((each, count) =>
      resolved.push({ offset: from + step * (count + 1), color: each }),
    );
    unplaced = [];
  }
  return resolved;
}

const STEPS_OF_A_FADE = 8;

/** CSS weighs colours by their alpha and SVG does not, so a fade gets stops along the way. */
function premultiplied(stops: readonly Stop[]): Stop[] {
  return stops.slice(1).reduce(
    (all, to, index) => {
      const from = stops[index];
      const steps = from.color.alpha === to.color.alpha ? 0 : STEPS_OF_A_FADE;
      for (let step = 0; steps > 0 && step <= steps; step++)
        all.push(between(from, to, step / steps));
      all.push(to);
      return all;
    },
    [stops[0]],
  );
}

function between(from: Stop, to: Stop, share: number): Stop {
  const mix = (start: number, end: number, by: number): number => start + (end - start) * by;
  const alpha = mix(from.color.alpha, to.color.alpha, share);
  const weight = alpha === 0 ? 1 - share : (to.color.alpha * share) / alpha;
  const [red, green, blue] = (['red', 'green', 'blue'] as const).map((channel) =>
    Math.round(mix(from.color[channel], to.color[channel], weight)),
  );
  return { offset: mix(from.offset, to.offset, share), color: { red, green, blue, alpha } };
}
