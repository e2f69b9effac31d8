/** How animations end up: each either comes to rest or repeats for ever. */
import { endOf, type Playback } from './keyframes/playback.js';
import { repeatsForEver, settledTime } from './timing/duration.js';
import type { Timeline } from './timing/index.js';
import type { Simulation } from './timing/simulation.js';
import { toSeconds } from './timing/ticks.js';

/** From `start` on, an animation is the same after every `period`. Both are in seconds. */
export interface AnimationCycle {
  readonly start: number;
  /** It is 0 for one that has come to rest, and `Infinity` if no repetition was found. */
  readonly period: number;
}

function cycleOfPlayback(playback: Playback): AnimationCycle {
  const { seconds, isEndless } = endOf(playback);
  if (!isEndless) return { start: seconds, period: 0 };
  const { delay, duration, direction } = playback;
  const passes = direction.startsWith('alternate') ? 2 : 1;
  return { start: Math.max(0, delay), period: passes * duration };
}

function* cyclesOfSimulation(simulation: Simulation): Generator<AnimationCycle> {
  const looping = simulation.loopingTracks();
  const skip = simulation.endlessSkip;
  if (skip !== undefined) {
    yield { start: toSeconds(skip.from - skip.period), period: toSeconds(skip.period) };
  } else if (looping.size > 0) yield { start: 0, period: Infinity };
  for (const track of simulation.tracks) {
    const { plan, history } = track;
    const run = history.last;
    // A node without data animates nothing, and at most times others.
    if (run === undefined || looping.has(track) || plan.node.userData === undefined) continue;
    const isEndless = repeatsForEver(run);
    yield {
      start: toSeconds(Math.max(0, isEndless ? run.begin : settledTime(track, run))),
      period: isEndless ? toSeconds(plan.iterationLength(run.simpleDuration)) : 0,
    };
  }
}

export function cyclesOf(timeline: Timeline, playbacks: readonly Playback[]): AnimationCycle[] {
  return [
    ...timeline.current().simulations.flatMap((each) => [...cyclesOfSimulation(each)]),
    ...playbacks.map(cycleOfPlayback),
  ];
}
