import type { Memory } from './measure.js';

/** One timed piece of work. One that runs in another process gives its own milliseconds. */
export type Work = () => unknown;

export interface Timed {
  readonly milliseconds: number;
}

export interface Contender {
  readonly name: string;
  /** Loads the contender and makes its input; none of that is timed. */
  prepare(): Work | Promise<Work>;
  /** How often the work is repeated in one turn, if it is too quick to time. */
  readonly repeats?: number;
  /** Whether it runs in another process, whose memory is not measured. */
  readonly isRemote?: boolean;
}

export interface Target {
  readonly name: string;
  /** `time` gives the median milliseconds of a contender. */
  value(time: (name: string) => number, memory: (name: string) => Memory): number;
  readonly atLeast?: number;
  readonly atMost?: number;
}

/** Contenders that take turns, and what is wanted of their figures. */
export interface Comparison {
  readonly name: string;
  readonly rounds: number;
  readonly contenders: readonly Contender[];
  readonly targets: readonly Target[];
}

/** The built package is measured, since that is what users run. */
export const loadSaccade = (): Promise<typeof import('../src/index.js')> =>
  import(new URL('../dist/index.js', import.meta.url).href);

export const loadSac = (): Promise<typeof import('../src/sac.js')> =>
  import(new URL('../dist/sac.js', import.meta.url).href);
