/** Runs one contender, and prints as JSON its milliseconds for each input, or its memory. */
import { closeChromium } from '../conformance/chromium.js';
import type { Memory, Schedule, Timed, Work } from './comparison.js';
import { COMPARISONS } from './comparisons.js';

function isTimed(result: unknown): result is Timed {
  return typeof result === 'object' && result !== null && 'milliseconds' in result;
}

async function timeOf(work: Work, repeats: number): Promise<number> {
  const start = performance.now();
  let result: unknown;
  for (let count = 0; count < repeats; count++) result = work();
  result = await result;
  return isTimed(result) ? result.milliseconds : (performance.now() - start) / repeats;
}

/** Passes are averaged, so that a contender pays for the garbage that any of them collects. */
async function measureTimes(
  works: readonly Work[],
  { warmUps, passes }: Schedule,
  repeats: number,
): Promise<number[]> {
  const times = works.map(() => 0);
  for (let pass = -warmUps; pass < passes; pass++) {
    for (const [index, work] of works.entries()) {
      const time = await timeOf(work, repeats);
      if (pass >= 0) times[index] += time / passes;
    }
  }
  return times;
}

const inUse = (heap: { usedHeapSize: number; externalMemory: number }): number =>
  heap.usedHeapSize + heap.externalMemory;

/** The heap is at its fullest just before a collection. */
async function measureMemory(works: readonly Work[]): Promise<Memory & { results: number }> {
  const profiler = new (await import('node:v8')).GCProfiler();
  globalThis.gc?.();
  profiler.start();
  globalThis.gc?.();
  const results = await Promise.all(works.map((work) => work()));
  globalThis.gc?.();
  const [first, ...later] = profiler.stop().statistics;
  const start = inUse(first.afterGC.heapStatistics);
  return {
    peak: Math.max(...later.map(({ beforeGC }) => inUse(beforeGC.heapStatistics))) - start,
    kept: inUse(later[later.length - 1].afterGC.heapStatistics) - start,
    results: results.length,
  };
}

const [comparisonName, contenderName, what] = process.argv.slice(2);
const { contenders, schedule } = await COMPARISONS[comparisonName]();
const [contender] = contenders.filter(({ name }) => name === contenderName);
const works = [await contender.prepare()].flat();
const result = await (what === 'memory'
  ? measureMemory(works)
  : measureTimes(works, schedule, contender.repeats ?? 1));
await closeChromium();
console.log(JSON.stringify(result));
