import { heapUse } from './heap.js';
import { DEFAULT_LIMITS, LimitError } from './limits.js';
import { watchTime } from './stopwatch.js';

/**
 * V8 collects by the time that half of the free room is taken, and gives up when four fifths of the
 * heap keep surviving. So at this share, garbage included, the end is near.
 */
const CROWDED = 0.88;
/** A heap that was nearly full of garbage is collected before it has grown by this share. */
const LEAST_GROWTH = 0.1;
/** V8 throws away optimised code at the first call that it has never seen made, so one comes early. */
const OBJECTS_IN_BATCH = 256;
const BATCHES_BETWEEN_CHECKS = 64;
/** A check needs `node:v8`, which takes longer to load than a short run should have to wait. */
const BATCHES_BEFORE_FIRST_CHECK = 3 * BATCHES_BETWEEN_CHECKS;

let objectsLeftInBatch = OBJECTS_IN_BATCH;
let batchesUntilCheck = BATCHES_BEFORE_FIRST_CHECK;
/** The least use since the current stretch of synchronous work began to make objects. */
let useBefore: number | undefined;
/** The use at the last refusal, and how much of that the refused input has left as garbage. */
let refusal: { readonly use: number; readonly garbage: number } | undefined;

/**
 * To be called wherever input turns into objects that stay. What they weigh varies too much for a
 * count to protect the heap, and a process whose heap runs out ends with no error to catch.
 */
export function watchMemory(): void {
  watchTime();
  if (--objectsLeftInBatch === 0) endBatch();
}

function endBatch(): void {
  objectsLeftInBatch = OBJECTS_IN_BATCH;
  if (--batchesUntilCheck === 0) checkHeap();
}

/** What the application held already is not the input's fault, so it is judged by its own growth. */
function checkHeap(): void {
  batchesUntilCheck = BATCHES_BETWEEN_CHECKS;
  const { lasting: used, young } = heapUse();
  const lasting = used - garbageIn(used);
  if (useBefore === undefined) queueMicrotask(() => (useBefore = undefined));
  useBefore = Math.min(useBefore ?? lasting, lasting);
  const growth = lasting - useBefore;
  // The more of an input's objects have lasted so far, the more of its young ones will.
  const expected = lasting + Math.min(young, 2 * growth);
  if (growth < LEAST_GROWTH || expected < CROWDED) return;
  useBefore = undefined;
  refusal = { use: used, garbage: used - lasting + growth };
  queueMicrotask(() => (refusal = undefined));
  const message = 'the input needs more memory than the heap has (see node --max-old-space-size)';
  throw new LimitError('documentBytes', DEFAULT_LIMITS, {}, { code: 'out-of-memory', message });
}

/** V8 may be slow to collect what a refused input made, and the next input is not to blame for that. */
function garbageIn(use: number): number {
  if (refusal !== undefined && use < refusal.use - refusal.garbage / 2) refusal = undefined;
  return refusal?.garbage ?? 0;
}
