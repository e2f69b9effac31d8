import type { Network } from './network.js';
import type { Run } from './run.js';
import { toSeconds } from './ticks.js';
import type { Track } from './track.js';

export interface TimelineDuration {
  /** When all has settled or, if it never does, when the longest first cycle ends. */
  readonly seconds: number;
  readonly endless: boolean;
}

export function measureDuration(network: Network): TimelineDuration {
  let ticks = 0;
  let endless = false;
  for (const simulation of network.simulations) {
    const looping = simulation.loopingTracks();
    endless ||= looping.size > 0;
    for (const track of simulation.tracks) {
      const run = looping.has(track) ? firstCycle(track) : track.history.last;
      if (run === undefined) continue;
      endless ||= repeatsForEver(run);
      ticks = Math.max(ticks, settledTime(track, run));
    }
  }
  return { seconds: toSeconds(ticks), endless };
}

/** The first interval as it ended or, if it never did, as it was in its first iteration. */
function firstCycle({ history }: Track): Run | undefined {
  const runs = history.runs.filter((run) => run !== undefined);
  const first = runs.filter(({ begin }) => begin === runs[0].begin);
  return (
    first.findLast(({ end }) => end < Infinity) ??
    first.find(({ simpleDuration }) => simpleDuration < Infinity) ??
    first.at(0)
  );
}

export function repeatsForEver({ end, playEnd, simpleDuration }: Run): boolean {
  return end === Infinity && playEnd === Infinity && simpleDuration < Infinity;
}

export function settledTime({ plan }: Track, run: Run): number {
  if (repeatsForEver(run)) return Math.max(0, run.begin) + plan.iterationLength(run.simpleDuration);
  return [run.end, run.playEnd].find(Number.isFinite) ?? run.begin;
}
