import { countUpTo } from './sorted-times.js';

/** An interval as it is known at some moment. Times are ticks on the timeline. */
export interface Run {
  readonly begin: number;
  readonly end: number;
  /** When the repeats are used up. `min` can keep the interval going after that. */
  readonly playEnd: number;
  /** An iteration and its start. Later ones follow from them by arithmetic. */
  readonly iteration: number;
  readonly start: number;
  /** `Infinity` as long as a container's children have not decided it. */
  readonly simpleDuration: number;
  /** Whether it was still active when its container stopped. */
  readonly isCut: boolean;
}

/** What one period of a loop does to a node: it moves whole intervals, or adds to the iterations of one. */
export interface Stride {
  readonly period: number;
  readonly iterations: number;
}

export function advanceRun(run: Run, { period, iterations }: Stride, periods: number): Run {
  const shift = period * periods;
  const start = run.start + shift;
  if (iterations > 0) return { ...run, start, iteration: run.iteration + iterations * periods };
  const { begin, end, playEnd } = run;
  return { ...run, start, begin: begin + shift, end: end + shift, playEnd: playEnd + shift };
}

/**
 * What a node showed from each time on. Entries are only ever added, at the simulation's present,
 * so the answer for a time does not depend on how far the simulation has gone since.
 */
export class History {
  readonly times: number[] = [];
  readonly runs: (Run | undefined)[] = [];

  get last(): Run | undefined {
    return this.runs.at(-1);
  }

  add(time: number, run: Run | undefined): void {
    this.times.push(time);
    this.runs.push(run);
  }

  at(time: number): Run | undefined {
    const count = countUpTo(this.times, time);
    return count === 0 ? undefined : this.runs[count - 1];
  }
}
