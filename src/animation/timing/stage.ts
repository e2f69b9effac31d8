import { LimitError, type Limits } from '../../core/limits.js';
import { Agenda } from './agenda.js';
import type { Run } from './run.js';
import type { Listener, Track, Watcher } from './track.js';

/** What the nodes of one simulation share: the present, the work that is due, and a record of changes. */
export class Stage {
  now = 0;
  readonly agenda = new Agenda();
  /** The times at which something began, ended or repeated. */
  readonly moments: number[] = [];
  /** For the search for a period: the nodes that were worked on, and those whose interval was looked up. */
  readonly touched = new Set<Track>();
  readonly consulted = new Set<Track>();
  private intervals = 0;

  constructor(readonly limits: Limits) {}

  countInterval(): void {
    if (++this.intervals > this.limits.intervals) throw new LimitError('intervals', this.limits);
  }

  markMoment(): void {
    if (this.moments.at(-1) !== this.now) this.moments.push(this.now);
  }

  wakeNow(track: Track): void {
    this.touched.add(track);
    this.agenda.wake(track, this.now);
  }

  /** Replaces a node's current interval. */
  revise(track: Track, run: Run): void {
    track.setRun(run);
    if (track.isActive) track.history.add(this.now, run);
  }

  /** Meets an event condition. */
  trigger({ listener, list, offset }: Listener): void {
    if (listener.gate !== 'open') return;
    listener.addTime(list, this.now + offset);
    this.wakeNow(listener);
  }

  raise(track: Track, event: Watcher['event'], iteration?: number): void {
    this.markMoment();
    for (const watcher of track.watchers) {
      const isMet = watcher.event === event && (watcher.iteration ?? iteration) === iteration;
      if (isMet) this.trigger(watcher);
    }
  }

  /** Ends a node's active interval, as soon as its `min` allows. */
  stop(track: Track): void {
    if (!track.isActive) return;
    track.stoppedAt = Math.min(track.stoppedAt, this.now);
    track.hasNewTimes = true;
    this.wakeNow(track);
  }
}
