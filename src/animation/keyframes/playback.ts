/** https://drafts.csswg.org/web-animations-1/#core-animation-effect-model */

import type { StyleData } from '../../cascade/computed/style-data.js';
import { PROPERTIES, type PropertyValue } from '../../cascade/properties/table.js';
import type { Easing } from '../../values/easing.js';
import { iterationProgress } from '../timing/progress.js';

export type Composition = PropertyValue<'animation-composition'>[number];

/** One item of each of an element's `animation-*` lists. */
export interface Playback {
  readonly name: string;
  readonly duration: number;
  readonly delay: number;
  readonly iterations: number;
  readonly direction: PropertyValue<'animation-direction'>[number];
  readonly fill: PropertyValue<'animation-fill-mode'>[number];
  readonly isPaused: boolean;
  readonly easing: Easing;
  readonly composition: Composition;
}

export interface Position {
  /** From 0 to 1 through the keyframes. */
  readonly progress: number;
  /** Whether a step at this very point has yet to be taken. */
  readonly isBefore: boolean;
}

/** The weakest first. Those on a scroll timeline are left out, since nothing scrolls. */
export function playbacksOf(style: StyleData): Playback[] {
  return style.get(PROPERTIES['animation-name']).flatMap((name, index) => {
    const item = <Item>(list: readonly Item[]): Item => list[index % list.length];
    if (name === null || item(style.get(PROPERTIES['animation-timeline'])) !== 'auto') return [];
    const duration = item(style.get(PROPERTIES['animation-duration']));
    return {
      name,
      duration: duration === 'auto' ? 0 : duration,
      delay: item(style.get(PROPERTIES['animation-delay'])),
      iterations: item(style.get(PROPERTIES['animation-iteration-count'])),
      direction: item(style.get(PROPERTIES['animation-direction'])),
      fill: item(style.get(PROPERTIES['animation-fill-mode'])),
      isPaused: item(style.get(PROPERTIES['animation-play-state'])) === 'paused',
      easing: item(style.get(PROPERTIES['animation-timing-function'])),
      composition: item(style.get(PROPERTIES['animation-composition'])),
    };
  });
}

function activeDuration({ duration, iterations }: Playback): number {
  return duration === 0 || iterations === 0 ? 0 : duration * iterations;
}

/** Browsers keep time in microseconds, so that 0.1 + 0.2 is 0.3. */
const PRECISION = 1e-7;

/** Undefined while the animation has no effect. */
export function positionAt(playback: Playback, seconds: number): Position | undefined {
  const { duration, delay, iterations, fill } = playback;
  const elapsed = (playback.isPaused ? 0 : seconds) - delay;
  const active = activeDuration(playback);
  const isBefore = elapsed < -PRECISION;
  const isAfter = !isBefore && elapsed >= active - PRECISION;
  if (isBefore && fill !== 'backwards' && fill !== 'both') return undefined;
  if (isAfter && fill !== 'forwards' && fill !== 'both') return undefined;

  // An animation without duration still ends where its iterations would take it.
  const count = Number.isFinite(iterations) ? iterations : 1;
  const { iteration, progress } = isAfter
    ? iterationProgress(count, 1, count)
    : iterationProgress(Math.max(elapsed, 0), duration || 1, Infinity);
  const isReversed = runsBackwards(playback, iteration);
  return {
    progress: isReversed ? 1 - progress : progress,
    isBefore: isReversed ? isAfter : isBefore,
  };
}

function runsBackwards({ direction }: Playback, iteration: number): boolean {
  const isTurned = direction.startsWith('alternate') && iteration % 2 === 1;
  return isTurned !== direction.endsWith('reverse');
}

/** When it has settled or, if it never does, when the first of its cycles in sight is over. */
export function endOf(playback: Playback): { seconds: number; isEndless: boolean } {
  const { duration, delay, isPaused } = playback;
  const active = activeDuration(playback);
  if (isPaused) return { seconds: 0, isEndless: false };
  if (Number.isFinite(active)) return { seconds: Math.max(0, delay + active), isEndless: false };
  return { seconds: duration + (delay < 0 ? delay % duration : delay), isEndless: true };
}
