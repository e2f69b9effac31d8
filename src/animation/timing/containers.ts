/** What containers do to their children. Nothing here recurses: it leaves work on the agenda. */
import type { Run } from './run.js';
import type { Stage } from './stage.js';
import type { Track } from './track.js';

/** Lets a node play, with offsets that count from `origin`. */
export function open(stage: Stage, track: Track, origin: number): void {
  const { beginOffsets, endOffsets, hasEndEvents } = track.plan;
  track.gate = 'open';
  track.origin = origin;
  track.begins = beginOffsets.map((offset) => origin + offset);
  track.ends = endOffsets.map((offset) => origin + offset);
  track.needsEnd = endOffsets.length > 0 && !hasEndEvents;
  for (const link of track.bases) {
    const { base, edge, list, offset } = link;
    stage.consulted.add(base);
    if (base.previous !== undefined) track.addTime(list, base.previous[edge] + offset);
    const time = (base.run?.[edge] ?? Infinity) + offset;
    link.delivered = time < Infinity ? time : undefined;
    if (time < Infinity) track.addTime(list, time);
  }
  stage.wakeNow(track);
}

function close(track: Track): void {
  track.gate = 'closed';
  track.begins = [];
  track.ends = [];
}

/** Starts an iteration: https://www.w3.org/TR/SMIL3/smil-timing.html#Timing-ResetDefaults */
export function playChildren(stage: Stage, container: Track, start: number): void {
  if (container.plan.type === 'animation') return;
  const { children, plan } = container;
  resetDescendants(stage, container);
  container.isPlayingChildren = true;
  for (const child of plan.type === 'seq' ? children.slice(0, 1) : children) {
    open(stage, child, start);
  }
  if (plan.isImplicit) stage.agenda.review(container, stage.now);
}

function resetDescendants(stage: Stage, container: Track): void {
  const stack = [container];
  for (let parent = stack.pop(); parent !== undefined; parent = stack.pop()) {
    parent.playedChildren = 0;
    parent.latestChild = undefined;
    for (const child of parent.children) {
      if (child.gate === 'reset') continue;
      child.gate = 'reset';
      child.previous = undefined;
      child.history.add(stage.now, undefined);
      stage.touched.add(child);
      stack.push(child);
    }
  }
}

/** Ends the descendants' intervals, and returns those nodes whose interval was cut or dropped. */
export function stopChildren(stage: Stage, container: Track): Track[] {
  const changed: Track[] = [];
  const stack = [container];
  for (let parent = stack.pop(); parent !== undefined; parent = stack.pop()) {
    if (!parent.isPlayingChildren) continue;
    parent.isPlayingChildren = false;
    for (const child of parent.children) {
      if (child.gate !== 'open') continue;
      close(child);
      stage.touched.add(child);
      stack.push(child);
      if (child.run !== undefined) changed.push(child);
    }
  }
  return changed;
}

export function onChildBegin(stage: Stage, container: Track, child: Track): void {
  const { latestChild, plan } = container;
  if (plan.type === 'excl' && latestChild && latestChild !== child) stage.stop(latestChild);
  container.latestChild = child;
}

export function onChildEnd(stage: Stage, container: Track, child: Track, run: Run): void {
  if (container.plan.type !== 'seq') return;
  close(child);
  if (child.nextSibling !== undefined) open(stage, child.nextSibling, run.end);
}

/**
 * When the children ended a container's simple duration, if they have.
 * https://www.w3.org/TR/SMIL3/smil-timing.html#adef-endsync
 */
export function implicitEnd(container: Track, run: Run): number | undefined {
  if (!areChildrenDone(container)) return undefined;
  return container.children.reduce(
    (end, { previous }) => Math.max(end, previous?.end ?? end),
    run.start,
  );
}

function areChildrenDone(container: Track): boolean {
  const { plan, children, playedChildren, scheduledChildren, latestChild } = container;
  if (children.length === 0) return true;
  if (plan.type === 'seq') return latestChild === children.at(-1) && scheduledChildren === 0;
  switch (plan.endSync) {
    case 'first':
      return playedChildren > 0;
    case 'last':
      return scheduledChildren === 0;
    case 'all':
      return scheduledChildren === 0 && playedChildren === children.length;
    default:
      return container.syncChild?.previous !== undefined;
  }
}
