/**
 * Puts standard input to the uses that its arguments name, under `UPLOAD_LIMITS`, and prints a line
 * of JSON for each. With no arguments, it flattens and draws it under the default limits.
 */
import { writeSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { flatten, LimitError, parseSvg, UPLOAD_LIMITS } from '../src/index.js';
import { rasterize } from '../src/render.js';
import type { Outcome } from './hostile-process.js';
import { onProcessorClock, processorTime } from './processor-clock.js';
import { UPLOAD_USES, type UseName } from './upload-uses.js';

/** The main thread may be stuck in Skia, so another ends a process that would harm the machine. */
const WATCHDOG = `setInterval(() => {
  if (process.memoryUsage.rss() > 2e9) process.kill(process.pid, 'SIGKILL');
}, 50);`;

async function measure(use: string, work: () => Promise<unknown>): Promise<void> {
  const start = processorTime();
  let limit: Outcome['limit'];
  try {
    // On a busy machine the wall clock would end each case before it had done its worst.
    await onProcessorClock(work);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    limit = error.limit;
  }
  const seconds = (processorTime() - start) / 1000;
  const outcome: Outcome = { use, limit, seconds, peak: process.resourceUsage().maxRSS * 1024 };
  writeSync(1, `${JSON.stringify(outcome)}\n`);
}

new Worker(WATCHDOG, { eval: true }).unref();

const bytes = await buffer(process.stdin);
const uses = process.argv.slice(2) as UseName[];
const limits = process.env.HOSTILE_UNTIMED ? { ...UPLOAD_LIMITS, time: Infinity } : UPLOAD_LIMITS;
for (const use of uses) await measure(use, () => UPLOAD_USES[use](bytes, limits));
if (uses.length === 0) {
  await measure('defaults', () => {
    const doc = parseSvg(bytes);
    flatten(doc);
    return rasterize(doc);
  });
}
