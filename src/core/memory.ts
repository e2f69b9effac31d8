import { DEFAULT_LIMITS, LimitError } from './limits.js';
import { heapUse, collectGarbage } from './platform.js';

/** The rest of the heap is for what is allocated between two checks. */
const CROWDED = 0.86;
/** V8 ends the process when collections keep leaving more than this share in use. */
const FULL = 0.8;
const OBJECTS_BETWEEN_CHECKS = 16_384;

let objectsUntilCheck = OBJECTS_BETWEEN_CHECKS;

/**
 * To be called wherever input turns into objects that stay. What they weigh varies too much for a
 * count to protect the heap, and a process whose heap runs out ends with no error to catch.
 */
export function watchMemory(): void {
  if (--objectsUntilCheck < 0) checkHeap();
}

function checkHeap(): void {
  objectsUntilCheck = OBJECTS_BETWEEN_CHECKS;
  if (heapUse() < CROWDED) return;
  collectGarbage();
  if (heapUse() < FULL) return;
  const message = 'the input needs more memory than the heap has (see node --max-old-space-size)';
  const error = new LimitError('documentBytes', DEFAULT_LIMITS);
  throw Object.assign(error, { code: 'out-of-memory', message });
}
