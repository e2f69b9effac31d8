import type { Plan } from './plan.js';
import { History, type Run } from './run.js';
import { firstAfter, insertTime } from './sorted-times.js';

export type Edge = 'begin' | 'end';

/** A condition in a list of `listener`. */
export interface Listener {
  readonly listener: Track;
  readonly list: Edge;
  readonly offset: number;
}

export interface SyncLink extends Listener {
  readonly base: Track;
  readonly edge: Edge;
  /** The time that the base's current interval has put in the list. */
  delivered: number | undefined;
}

/** Waits for something that a node does. Without `iteration`, every repeat counts. */
export interface Watcher extends Listener {
  readonly event: Edge | 'repeat';
  readonly iteration?: number;
}

/** The changing state of one node in a simulation, and the rules that choose its intervals. */
export class Track {
  parent: Track | undefined = undefined;
  nextSibling: Track | undefined = undefined;
  /** The child that `endSync` names. */
  syncChild: Track | undefined = undefined;
  readonly children: Track[] = [];
  readonly bases: SyncLink[] = [];
  /** The links to this node, grouped by their listener. */
  readonly dependents = new Map<Track, SyncLink[]>();
  readonly watchers: Watcher[] = [];
  readonly history = new History();

  /** A node is `open` while its container lets it play, and `closed` from then until it is reset. */
  gate: 'reset' | 'open' | 'closed' = 'reset';
  /** The time that offsets count from. */
  origin = 0;
  /** The instance times, sorted. */
  begins: number[] = [];
  ends: number[] = [];
  hasNewTimes = false;
  /** Once an end has been scheduled, an interval needs one that is later than its begin. */
  needsEnd = false;
  /** The interval that is active or comes next. */
  run: Run | undefined = undefined;
  isActive = false;
  /** When the caller, or a sibling in an `excl`, ended the active interval. */
  stoppedAt = Infinity;
  /** The last interval that has ended. */
  previous: Run | undefined = undefined;
  isAnnouncing = false;
  wake = Infinity;

  /** For a container: whether its children are playing, and a tally of them. */
  isPlayingChildren = false;
  scheduledChildren = 0;
  playedChildren = 0;
  latestChild: Track | undefined = undefined;

  constructor(readonly plan: Plan) {}

  /** Whether something must happen at each repeat. If not, repeats are left to arithmetic. */
  get countsIterations(): boolean {
    return this.plan.type !== 'animation' || this.watchers.some(({ event }) => event === 'repeat');
  }

  get canBegin(): boolean {
    return this.plan.restart !== 'never' || (!this.isActive && this.previous === undefined);
  }

  setRun(run: Run | undefined): void {
    if (this.parent !== undefined) {
      this.parent.scheduledChildren += Number(run !== undefined) - Number(this.run !== undefined);
    }
    this.run = run;
  }

  addTime(list: Edge, time: number): void {
    if (list === 'begin' && !this.canBegin) return;
    insertTime(list === 'begin' ? this.begins : this.ends, time);
    this.needsEnd ||= list === 'end' && !this.plan.hasEndEvents;
    this.hasNewTimes = true;
  }

  /** The end of an interval, or `undefined` if the end list allows none that begins then. */
  resolveEnd(begin: number, playEnd: number): number | undefined {
    const end = firstAfter(this.ends, begin);
    if (end === undefined && this.needsEnd) return undefined;
    return this.plan.activeEnd(begin, Math.min(end ?? Infinity, playEnd, this.stoppedAt));
  }

  /** https://www.w3.org/TR/SMIL3/smil-timing.html#Timing-BeginEnd-LifeCycle */
  resolveRun(now: number): Run | undefined {
    const { plan, previous } = this;
    if (!this.canBegin) return undefined;
    const { simpleDuration } = plan;
    const duration = plan.repeatingDuration(simpleDuration);
    // A container that begins late has children that are over already, but may be frozen.
    const horizon = previous === undefined && this.parent !== undefined ? this.origin : now;
    let after = previous === undefined ? -Infinity : Math.max(previous.begin, previous.end - 1);
    for (;;) {
      const begin = firstAfter(this.begins, after) ?? Infinity;
      const playEnd = begin + duration;
      const end = begin === Infinity ? undefined : this.resolveEnd(begin, playEnd);
      if (end === undefined) return undefined;
      if (end > horizon || begin >= horizon) {
        return { begin, end, playEnd, iteration: 0, start: begin, simpleDuration, isCut: false };
      }
      after = Math.max(begin, end - 1);
    }
  }

  /** The begin time that cuts the current interval short, if one does. */
  restartTime({ begin, end }: Run): number | undefined {
    const next = this.plan.restart === 'always' ? firstAfter(this.begins, begin) : undefined;
    return next !== undefined && next < end ? next : undefined;
  }

  nextWake(now: number): number {
    const { run } = this;
    if (run === undefined) return Infinity;
    let wake = Math.min(run.end, firstAfter(this.begins, now) ?? Infinity);
    if (!this.isActive) return Math.max(now, Math.min(wake, run.begin));
    if (run.playEnd > now) wake = Math.min(wake, run.playEnd);
    if (this.isPlayingChildren) wake = Math.min(wake, run.start + run.simpleDuration);
    if (this.countsIterations) wake = Math.min(wake, this.nextIterationStart(run));
    return Math.max(now, wake);
  }

  /** Chromium notices an interval that a syncbase has put in the past only when it repeats or ends. */
  lateWake({ begin, end, simpleDuration }: Run, now: number): number {
    const length = this.plan.iterationLength(simpleDuration);
    const repeat = length > 0 ? begin + Math.ceil((now - begin) / length) * length : now;
    const next = firstAfter(this.begins, now - 1) ?? Infinity;
    return Math.min(end, next, length < Infinity ? repeat : Infinity);
  }

  nextIterationStart(run: Run): number {
    const start = run.start + this.plan.iterationLength(run.simpleDuration);
    return start > run.start && start < Math.min(run.playEnd, run.end) ? start : Infinity;
  }
}
