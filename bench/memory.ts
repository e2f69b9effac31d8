/** Runs one contender once, and prints the memory that it took. */
import { GCProfiler } from 'node:v8';
import { COMPARISONS } from './comparisons.js';

const [comparisonName, contenderName] = process.argv.slice(2);
const work = await COMPARISONS.find(({ name }) => name === comparisonName)
  ?.contenders.find(({ name }) => name === contenderName)
  ?.prepare();

const inUse = (heap: { usedHeapSize: number; externalMemory: number }): number =>
  heap.usedHeapSize + heap.externalMemory;

/** The heap is at its fullest just before a collection. */
const profiler = new GCProfiler();
globalThis.gc?.();
profiler.start();
globalThis.gc?.();
const results = [await work?.()];
globalThis.gc?.();
const { statistics } = profiler.stop();

const start = inUse(statistics[0].afterGC.heapStatistics);
const peak =
  Math.max(...statistics.slice(1).map(({ beforeGC }) => inUse(beforeGC.heapStatistics))) - start;
const kept = inUse(statistics[statistics.length - 1].afterGC.heapStatistics) - start;
console.log(JSON.stringify({ peak, kept, results: results.length }));
