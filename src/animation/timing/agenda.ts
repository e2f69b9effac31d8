import type { Track } from './track.js';

export interface Task {
  readonly time: number;
  readonly rank: number;
  readonly track: Track;
  /** A `review` asks whether a container's children have ended it. */
  readonly kind: 'wake' | 'review';
}

function precedes(a: Task, b: Task): boolean {
  return a.time === b.time ? a.rank < b.rank : a.time < b.time;
}

/** A binary heap of tasks. At one time, nodes wake in document order, and reviews follow, innermost first. */
export class Agenda {
  private readonly tasks: Task[] = [];

  get nextTime(): number {
    const { tasks } = this;
    while (tasks.length > 0 && tasks[0].kind === 'wake' && tasks[0].track.wake !== tasks[0].time) {
      this.take();
    }
    return tasks.length === 0 ? Infinity : tasks[0].time;
  }

  /** Replaces the time at which a node wakes. */
  wake(track: Track, time: number): void {
    if (track.wake === time) return;
    track.wake = time;
    if (time < Infinity) this.add({ time, rank: track.plan.order, track, kind: 'wake' });
  }

  review(track: Track, time: number): void {
    this.add({ time, rank: Number.MAX_SAFE_INTEGER - track.plan.order, track, kind: 'review' });
  }

  /** Removes the task that is due at `nextTime`. */
  take(): Task {
    const { tasks } = this;
    const first = tasks[0];
    const last = tasks.pop();
    if (last === undefined || last === first) return first;
    let index = 0;
    for (let child = 1; child < tasks.length; child = 2 * index + 1) {
      if (child + 1 < tasks.length && precedes(tasks[child + 1], tasks[child])) child++;
      if (!precedes(tasks[child], last)) break;
      tasks[index] = tasks[child];
      index = child;
    }
    tasks[index] = last;
    return first;
  }

  private add(task: Task): void {
    const { tasks } = this;
    let index = tasks.length;
    for (; index > 0 && precedes(task, tasks[(index - 1) >> 1]); index = (index - 1) >> 1) {
      tasks[index] = tasks[(index - 1) >> 1];
    }
    tasks[index] = task;
  }
}
