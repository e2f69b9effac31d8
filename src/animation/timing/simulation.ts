import { LimitError, type Limits } from '../../core/limits.js';
import { open } from './containers.js';
import { review, update } from './lifecycle.js';
import { applySkip, PeriodFinder, type Skip } from './period.js';
import { advanceRun, type Run } from './run.js';
import { countUpTo, firstAfter } from './sorted-times.js';
import { Stage } from './stage.js';
import type { Track } from './track.js';

/** Something that the caller does. It follows all that happens by itself at the same time. */
export interface Input {
  readonly time: number;
  readonly apply: (stage: Stage) => void;
}

/**
 * Plays a group of nodes that depend on each other forwards from 0, only as far as is asked, and
 * answers from the record. The steps never depend on the questions, so neither do the answers.
 */
export class Simulation {
  /** In order of time. They are all added before the first question. */
  readonly inputs: Input[] = [];
  private readonly stage: Stage;
  private readonly finder: PeriodFinder;
  private readonly skips: Skip[] = [];
  private readonly skipStarts: number[] = [];
  private inputsDone = 0;
  private failure: LimitError | undefined = undefined;

  constructor(
    readonly tracks: readonly Track[],
    limits: Limits,
  ) {
    this.stage = new Stage(limits);
    this.finder = new PeriodFinder(this.stage, tracks);
    for (const track of tracks) if (track.parent === undefined) open(this.stage, track, 0);
  }

  /** The interval that a node shows at a time: the active one, or else the last. */
  runAt(track: Track, time: number): Run | undefined {
    this.advance(time);
    const skip = this.skipAt(time);
    const stride = skip?.strides.get(track);
    if (skip === undefined || stride === undefined) return track.history.at(time);
    const periods = Math.ceil((time - skip.from) / skip.period);
    const run = track.history.at(time - periods * skip.period);
    return run && advanceRun(run, stride, periods);
  }

  /** The first time after `time` at which a node begins or ends, or a container repeats. */
  nextMoment(time: number): number {
    const { moments } = this.stage;
    for (this.advance(time); ; this.advance(this.nextTime)) {
      const skip = this.skipAt(time + 1);
      if (skip !== undefined) {
        const shift = Math.ceil((time + 1 - skip.from) / skip.period) * skip.period;
        const moment = firstAfter(moments, time - shift) ?? Infinity;
        if (moment <= skip.from) return moment + shift;
        return this.nextMoment(skip.from + shift);
      }
      const moment = firstAfter(moments, time) ?? Infinity;
      const next = this.skips.at(countUpTo(this.skipStarts, time));
      if (next !== undefined && next.from < moment) return this.nextMoment(next.from);
      if (moment < this.validUntil || this.nextTime === Infinity) return moment;
    }
  }

  /** Runs to the end, and tells which nodes loop for ever. Past the limit, all are taken to. */
  loopingTracks(): ReadonlySet<Track> {
    try {
      this.advance(Number.MAX_VALUE);
    } catch (error) {
      if (error !== this.failure) throw error;
      return new Set(this.tracks);
    }
    return new Set(this.endlessSkip?.strides.keys());
  }

  /** The loop that it never leaves, if it has been played far enough to find one. */
  get endlessSkip(): Skip | undefined {
    const skip = this.skips.at(-1);
    return skip?.to === Infinity ? skip : undefined;
  }

  /** Every entry of a node's history up to a time, with the skipped ones filled in. */
  *entries(track: Track, until: number): Generator<Run | undefined> {
    this.advance(until);
    const { times, runs } = track.history;
    let index = 0;
    for (const { from, to, period, strides } of this.skips) {
      const stride = strides.get(track);
      if (stride?.iterations !== 0 || from >= until) continue;
      const [first, count] = [countUpTo(times, from - period), countUpTo(times, from)];
      yield* runs.slice(index, count);
      index = count;
      const last = Math.min(to, until);
      for (let periods = 1; first < count && from + (periods - 1) * period < last; periods++) {
        for (let i = first; i < count && times[i] + periods * period <= last; i++) {
          const run = runs[i];
          yield run && advanceRun(run, stride, periods);
        }
      }
    }
    yield* runs.slice(index, countUpTo(times, until));
  }

  private skipAt(time: number): Skip | undefined {
    if (this.skips.length === 0) return undefined;
    const index = countUpTo(this.skipStarts, Math.ceil(time) - 1) - 1;
    return index >= 0 && time <= this.skips[index].to ? this.skips[index] : undefined;
  }

  /** The moment at which the limit was met is half done. */
  private get validUntil(): number {
    return this.failure === undefined ? Infinity : this.stage.now;
  }

  private get nextInputTime(): number {
    return this.inputs.at(this.inputsDone)?.time ?? Infinity;
  }

  private get nextTime(): number {
    if (this.failure !== undefined) return this.stage.now;
    if (this.endlessSkip !== undefined) return Infinity;
    return Math.min(this.stage.agenda.nextTime, this.nextInputTime);
  }

  private advance(time: number): void {
    for (let next = this.nextTime; next <= time; next = this.nextTime) {
      if (this.failure !== undefined) throw this.failure;
      try {
        this.playMoment(next);
      } catch (error) {
        if (error instanceof LimitError) this.failure = error;
        throw error;
      }
    }
  }

  private playMoment(time: number): void {
    const { stage, finder } = this;
    stage.now = time;
    this.runTasks();
    while (this.nextInputTime === time) {
      this.inputs[this.inputsDone++].apply(stage);
      this.runTasks();
      finder.forget();
    }
    const skip = finder.find(this.nextInputTime);
    if (skip === undefined) return;
    this.skips.push(skip);
    this.skipStarts.push(skip.from);
    if (skip.to < Infinity) applySkip(stage, skip);
  }

  private runTasks(): void {
    const { stage } = this;
    while (stage.agenda.nextTime <= stage.now) {
      const { track, kind } = stage.agenda.take();
      if (kind === 'review') review(stage, track);
      else {
        track.wake = Infinity;
        update(stage, track);
      }
    }
  }
}
