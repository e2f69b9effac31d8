/** Which stretch of a document's time goes into a file. */
import { cyclesOf } from '../../animation/cycles.js';
import type { Reporter } from '../../core/diagnostics.js';
import type { SvgDocument } from '../../svg/document.js';

/** Times are in seconds. */
export interface Excerpt {
  readonly from: number;
  readonly length: number;
  /** Whether it is played again and again. */
  readonly loops: boolean;
  /** When all comes to rest, if that is within it. The last frame must show that state. */
  readonly rest?: number;
}

/** Unless the caller asks for more. */
const LONGEST_EXCERPT = 300;
/** Several runs of the slowest animation may take this long, so that the others fit. */
const LONGEST_COMMON_PERIOD = 30;
const MOST_RUNS = 1000;
/** Authors round their periods, as in 1.333s beside 4s, and a jump as small as this is not seen. */
const UNSEEN_JUMP = 0.005;
/** How long the result of an opening is seen, at least, before the file starts again. */
const PAUSE_AFTER_OPENING = 1;

const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
const inSeconds = (time: number): string => `${Number(time.toFixed(3))} s`;

function roundUp(time: number, period: number): number {
  return period * Math.ceil(Number((time / period).toPrecision(12)));
}

/** The shortest time in which all periods fit, or else a short one in which they nearly do. */
function commonPeriod(periods: readonly number[]): { period: number; isSeamless: boolean } {
  const longest = largest(periods);
  const mostRuns = Math.max(1, Math.min(MOST_RUNS, LONGEST_COMMON_PERIOD / longest));
  let best = { period: longest, cost: Infinity };
  for (let runs = 1; runs <= mostRuns; runs++) {
    const period = runs * longest;
    const jumps = periods.map((each) => Math.abs(period - each * Math.round(period / each)));
    if (largest(jumps) <= UNSEEN_JUMP) return { period, isSeamless: true };
    const cost = runs * largest(jumps.map((jump, index) => jump / periods[index]));
    if (cost < best.cost) best = { period, cost };
  }
  return { period: best.period, isSeamless: false };
}

function oneLoop(doc: SvgDocument, report: Reporter): Excerpt {
  const cycles = cyclesOf(...doc.schedules);
  const endless = cycles.filter(({ period }) => period > 0);
  const rest = largest(cycles.filter(({ period }) => period === 0).map(({ start }) => start));
  if (endless.length === 0) return { from: 0, length: rest, loops: false, rest };

  const { duration } = doc;
  const periods = new Set(endless.map(({ period }) => (period < Infinity ? period : duration)));
  const { period, isSeamless } = commonPeriod([...periods].map((each) => each || 1));
  // Delays are over after some loops. Leaving those out makes the end lead into the start.
  const from = rest > 0 ? 0 : roundUp(largest(endless.map(({ start }) => start)), period);
  const opening = Math.max(duration, rest + PAUSE_AFTER_OPENING);
  const length = rest > 0 ? roundUp(opening, period) : period;
  if (length > LONGEST_EXCERPT) return { from: 0, length, loops: true };

  if (!isSeamless || endless.some((cycle) => cycle.period === Infinity)) {
    const message = `the animations have no common period of up to ${inSeconds(Math.max(period, LONGEST_COMMON_PERIOD))}, so they are cut after ${inSeconds(length)} and jump as the picture starts again; give a time to choose the length`;
    report({ code: 'animation-cut', message });
  }
  if (rest > 0) {
    const message = `what plays only once, in the first ${inSeconds(rest)}, plays again in each loop of ${inSeconds(length)}`;
    report({ code: 'opening-repeats', message });
  }
  return { from, length, loops: true };
}

/** With a `time`, it runs from 0 up to that, as numbered frames do. */
export function chooseExcerpt(
  doc: SvgDocument,
  time: number | 'end' | undefined,
  report: Reporter,
): Excerpt {
  if (!doc.animated) return { from: 0, length: 0, loops: false };
  if (time !== undefined) {
    const loops = cyclesOf(...doc.schedules).some(({ period }) => period > 0);
    const { duration } = doc;
    const length = time === 'end' ? duration : time;
    return { from: 0, length, loops, rest: loops || length < duration ? undefined : duration };
  }
  const excerpt = oneLoop(doc, report);
  if (excerpt.length <= LONGEST_EXCERPT) return excerpt;
  const message = `the animation takes ${inSeconds(excerpt.length)}, and is cut after ${inSeconds(LONGEST_EXCERPT)}; give a time to choose the length`;
  report({ code: 'animation-cut', message });
  return { ...excerpt, length: LONGEST_EXCERPT, rest: undefined };
}
