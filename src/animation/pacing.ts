/** https://www.w3.org/TR/SMIL3/smil-animation.html#animationNS-InterpolationKeysplines */

import { lastIndexAtMost } from '../core/search.js';
import { cubicBezier } from '../geometry/cubic-bezier.js';
import { mix } from './value-kind.js';

export type CalcMode = 'discrete' | 'linear' | 'paced' | 'spline';
export type KeySpline = readonly [x1: number, y1: number, x2: number, y2: number];

/** How the simple duration is shared out among an animation's values. */
export interface Pacing {
  readonly calcMode: CalcMode;
  /** Rising from 0. An empty list fits no list of values, and is otherwise like none. */
  readonly keyTimes?: readonly number[];
  readonly keySplines?: readonly KeySpline[];
  /** How much of the whole way has been covered at each key time. */
  readonly keyPoints?: readonly number[];
}

/** A place between two of an animation's values, which are given by index. */
export interface Step {
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

/** Why an animation cannot run, and the attribute to blame. */
export interface Fault {
  readonly attribute: string;
  readonly reason: string;
}

/** `valueCount` is left out for an animation that has no list of values. */
export function pacingFault(pacing: Pacing, valueCount?: number): Fault | undefined {
  const { calcMode, keyTimes, keySplines = [], keyPoints } = pacing;
  if (keyPoints !== undefined) {
    if (keyPoints.length < 2) return { attribute: 'keyPoints', reason: 'two are the least' };
    const times = keyTimes?.length ?? 0;
    if (times !== keyPoints.length) return miscount('keyTimes', times, keyPoints.length);
  } else if (calcMode !== 'paced' && keyTimes !== undefined && valueCount !== undefined) {
    if (keyTimes.length !== valueCount) return miscount('keyTimes', keyTimes.length, valueCount);
  }
  const mustEndAtOne = calcMode === 'spline' || (calcMode === 'linear' && valueCount !== undefined);
  if (mustEndAtOne && (keyTimes?.at(-1) ?? 1) !== 1) {
    return { attribute: 'keyTimes', reason: 'the last must be 1 unless calcMode is discrete' };
  }
  if (calcMode !== 'spline') return undefined;
  if (keySplines.length === 0) {
    return { attribute: 'keySplines', reason: 'calcMode="spline" needs at least one' };
  }
  const unmet = [keyTimes?.length, valueCount].find(
    (count) => count !== undefined && count !== keySplines.length + 1,
  );
  return unmet === undefined ? undefined : miscount('keySplines', keySplines.length, unmet - 1);
}

function miscount(attribute: string, found: number, needed: number): Fault {
  return { attribute, reason: `it needs ${needed} items, and has ${found}` };
}

/** Key times for an even speed over steps of these lengths, unless there is no way to go. */
export function pacedTimes(distances: readonly number[]): number[] | undefined {
  const total = distances.reduce((sum, distance) => sum + distance, 0);
  if (total === 0 || !Number.isFinite(total)) return undefined;
  let covered = 0;
  return [0, ...distances.map((distance) => (covered += distance) / total)];
}

/** The step of an animation through a list of `count` values. */
export function stepInList(pacing: Pacing, count: number, progress: number): Step {
  if (progress === 1 || count === 1) return { from: count - 1, to: count - 1, share: 1 };
  if (pacing.keyPoints === undefined) return keyStep(pacing, count, progress);
  // Chromium uses the share of the whole way as that of the step, too.
  const share = keyPointAt(pacing, pacing.keyPoints, progress);
  const from = Math.min(Math.floor(share * (count - 1)), count - 2);
  return { from, to: from + 1, share };
}

/** How far an animation with only two ends has come. Chromium eases it only if it has key times. */
export function shareOfWay(pacing: Pacing, progress: number): number {
  const { calcMode, keyTimes = [], keySplines = [], keyPoints } = pacing;
  if (keyPoints !== undefined) return keyPointAt(pacing, keyPoints, progress);
  if (calcMode === 'spline' && keyTimes.length > 1) {
    const index = Math.min(lastIndexAtMost(keyTimes, progress), keySplines.length - 1);
    return cubicBezier(...keySplines[index], progress);
  }
  if (calcMode === 'discrete' && keyTimes.length === 2) return progress > keyTimes[1] ? 1 : 0;
  return progress;
}

function keyPointAt(pacing: Pacing, keyPoints: readonly number[], progress: number): number {
  if (progress === 1) return keyPoints[keyPoints.length - 1];
  const { from, to, share } = keyStep(pacing, keyPoints.length, progress);
  return mix(keyPoints[from], keyPoints[to], share);
}

function keyStep(pacing: Pacing, count: number, progress: number): Step {
  const { calcMode, keyTimes, keySplines } = pacing;
  const steps = calcMode === 'discrete' ? count : count - 1;
  const place = Math.fround(progress * steps);
  const from = Math.min(
    keyTimes ? lastIndexAtMost(keyTimes, progress) : Math.floor(place),
    steps - 1,
  );
  if (calcMode === 'discrete') return { from, to: from, share: 0 };
  const share = keyTimes
    ? Math.min((progress - keyTimes[from]) / (keyTimes[from + 1] - keyTimes[from] || 1), 1)
    : place - from;
  const spline = calcMode === 'spline' ? keySplines?.[from] : undefined;
  return { from, to: from + 1, share: spline ? cubicBezier(...spline, share) : share };
}
