import { watchMemory } from '../../core/memory.js';
import { sortShort } from '../../core/sort.js';
import type { PlacedBlock } from '../rules/levels.js';
import { isShorthand } from '../sheets/declaration.js';
import {
  byLonghand,
  compareByLonghand,
  declaresCustomProperty,
  type LonghandCandidate,
} from './candidates.js';

/** What the cascade asks of a block for each element that it applies to, worked out once. */
export interface BlockSummary {
  /** From {@link byLonghand}, in the usual flow. */
  readonly candidates: readonly LonghandCandidate[];
  readonly hasCustomProperty: boolean;
  readonly hasLogicalName: boolean;
}

export function summaryOf(placed: PlacedBlock): BlockSummary {
  return (placed.summary ??= summarize(placed));
}

function summarize(placed: PlacedBlock): BlockSummary {
  const candidates = byLonghand([placed]).slice();
  candidates.forEach(watchMemory);
  return {
    candidates,
    hasCustomProperty: declaresCustomProperty(placed),
    hasLogicalName: candidates.some(isLogical),
  };
}

function isLogical({ declaration: { property }, part }: LonghandCandidate): boolean {
  return part >= 0 && property !== null && isShorthand(property) && property.isLogical === true;
}

/** The same as {@link byLonghand} in the usual flow, but with no new candidates. */
export function mergedCandidates(blocks: readonly PlacedBlock[]): LonghandCandidate[] {
  let count = 0;
  for (let index = 0; index < blocks.length; index++) {
    count += summaryOf(blocks[index]).candidates.length;
  }
  const merged = new Array<LonghandCandidate>(count);
  count = 0;
  for (let index = 0; index < blocks.length; index++) {
    const { candidates } = summaryOf(blocks[index]);
    for (let each = 0; each < candidates.length; each++) merged[count++] = candidates[each];
  }
  return sortShort(merged, compareByLonghand);
}

export function hasCustomProperty(placed: PlacedBlock): boolean {
  return summaryOf(placed).hasCustomProperty;
}

export function hasLogicalName(placed: PlacedBlock): boolean {
  return summaryOf(placed).hasLogicalName;
}
