import { heapUse } from './heap.js';
import { DEFAULT_LIMITS, LimitError } from './limits.js';
import { watchTime } from './stopwatch.js';

/**
 * V8 collects by the time that half of the free room is taken, and gives up when four fifths of the
 * heap keep surviving. So at this share, garbage included, the end is near.
 */
const CROWDED = 0.88;
const OBJECTS_BETWEEN_CHECKS = 16_384;

let objectsUntilCheck = OBJECTS_BETWEEN_CHECKS;
/** The least use since the current stretch of synchronous work began to make objects. */
let useBefore: number | undefined;

/**
 * To be called wherever input turns into objects that stay. What they weigh varies too much for a
 * count to protect the heap, and a process whose heap runs out ends with no error to catch.
 */
export function watchMemory(): void {
  watchTime();
  if (--objectsUntilCheck < 0) checkHeap();
}

/** What the application held already is not the input's fault, so the input must take most of the rest. */
function checkHeap(): void {
  objectsUntilCheck = OBJECTS_BETWEEN_CHECKS;
  const { lasting, young } = heapUse();
  if (useBefore === undefined) queueMicrotask(() => (useBefore = undefined));
  useBefore = Math.min(useBefore ?? lasting, lasting);
  // The more of an input's objects have lasted so far, the more of its young ones will.
  const use = lasting + Math.min(young, 2 * (lasting - useBefore));
  if (use < Math.max(CROWDED, useBefore + 0.6 * (1 - useBefore))) return;
  useBefore = undefined;
  const message = 'the input needs more memory than the heap has (see node --max-old-space-size)';
  throw new LimitError('documentBytes', DEFAULT_LIMITS, {}, { code: 'out-of-memory', message });
}
