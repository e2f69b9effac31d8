/** What an axis runs from and to, by the rules of LibreOffice's `ScaleAutomatism`. */
import { clamp } from '../../values/math/units.js';
import type { ChartAxis } from './model.js';

export interface AxisScale {
  readonly min: number;
  readonly max: number;
  readonly ticks: readonly number[];
  readonly minorTicks: readonly number[];
  /** How far along the axis a value is: 0 at its left or bottom, and 1 at its other end. */
  readonly shareOf: (value: number) => number;
}

export interface DataRange {
  readonly low: number;
  readonly high: number;
  /** Shares of a whole get no room beyond their ends, and x values are not drawn towards zero. */
  readonly kind: 'x' | 'y' | 'shares';
}

export const MOST_AUTOMATIC_STEPS = 10;
const MOST_STEPS = 500;
const MOST_MINOR_PARTS = 20;
/** Data that come nearer to an end than this get one more step. */
const CROWDED = 20 / 21;
/** Data whose low end is further than this from their high one are shown from zero. */
const WIDE = 5 / 6;
/** What lies further outside an axis is drawn as if it were this far. */
const FARTHEST_SHARE = 1000;
const TOLERANCE = 1e-9;

function sharesBetween(min: number, max: number, { isReversed }: ChartAxis): AxisScale['shareOf'] {
  return (value) => {
    const share = clamp((value - min) / (max - min) || 0, -FARTHEST_SHARE, FARTHEST_SHARE);
    return isReversed ? 1 - share : share;
  };
}

function multiplesOf(step: number, origin: number, min: number, max: number): number[] {
  const first = Math.ceil((min - origin) / step - TOLERANCE);
  const count = Math.floor((max - origin) / step + TOLERANCE) - first + 1;
  return Array.from({ length: Math.min(count, MOST_STEPS * MOST_MINOR_PARTS) }, (_, at) => {
    const value = origin + (first + at) * step;
    return Math.abs(value) < step * TOLERANCE ? 0 : value;
  });
}

/** The least of 1, 2 and 5 times a power of ten that is no less than a number. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least * (1 - TOLERANCE)) ?? 10);
}

/** The ends before they are rounded to steps. */
function endsOf(axis: ChartAxis, { low, high, kind }: DataRange): [number, number] {
  let min = axis.min ?? Math.min(low, axis.max ?? low);
  let max = axis.max ?? Math.max(high, min);
  if (min > max) [min, max] = [max, min];
  const towardsZero = (near: number, far: number): number =>
    near === far || near / far < WIDE ? 0 : near - (far - near) / 2;
  if (kind !== 'x' && min > 0 && axis.min === undefined) min = towardsZero(min, max);
  if (kind !== 'x' && max < 0 && axis.max === undefined) max = towardsZero(max, min);
  if (max - min > Math.max(Math.abs(max) * TOLERANCE, 1e-150)) return [min, max];
  const room = Math.max(Math.abs(max), 1);
  return axis.max === undefined ? [min, min + room] : [max - room, max];
}

function linearScale(axis: ChartAxis, range: DataRange, mostSteps: number): AxisScale {
  const [low, high] = endsOf(axis, range);
  const isFixed = axis.step !== undefined && axis.step >= (high - low) / MOST_STEPS;
  const origin = axis.min ?? axis.max ?? 0;
  const endsFor = (step: number): [number, number] => {
    const min = origin + Math.floor((low - origin) / step + TOLERANCE) * step;
    const max = origin + Math.ceil((high - origin) / step - TOLERANCE) * step;
    const roomAt = (end: number, reach: number): number =>
      range.kind !== 'shares' && end !== 0 && reach / (max - min) > CROWDED ? step : 0;
    return [
      axis.min === undefined ? min - roomAt(min, max - low) : low,
      axis.max === undefined ? max + roomAt(max, high - min) : high,
    ];
  };
  let step = isFixed ? axis.step : roundStep((high - low) / mostSteps);
  let [min, max] = endsFor(step);
  while (!isFixed && step < high - low && Math.floor((max - min) / step + TOLERANCE) > mostSteps) {
    step = roundStep(step * 1.5);
    [min, max] = endsFor(step);
  }
  const parts = clamp(Math.round(axis.minorParts ?? 2), 1, MOST_MINOR_PARTS);
  return {
    min,
    max,
    ticks: multiplesOf(step, origin, min, max),
    minorTicks: multiplesOf(step / parts, origin, min, max),
    shareOf: sharesBetween(min, max, axis),
  };
}

function logScale(axis: ChartAxis, base: number, range: DataRange, mostSteps: number): AxisScale {
  const powerOf = (value: number): number => Math.log(Math.max(value, 0)) / Math.log(base);
  const endAt = (value = 0): number | undefined => (value > 0 ? powerOf(value) : undefined);
  const low = endAt(axis.min) ?? Math.floor((endAt(range.low) ?? 0) + TOLERANCE);
  const top = endAt(axis.max) ?? Math.ceil((endAt(range.high) ?? 0) - TOLERANCE);
  const high = top > low ? top : low + 1;
  const step = Math.max(1, Math.ceil((high - low) / mostSteps));
  const ticks = multiplesOf(step, low, low, high).map((power) => base ** power);
  const shareOf = sharesBetween(low, high, axis);
  const max = base ** high;
  const factors = multiplesOf(1, 0, 2, Math.min(base - 1, MOST_MINOR_PARTS));
  const minorTicks = ticks.flatMap((tick) => factors.map((factor) => factor * tick));
  return {
    min: base ** low,
    max,
    ticks,
    minorTicks: minorTicks.filter((tick) => tick < max),
    shareOf: (value) => shareOf(powerOf(value)),
  };
}

export function valueScale(axis: ChartAxis, range: DataRange, mostSteps: number): AxisScale {
  const { logBase = 0 } = axis;
  const most = clamp(Math.floor(mostSteps), 2, MOST_AUTOMATIC_STEPS);
  return logBase >= 2 ? logScale(axis, logBase, range, most) : linearScale(axis, range, most);
}

/** The categories are at 1, 2, 3 and so on. */
export function categoryScale(axis: ChartAxis, count: number, isBetweenTicks: boolean): AxisScale {
  const room = isBetweenTicks || count < 2 ? 0.5 : 0;
  const [min, max] = [1 - room, Math.max(1, count) + room];
  const ticks = multiplesOf(Math.ceil((max - min) / MOST_STEPS), min, min, max);
  return { min, max, ticks, minorTicks: [], shareOf: sharesBetween(min, max, axis) };
}
