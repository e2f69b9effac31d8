/**
 * Finds loops, so that a simulation can skip them.
 *
 * The rules depend on differences of times alone. So if every node that took part between two
 * moments is in the same state at both, but for the shift, the same will happen again and again,
 * until one of the other nodes wakes, a count of repeats runs out, or the caller steps in.
 */
import { advanceRun, type Run, type Stride } from './run.js';
import { countUpTo, firstAfter } from './sorted-times.js';
import type { Stage } from './stage.js';
import type { Track } from './track.js';

/** After `from`, and up to `to`, the period that ended at `from` repeats. */
export interface Skip {
  readonly from: number;
  readonly to: number;
  readonly period: number;
  readonly strides: ReadonlyMap<Track, Stride>;
}

interface Snapshot {
  readonly run: Run | undefined;
  readonly previous: Run | undefined;
  readonly isPlayingChildren: boolean;
  readonly beginCount: number;
  readonly endCount: number;
  readonly pendingCount: number;
  readonly state: readonly unknown[];
}

/** A shorter skip saves little, and would hide a longer period that it is part of. */
const FEWEST_PERIODS = 64;

/** Brent's method: each moment is compared with a checkpoint, which moves on at doubling distances. */
export class PeriodFinder {
  private snapshots = new Map<Track, Snapshot>();
  private checkpoint = 0;
  private distance: number;
  private moments = 0;

  constructor(
    private readonly stage: Stage,
    private readonly tracks: readonly Track[],
  ) {
    this.distance = tracks.length + 2;
  }

  /** Call when all is done for the present. `barrier` is the time of the caller's next action. */
  find(barrier: number): Skip | undefined {
    const hasChanged = (this.stage.moments.at(-1) ?? 0) > this.checkpoint;
    const skip = hasChanged && this.snapshots.size > 0 ? this.compare(barrier) : undefined;
    if (skip !== undefined) this.forget();
    else if (++this.moments >= this.distance) this.moveCheckpoint();
    return skip;
  }

  forget(): void {
    this.snapshots.clear();
    this.moments = 0;
    this.distance = this.tracks.length + 2;
  }

  private moveCheckpoint(): void {
    const { now, touched, consulted } = this.stage;
    this.snapshots = new Map(this.tracks.map((track) => [track, takeSnapshot(track, now)]));
    this.checkpoint = now;
    this.moments = 0;
    this.distance *= 2;
    touched.clear();
    consulted.clear();
  }

  private compare(barrier: number): Skip | undefined {
    const { now, touched, consulted } = this.stage;
    const period = now - this.checkpoint;
    const strides = new Map<Track, Stride>();
    let periods = (barrier - now) / period;
    let hasBystanders = false;
    for (const track of touched) {
      const snapshot = this.snapshots.get(track);
      if (snapshot === undefined) return undefined;
      const iterations = iterationsAdded(track, snapshot, period);
      if (iterations > 0) periods = Math.min(periods, periodsLeft(track, iterations, period, now));
      if (iterations > 0 || hasMoved(track, snapshot, now)) {
        strides.set(track, { period, iterations });
      } else if (isBystander(track, snapshot)) hasBystanders = true;
      else return undefined;
    }
    for (const track of consulted) {
      const hasTimes = track.run !== undefined || track.previous !== undefined;
      if (hasTimes && strides.get(track)?.iterations !== 0) return undefined;
    }
    for (const track of this.tracks) {
      if (!strides.has(track)) periods = Math.min(periods, (track.wake - now) / period);
    }
    // The lists of bystanders are not kept up during a skip, so there can be no resuming.
    if (periods < (hasBystanders ? Infinity : FEWEST_PERIODS)) return undefined;
    return { from: now, to: now + (Math.floor(periods) - 2) * period, period, strides };
  }
}

/** Instance times before the end of the last interval can never matter again. */
function firstPending({ previous }: Track, times: readonly number[]): number {
  return previous === undefined ? 0 : countUpTo(times, previous.end - 1);
}

function pendingCount(track: Track): number {
  const { begins, ends } = track;
  return begins.length - firstPending(track, begins) + ends.length - firstPending(track, ends);
}

function relativeRun(run: Run | undefined, now: number): unknown[] {
  if (run === undefined) return [undefined];
  const times = [run.begin, run.end, run.playEnd, run.start].map((time) => time - now);
  return [...times, run.iteration, run.simpleDuration, run.isCut];
}

function relativeState(track: Track, now: number): unknown[] {
  const pending = (times: number[]): number[] =>
    times.slice(firstPending(track, times)).map((time) => time - now);
  const usesOrigin = track.gate === 'open' && track.parent && track.previous === undefined;
  return [
    track.wake - now,
    track.gate,
    track.isActive,
    track.isPlayingChildren,
    track.hasNewTimes,
    track.needsEnd,
    track.stoppedAt - now,
    usesOrigin && track.origin - now,
    ...relativeRun(track.run, now),
    ...relativeRun(track.previous, now),
    ...relativeRun(track.history.last, now),
    ...pending(track.begins),
    'ends',
    ...pending(track.ends),
  ];
}

function takeSnapshot(track: Track, now: number): Snapshot {
  return {
    run: track.run,
    previous: track.previous,
    isPlayingChildren: track.isPlayingChildren,
    beginCount: track.begins.length,
    endCount: track.ends.length,
    pendingCount: pendingCount(track),
    state: relativeState(track, now),
  };
}

function hasMoved(track: Track, snapshot: Snapshot, now: number): boolean {
  if (track.wake - now !== snapshot.state[0]) return false;
  if (pendingCount(track) !== snapshot.pendingCount) return false;
  const state = relativeState(track, now);
  return state.length === snapshot.state.length && state.every((v, i) => v === snapshot.state[i]);
}

/** The iterations that a node has gone through, if that is all that has happened to it. */
function iterationsAdded(track: Track, snapshot: Snapshot, period: number): number {
  const { run } = track;
  const old = snapshot.run;
  if (run === undefined || old === undefined) return 0;
  const isSameInterval =
    run.begin === old.begin && run.end === old.end && run.playEnd === old.playEnd;
  const isSamePhase =
    run.start === old.start + period &&
    run.simpleDuration === old.simpleDuration &&
    track.isPlayingChildren === snapshot.isPlayingChildren;
  const hasSameLists =
    track.begins.length === snapshot.beginCount && track.ends.length === snapshot.endCount;
  if (!isSameInterval || !isSamePhase || !hasSameLists) return 0;
  const wasAwaited = track.watchers.some(
    ({ iteration = -1 }) => iteration > old.iteration && iteration <= run.iteration,
  );
  return wasAwaited ? 0 : run.iteration - old.iteration;
}

function periodsLeft(track: Track, iterations: number, period: number, now: number): number {
  const { run, begins, watchers, plan } = track;
  if (run === undefined) return 0;
  const end = Math.min(run.end, run.playEnd, firstAfter(begins, now) ?? Infinity);
  const last = watchers.reduce(
    (least, { iteration = -1 }) => (iteration > run.iteration ? Math.min(least, iteration) : least),
    plan.iterations - 1,
  );
  return Math.min((end - now) / period, (last - run.iteration) / iterations);
}

/** Whether a node is only told times that it has no use for: ends while idle, or begins while busy for ever. */
function isBystander(track: Track, snapshot: Snapshot): boolean {
  const { run, previous, begins, ends, plan } = track;
  if (run !== snapshot.run || previous !== snapshot.previous) return false;
  if (run === undefined) {
    return (
      begins.length === snapshot.beginCount &&
      (firstPending(track, begins) === begins.length || !track.canBegin)
    );
  }
  return run.end === Infinity && plan.restart !== 'always' && ends.length === snapshot.endCount;
}

/** Puts the nodes in the state that they would have reached at the end of a finite skip. */
export function applySkip(stage: Stage, { from, to, period, strides }: Skip): void {
  const shift = to - from;
  stage.now = to;
  for (const [track, stride] of strides) {
    const advance = (run: Run | undefined): Run | undefined =>
      run && advanceRun(run, stride, shift / period);
    track.run = advance(track.run);
    track.history.add(to, advance(track.history.last));
    if (stride.iterations === 0) {
      track.previous = advance(track.previous);
      shiftTimes(track, shift);
    }
    stage.agenda.wake(track, stride.iterations === 0 ? track.wake + shift : track.nextWake(to));
  }
}

function shiftTimes(track: Track, shift: number): void {
  track.origin += shift;
  track.stoppedAt += shift;
  track.begins = track.begins.map((time) => time + shift);
  track.ends = track.ends.map((time) => time + shift);
  for (const links of track.dependents.values()) {
    for (const link of links) if (link.delivered !== undefined) link.delivered += shift;
  }
}
