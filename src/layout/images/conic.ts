/** Cones as wedges of one colour each: https://drafts.csswg.org/css-images-4/#conic-gradients */

import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import type { Box } from '../../geometry/box.js';
import { cosDegrees, sinDegrees } from '../../geometry/matrix.js';
import { polygonOutline } from '../../geometry/outlines.js';
import type { PathSegment } from '../../geometry/path.js';
import type { Rgba } from '../../values/color/color.js';
import type { ComputedGradient } from '../../values/color/gradient.js';
import { CENTER, resolvePosition } from '../../values/position.js';
import {
  averageColor,
  colorDistance,
  mixRgba,
  periodOf,
  rampOf,
  sliceRamp,
  unrollRamp,
  type ColorRamp,
} from './color-ramp.js';

export interface Wedge {
  readonly outline: readonly PathSegment[];
  readonly color: Rgba;
}

/**
 * Wedges that only touched would let the backdrop through where their edges are smoothed. So they
 * are opaque, each reaches under those that follow, and their alpha is applied to them together.
 */
export interface Cone {
  /** To be painted in order, and clipped to the box. */
  readonly wedges: readonly Wedge[];
  /** One opacity for all, or grey wedges that make a luminance mask. */
  readonly alpha: number | readonly Wedge[];
}

/** In turns, clockwise from where the cone starts. */
interface Sector {
  readonly from: number;
  readonly to: number;
  readonly color: Rgba;
}

/** Neighbours differ by so much, of 255, unless that takes more wedges than one for each degree. */
const COLOR_STEP = 4;
const WEDGES_PER_TURN = 360;
const MOST_REPEATED_STOPS = 2048;
const OVERLAP = 1 / 24;
/** The rim of a wedge has a corner at least every so many degrees. */
const RIM_STEP = 60;

export function coneOf(gradient: ComputedGradient, box: Box, style: ComputedStyle): Cone {
  const center = resolvePosition(gradient.center ?? CENTER, box);
  const farthest = Math.hypot(
    Math.max(center.x, box.width - center.x),
    Math.max(center.y, box.height - center.y),
  );
  const reach = farthest / cosDegrees(RIM_STEP / 2);
  const apex = { x: box.x + center.x, y: box.y + center.y };
  const wedgeOf = ({ from, to, color }: Sector): Wedge => {
    const steps = Math.ceil(((to - from) * 360) / RIM_STEP);
    const rim = Array.from({ length: steps + 1 }, (_, step) => {
      const degrees = (gradient.angle ?? 0) + 360 * (from + ((to - from) * step) / steps);
      return { x: apex.x + reach * sinDegrees(degrees), y: apex.y - reach * cosDegrees(degrees) };
    });
    return { outline: polygonOutline([apex, ...rim]), color };
  };
  const paint = (sectors: readonly Sector[], shade: (color: Rgba) => Rgba): Wedge[] =>
    overlapped(merged(sectors.map((each) => ({ ...each, color: shade(each.color) })))).map(wedgeOf);

  const sectors = sectorsOf(oneTurnOf(rampOf(gradient, 360, style), gradient.repeating));
  const seen = sectors.filter(({ color }) => color.alpha > 0);
  const wedges = paint(seen, (color) => ({ ...color, alpha: 1 }));
  const alpha = seen.at(0)?.color.alpha ?? 0;
  const isEven = seen.every(({ color }) => color.alpha === alpha);
  return { wedges, alpha: isEven ? alpha : paint(sectors, alphaAsGrey) };
}

function alphaAsGrey({ alpha }: Rgba): Rgba {
  const level = Math.round(255 * alpha);
  return { red: level, green: level, blue: level, alpha: 1 };
}

function oneTurnOf(ramp: ColorRamp, repeats: boolean): ColorRamp {
  if (!repeats) return sliceRamp(ramp, 0, 1);
  if (ramp.length <= MOST_REPEATED_STOPS * Math.min(periodOf(ramp), 1)) return unrollRamp(ramp, 1);
  return sliceRamp([{ offset: 0, color: averageColor(ramp) }], 0, 1);
}

function sectorsOf(ramp: ColorRamp): Sector[] {
  return ramp.slice(1).flatMap((end, index) => {
    const start = ramp[index];
    const span = end.offset - start.offset;
    if (!(span > 0)) return [];
    const wanted = Math.max(1, colorDistance(start.color, end.color) / COLOR_STEP);
    const count = Math.ceil(Math.min(wanted, span * WEDGES_PER_TURN));
    return Array.from({ length: count }, (_, step) => ({
      from: start.offset + (span * step) / count,
      to: step + 1 === count ? end.offset : start.offset + (span * (step + 1)) / count,
      color: mixRgba(start.color, end.color, (step + 0.5) / count),
    }));
  });
}

function touches(first: Sector, second: Sector): boolean {
  return second.from - first.to < 1e-9;
}

function merged(sectors: readonly Sector[]): Sector[] {
  const all: Sector[] = [];
  for (const sector of sectors) {
    const last = all.at(-1);
    if (last && touches(last, sector) && colorDistance(last.color, sector.color) === 0) {
      all[all.length - 1] = { ...last, to: sector.to };
    } else all.push(sector);
  }
  return all;
}

/** No sector reaches into a gap. The first also reaches back, under those that end the turn. */
function overlapped(sectors: readonly Sector[]): Sector[] {
  const widened = [...sectors];
  let [limit, lastRunStart] = [1, 1];
  for (let index = sectors.length - 1; index >= 0; index--) {
    const sector = sectors[index];
    const next = sectors.at(index + 1);
    if (next === undefined || !touches(sector, next)) limit = sector.to;
    if (limit === 1) lastRunStart = sector.from;
    const back = sector.from === 0 ? Math.min(OVERLAP, 1 - Math.max(lastRunStart, sector.to)) : 0;
    const to = Math.min(sector.to + OVERLAP, limit);
    widened[index] = { ...sector, from: sector.from - back, to };
  }
  return widened;
}
