/** One timed piece of work. One that runs in a further process gives its own milliseconds. */
export type Work = () => unknown;

export interface Timed {
  readonly milliseconds: number;
}

export interface Contender {
  readonly name: string;
  /** Gives the work, or a piece of it for each of the comparison's inputs. None of this is timed. */
  prepare(): Work | readonly Work[] | Promise<Work | readonly Work[]>;
  /** How often the work is repeated in one pass, if it is too quick to time. */
  readonly repeats?: number;
}

export interface Memory {
  /** The most bytes that the work added to the heap and its buffers, garbage included. */
  readonly peak: number;
  /** The heap that its result holds on to. */
  readonly kept: number;
}

export interface Target {
  readonly name: string;
  /** `time` gives the milliseconds of a contender: over several inputs, their geometric mean. */
  value(time: (name: string) => number, memory: (name: string) => Memory): number;
  readonly atLeast?: number;
  readonly atMost?: number;
}

/** How long a contender is measured. Every process is fresh, and runs that contender alone. */
export interface Schedule {
  readonly processes: number;
  /** The passes over all inputs that a process makes before it is timed. */
  readonly warmUps: number;
  readonly passes: number;
}

/** Contenders, and what is wanted of their figures. */
export interface Comparison {
  readonly schedule: Schedule;
  /** The names of the inputs, if there are several. */
  readonly inputs?: readonly string[];
  readonly contenders: readonly Contender[];
  readonly targets: readonly Target[];
}

/** The first call of a process, which has to import what it uses. */
export const COLD: Schedule = { processes: 21, warmUps: 0, passes: 1 };

export function speedOver(peer: string, atLeast?: number): Target {
  return {
    name: `times as fast as ${peer}`,
    atLeast,
    value: (time) => time(peer) / time('saccade'),
  };
}

/** The built package is measured, and found by its name, since that is what users do. */
const loadBuilt = (name: string): Promise<never> => import(name) as Promise<never>;

export const loadSaccade = (): Promise<typeof import('../src/index.js')> => loadBuilt('saccade');
export const loadSac = (): Promise<typeof import('../src/sac.js')> => loadBuilt('saccade/sac');
export const loadFontsEntry = (): Promise<typeof import('../src/fonts.js')> =>
  loadBuilt('saccade/fonts');
export const loadRender = (): Promise<typeof import('../src/render.js')> =>
  loadBuilt('saccade/render');
export const loadSlides = (): Promise<typeof import('../src/slides.js')> =>
  loadBuilt('saccade/slides');
