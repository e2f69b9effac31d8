/** How full the heap is. Only Node tells. */

import { nodeProcess } from './platform.js';

const MIB = 1024 * 1024;
/** V8 counts the space for new objects in its limit. That is at most so large, in any version so far. */
const LARGEST_YOUNG_SPACE = 192 * MIB;
const OLD_SPACE_FLAG = /--max[-_]old[-_]space[-_]size=(\d+)/g;

let capacity: number | undefined;

/** Shares of the room for lasting objects. Garbage counts too. */
export interface HeapUse {
  readonly lasting: number;
  /** New objects have a space of their own, from which the survivors will move. */
  readonly young: number;
}

/** Both shares are 0 in a browser. */
export function heapUse(): HeapUse {
  if (nodeProcess === undefined) return { lasting: 0, young: 0 };
  const room = (capacity ??= oldSpaceOf(nodeProcess));
  const use = { lasting: 0, young: 0 };
  for (const space of nodeProcess.getBuiltinModule('node:v8').getHeapSpaceStatistics()) {
    use[space.space_name === 'new_space' ? 'young' : 'lasting'] += space.space_used_size / room;
  }
  return use;
}

/** V8 does not tell how it parts its limit, so that is read from what it was told. */
function oldSpaceOf(node: NodeJS.Process): number {
  const limit = node.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
  const flags = [node.env.NODE_OPTIONS, ...node.execArgv].join(' ');
  const byFlag = Number([...flags.matchAll(OLD_SPACE_FLAG)].at(-1)?.[1]) * MIB;
  if (byFlag > 0 && byFlag < limit) return byFlag;
  const { maxYoungGenerationSizeMb: young } =
    node.getBuiltinModule('node:worker_threads').resourceLimits;
  const isKnown = young !== undefined && young * MIB < limit;
  return limit - (isKnown ? young * MIB : Math.min(LARGEST_YOUNG_SPACE, limit / 8));
}
