/** The colours along a CSS gradient, as stops that need only be mixed in sRGB. */

import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import { watchTime } from '../../core/stopwatch.js';
import type { Color, Rgba } from '../../values/color/color.js';
import type { ComputedGradient } from '../../values/color/gradient.js';
import { mixColors, type InterpolationMethod } from '../../values/color/mix.js';
import { toRgba } from '../../values/color/output.js';
import { resolveColor } from '../../values/color/resolve.js';
import { resolveLengthPercentage } from '../../values/length.js';

export interface RampStop {
  /** In lengths of the gradient. It may lie outside 0 and 1, and is no less than the one before. */
  readonly offset: number;
  readonly color: Rgba;
}

export type ColorRamp = readonly RampStop[];

interface AuthoredStop {
  readonly offset: number;
  /** Null for a hint. */
  readonly color: Color | null;
}

/** A stretch is halved until sRGB comes this near to it, of 255, but only so many times. */
const TOLERANCE = 1.5;
const MOST_HALVINGS = 6;
/** A transparent end takes the colour that is seen just beside it. */
const JUST_BESIDE = 1e-6;

/** `length` is what 100% measures: pixels or, round a cone, degrees. */
export function rampOf(
  gradient: ComputedGradient,
  length: number,
  style: ComputedStyle,
): ColorRamp {
  const stops = fixUp(gradient, length, style);
  const isLegacy = stops.every(({ color }) => color?.legacy ?? true);
  const method = gradient.method ?? { space: isLegacy ? 'srgb' : 'oklab', hue: 'shorter' };
  const ramp = stops.flatMap(({ offset, color }, index) => {
    watchTime();
    if (color === null) return [];
    const hint = stops.at(index + 1)?.color === null ? stops[index + 1].offset : undefined;
    const next = stops.at(index + (hint === undefined ? 1 : 2));
    if (!next?.color) return stops.length === 1 ? { offset, color: toRgba(color) } : [];
    const span = next.offset - offset;
    const middle = hint === undefined || span === 0 ? 0.5 : (hint - offset) / span;
    return transition(color, next.color, middle, span === 0 ? undefined : method).map((stop) => ({
      offset: stop.offset === 1 ? next.offset : offset + span * stop.offset,
      color: stop.color,
    }));
  });
  return ramp.filter((stop, index) => index === 0 || !isSameStop(stop, ramp[index - 1]));
}

function isSameStop(first: RampStop, second: RampStop): boolean {
  const { red, green, blue, alpha } = first.color;
  const other = second.color;
  const isSameColor = red === other.red && green === other.green && blue === other.blue;
  return first.offset === second.offset && isSameColor && alpha === other.alpha;
}

/** https://drafts.csswg.org/css-images-3/#color-stop-fixup */
function fixUp({ stops }: ComputedGradient, length: number, style: ComputedStyle): AuthoredStop[] {
  const { currentColor } = style.useContext;
  const placed: AuthoredStop[] = [];
  let waiting: (Color | null)[] = [];
  for (const [index, { color, offset }] of stops.entries()) {
    waiting.push(color && resolveColor(color, currentColor));
    if (offset === null && index > 0 && index < stops.length - 1) continue;
    const given =
      offset === null ? Math.sign(index) : resolveLengthPercentage(offset, length) / length;
    const from = placed.at(-1)?.offset ?? given;
    const step = Math.max(0, given - from) / waiting.length;
    waiting.forEach((each, at) => placed.push({ offset: from + step * (at + 1), color: each }));
    waiting = [];
  }
  return placed;
}

/** From 0 to 1, with the even mix at `middle`. Without a method, the colour jumps. */
function transition(
  from: Color,
  to: Color,
  middle: number,
  method: InterpolationMethod | undefined,
): RampStop[] {
  const plain = (offset: number, color: Color): RampStop => ({ offset, color: toRgba(color) });
  if (method === undefined) return [plain(0, from), plain(1, to)];
  if (middle <= 0) return [plain(0, from), plain(0, to), plain(1, to)];
  if (middle >= 1) return [plain(0, from), plain(1, from), plain(1, to)];
  const exponent = Math.log(0.5) / Math.log(middle);
  const mixAt = (progress: number): Rgba => toRgba(mixColors(from, to, progress, method));
  const stopAt = (offset: number): RampStop => ({ offset, color: mixAt(offset ** exponent) });
  const end = (offset: number, color: Color): RampStop =>
    color.alpha === 0
      ? { offset, color: { ...mixAt(Math.abs(offset - JUST_BESIDE)), alpha: 0 } }
      : color.alpha === null || color.components.includes(null)
        ? stopAt(offset)
        : plain(offset, color);
  const refine = (start: RampStop, stop: RampStop, halvings: number): RampStop[] => {
    const at = (share: number): RampStop =>
      stopAt(start.offset + (stop.offset - start.offset) * share);
    const isNear = (share: number): boolean =>
      colorDistance(at(share).color, mixRgba(start.color, stop.color, share)) <= TOLERANCE;
    if (halvings === 0 || [0.5, 0.25, 0.75].every(isNear)) return [stop];
    const half = at(0.5);
    return [...refine(start, half, halvings - 1), ...refine(half, stop, halvings - 1)];
  };
  const first = end(0, from);
  return [first, ...refine(first, end(1, to), MOST_HALVINGS)];
}

/** The most that two colours differ by in a channel, of 255, over any backdrop. */
export function colorDistance(first: Rgba, second: Rgba): number {
  const fade = 255 * (first.alpha - second.alpha);
  const overBlack = (['red', 'green', 'blue'] as const).map(
    (channel) => first[channel] * first.alpha - second[channel] * second.alpha,
  );
  return Math.max(...overBlack.flatMap((gap) => [Math.abs(gap), Math.abs(gap - fade)]));
}

export function mixRgba(from: Rgba, to: Rgba, share: number): Rgba {
  const mix = (channel: keyof Rgba): number =>
    from[channel] + (to[channel] - from[channel]) * share;
  const [red, green, blue] = (['red', 'green', 'blue'] as const).map(mix).map(Math.round);
  return { red, green, blue, alpha: mix('alpha') };
}

/** The part between two offsets, with a stop at each. Beyond its ends, a ramp keeps their colours. */
export function sliceRamp(ramp: ColorRamp, from: number, to: number): RampStop[] {
  const before = (index: number, offset: number): RampStop => {
    if (index <= 0) return { offset, color: ramp[index < 0 ? ramp.length - 1 : 0].color };
    const [start, end] = [ramp[index - 1], ramp[index]];
    const share = (offset - start.offset) / (end.offset - start.offset);
    return { offset, color: mixRgba(start.color, end.color, share) };
  };
  const afterFrom = ramp.findIndex(({ offset }) => offset > from);
  const atTo = ramp.findIndex(({ offset }) => offset >= to);
  const inside = ramp.filter(({ offset }) => offset > from && offset < to);
  return [before(afterFrom, from), ...inside, before(atTo, to)];
}

export function periodOf(ramp: ColorRamp): number {
  return ramp[ramp.length - 1].offset - ramp[0].offset;
}

/** A ramp that repeats, written out from 0 to `end`. */
export function unrollRamp(ramp: ColorRamp, end: number): RampStop[] {
  const period = periodOf(ramp);
  const first = Math.floor(-ramp[0].offset / period);
  const periods = Array.from({ length: Math.ceil(end / period) + 1 }, (_, count) =>
    ramp.map(({ offset, color }) => ({ offset: offset + (first + count) * period, color })),
  );
  return sliceRamp(periods.flat(), 0, end);
}

/** What a ramp looks like from too far away to tell its stops apart. */
export function averageColor(ramp: ColorRamp): Rgba {
  let average = ramp[ramp.length - 1].color;
  let weight = 0;
  for (const [index, { offset, color }] of ramp.slice(1).entries()) {
    const middle = mixRgba(ramp[index].color, color, 0.5);
    const share = (offset - ramp[index].offset) * middle.alpha;
    weight += share;
    if (share > 0) average = mixRgba(average, middle, share / weight);
  }
  return periodOf(ramp) > 0 ? { ...average, alpha: weight / periodOf(ramp) } : average;
}
