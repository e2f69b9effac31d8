/** Runs one contender once, and prints the memory that it took. */
import { COMPARISONS } from './comparisons.js';

const [comparisonName, contenderName] = process.argv.slice(2);
const work = await COMPARISONS.find(({ name }) => name === comparisonName)
  ?.contenders.find(({ name }) => name === contenderName)
  ?.prepare();

function heapAfterCollection(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const heapBefore = heapAfterCollection();
const sizeBefore = process.memoryUsage.rss();
const results = [await work?.()];
const peak = Math.max(0, process.resourceUsage().maxRSS * 1024 - sizeBefore);
const kept = heapAfterCollection() - heapBefore;
console.log(JSON.stringify({ peak, kept, results: results.length }));
