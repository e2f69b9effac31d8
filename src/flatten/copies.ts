import type { Job, SvgNode } from './job.js';
import type { ContextPaints } from './paint.js';
import { turnRound } from './reversed-markers.js';

const IN_PROGRESS = 'in progress';

/**
 * Copies a marker for the paints of one shape or turned round, or a resource from another document, into the
 * definitions. Gives the copy's id, or undefined for a reference from inside the copy itself.
 */
export function copyOf(
  node: SvgNode,
  context: ContextPaints | undefined,
  job: Job,
  isTurned = false,
): string | undefined {
  const copies = job.copies.get(node) ?? new Map<string, string>();
  job.copies.set(node, copies);
  if (copies.has(IN_PROGRESS)) return undefined;
  const key = JSON.stringify([context, isTurned]);
  let id = copies.get(key);
  if (id === undefined) {
    copies.set(IN_PROGRESS, '');
    const scope = job.rootScope.with({ context, isDetached: true, isTemplate: true });
    const copy = job.lowerCopy(node, scope);
    if (isTurned) turnRound(copy, node);
    id = job.definitions.add(copy, node.id ?? undefined);
    copies.delete(IN_PROGRESS);
    copies.set(key, id);
  }
  return id;
}
