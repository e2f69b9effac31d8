import { watchMemory } from '../../core/memory.js';
import { sortShort } from '../../core/sort.js';
import { Levels, type PlacedBlock } from '../rules/levels.js';
import { isShorthand } from '../sheets/declaration.js';
import {
  byLonghand,
  compareByLonghand,
  declaresCustomProperty,
  type LonghandCandidate,
} from './candidates.js';

/** What the cascade asks of blocks for each element that they apply to. */
export interface BlockSummary {
  /** As from {@link byLonghand} in the usual flow. */
  readonly candidates: readonly LonghandCandidate[];
  readonly hasCustomProperty: boolean;
  readonly hasLogicalName: boolean;
}

/** Puts the summaries of single blocks together, and so makes no new candidates. */
export function summaryOfAll(blocks: readonly PlacedBlock[]): BlockSummary {
  const summaries = blocks.map(summaryOf);
  let count = 0;
  for (let index = 0; index < summaries.length; index++)
    count += summaries[index].candidates.length;
  const merged = new Array<LonghandCandidate>(count);
  let hasCustomProperty = false;
  let hasLogicalName = false;
  count = 0;
  for (let index = 0; index < summaries.length; index++) {
    const summary = summaries[index];
    const { candidates } = summary;
    for (let each = 0; each < candidates.length; each++) merged[count++] = candidates[each];
    hasCustomProperty ||= summary.hasCustomProperty;
    hasLogicalName ||= summary.hasLogicalName;
  }
  return { candidates: sortShort(merged, compareByLonghand), hasCustomProperty, hasLogicalName };
}

function summaryOf(placed: PlacedBlock): BlockSummary {
  if (placed.summary) return placed.summary;
  const candidates = byLonghand([placed]);
  const hasCustomProperty = declaresCustomProperty(placed);
  const hasLogicalName = candidates.some(isLogical);
  // Most `style` attributes serve one style, and are not worth the room.
  if (placed.level === Levels.STYLE_ATTRIBUTE)
    return { candidates, hasCustomProperty, hasLogicalName };
  candidates.forEach(watchMemory);
  return (placed.summary = { candidates: candidates.slice(), hasCustomProperty, hasLogicalName });
}

function isLogical({ declaration: { property }, part }: LonghandCandidate): boolean {
  return part >= 0 && property !== null && isShorthand(property) && property.isLogical === true;
}
