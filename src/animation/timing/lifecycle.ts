/**
 * The life of an interval. Its steps, and the order in which dependents hear of them, are those of
 * Chromium, since graphs with cycles can tell the difference.
 */
import { implicitEnd, onChildBegin, onChildEnd, playChildren, stopChildren } from './containers.js';
import type { Run } from './run.js';
import { removeTime } from './sorted-times.js';
import type { Stage } from './stage.js';
import type { SyncLink, Track } from './track.js';

/** Work that yields each node that must be updated before it goes on. */
type Steps = Generator<Track, void, void>;

/** Brings a node up to the present, and its dependents depth first, without using the call stack. */
export function update(stage: Stage, track: Track): void {
  const stack = [updateSteps(stage, track, true)];
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next();
    if (step.done) stack.pop();
    else stack.push(updateSteps(stage, step.value, false));
  }
}

/** `isDue` says that the node woke by itself, and not because a syncbase changed. */
function* updateSteps(stage: Stage, track: Track, isDue: boolean): Steps {
  const { now } = stage;
  stage.touched.add(track);
  const before = track.run;
  const isAlert = isDue || track.isActive || track.parent !== undefined;
  if (track.hasNewTimes && revalidate(stage, track)) yield* announce(stage, track);
  if (track.run !== undefined && track.run.end > now && restart(stage, track, track.run)) {
    yield* announce(stage, track);
  }
  if (track.run !== undefined && track.run.end <= now) yield* finish(stage, track, track.run);
  if (track.run === undefined && track.gate === 'open') yield* resolve(stage, track, before);
  const { run } = track;
  if (run === undefined || run.begin > now) stage.agenda.wake(track, track.nextWake(now));
  else if (!isAlert && run.begin < now) stage.agenda.wake(track, track.lateWake(run, now));
  else yield* play(stage, track, run);
}

function* play(stage: Stage, track: Track, run: Run): Steps {
  const { now } = stage;
  const isNew = !track.isActive;
  if (isNew) activate(stage, track, run);
  else if (track.countsIterations) yield* iterate(stage, track, run);
  if (track.run?.playEnd === now) stage.markMoment();
  const isOvertaken = isNew && (track.restartTime(run) ?? Infinity) <= now;
  stage.agenda.wake(track, isOvertaken ? now : track.nextWake(now));
}

/** Drops an interval that has yet to begin, or finds the end of one that has. Tells if that changed. */
function revalidate(stage: Stage, track: Track): boolean {
  const { run } = track;
  track.hasNewTimes = false;
  if (run === undefined || run.end <= stage.now) return false;
  const end = run.begin > stage.now ? undefined : track.resolveEnd(run.begin, run.playEnd);
  if (end === undefined) discard(stage, track);
  if (end === undefined || end === run.end) return false;
  stage.revise(track, { ...run, end });
  return true;
}

/** An active animation is dropped too if no end is left for it, but a container plays on. */
function discard(stage: Stage, track: Track): void {
  if (track.isActive) {
    if (track.plan.type !== 'animation') return;
    track.isActive = false;
    track.stoppedAt = Infinity;
    track.history.add(stage.now, track.previous);
    stage.markMoment();
  }
  track.setRun(undefined);
}

function restart(stage: Stage, track: Track, run: Run): boolean {
  const end = track.restartTime(run);
  if (end !== undefined) stage.revise(track, { ...run, end });
  return end !== undefined;
}

function* resolve(stage: Stage, track: Track, before: Run | undefined): Steps {
  const run = track.resolveRun(stage.now);
  track.setRun(run);
  if (run === undefined && before === undefined) return;
  if (run === undefined) reviewParent(stage, track);
  yield* announce(stage, track);
}

function activate(stage: Stage, track: Track, run: Run): void {
  track.isActive = true;
  const current = track.countsIterations ? catchUp(track, run, stage.now) : run;
  stage.revise(track, current);
  stage.raise(track, 'begin');
  if (track.parent !== undefined) onChildBegin(stage, track.parent, track);
  playChildren(stage, track, current.start);
}

/** Passes over the iterations that an interval which begins in the past has missed. */
function catchUp({ plan }: Track, run: Run, now: number): Run {
  const length = plan.iterationLength(run.simpleDuration);
  const iteration = Math.floor((Math.min(now, run.playEnd - 1, run.end - 1) - run.begin) / length);
  return iteration > 0 ? { ...run, iteration, start: run.begin + iteration * length } : run;
}

function* finish(stage: Stage, track: Track, run: Run): Steps {
  if (!track.isActive) activate(stage, track, run);
  retire(stage, track, run);
  if (track.parent !== undefined) onChildEnd(stage, track.parent, track, run);
  reviewParent(stage, track);
  if (track.isPlayingChildren) yield* cutChildren(stage, track);
}

function retire(stage: Stage, track: Track, run: Run): void {
  if (track.parent !== undefined && track.previous === undefined) track.parent.playedChildren++;
  track.previous = run;
  track.isActive = false;
  track.stoppedAt = Infinity;
  track.setRun(undefined);
  for (const links of track.dependents.values()) {
    for (const link of links) link.delivered = undefined;
  }
  stage.raise(track, 'end');
}

function reviewParent(stage: Stage, { parent }: Track): void {
  if (parent?.plan.isImplicit) stage.agenda.review(parent, stage.now);
}

function* cutChildren(stage: Stage, container: Track): Steps {
  const { now } = stage;
  for (const track of stopChildren(stage, container)) {
    const { run, isActive } = track;
    if (run === undefined) continue;
    const cut = { ...run, end: Math.min(run.end, now), isCut: run.end > now };
    if (isActive) stage.revise(track, cut);
    else track.setRun(undefined);
    yield* announce(stage, track);
    if (isActive) retire(stage, track, cut);
    stage.agenda.wake(track, Infinity);
  }
}

function* iterate(stage: Stage, track: Track, run: Run): Steps {
  const { now } = stage;
  if (track.isPlayingChildren && Math.min(run.start + run.simpleDuration, run.playEnd) <= now) {
    stage.markMoment();
    yield* cutChildren(stage, track);
  }
  const start = track.nextIterationStart(run);
  if (start > now || track.run !== run) return;
  const iteration = run.iteration + 1;
  stage.countInterval();
  stage.revise(track, { ...run, iteration, start, simpleDuration: track.plan.simpleDuration });
  stage.raise(track, 'repeat', iteration);
  playChildren(stage, track, start);
}

/** Ends the simple duration of a container if its children have ended it. */
export function review(stage: Stage, track: Track): void {
  const { run, plan } = track;
  if (run === undefined || !track.isPlayingChildren || run.simpleDuration < Infinity) return;
  const end = implicitEnd(track, run);
  if (end === undefined) return;
  const simpleDuration = end - run.start;
  // An iteration may yet differ from this one, so only the last whole one fixes the end.
  const left = plan.iterations - run.iteration;
  const rest = left < 2 ? Math.round(left * plan.iterationLength(simpleDuration)) : Infinity;
  const playEnd = Math.min(run.playEnd, run.start + (simpleDuration === 0 ? 0 : rest));
  stage.revise(track, { ...run, simpleDuration, playEnd });
  track.hasNewTimes = true;
  stage.wakeNow(track);
}

/** Tells dependents of the current interval. A cycle stops at a node that is doing so already. */
function* announce(stage: Stage, track: Track): Steps {
  if (track.run !== undefined) stage.countInterval();
  if (track.isAnnouncing) return;
  track.isAnnouncing = true;
  for (const [listener, links] of track.dependents) {
    if (listener.gate !== 'open') continue;
    for (const link of links) deliver(link);
    if (!listener.hasNewTimes) continue;
    stage.touched.add(listener);
    if (!listener.isAnnouncing) yield listener;
  }
  track.isAnnouncing = false;
}

/**
 * SMIL takes back the time that an interval gave before it changed. Chromium leaves it in the list,
 * and so do we for the nodes that SVG can have: those with no container but the endless root.
 */
function deliver(link: SyncLink): void {
  const { base, listener, list, delivered } = link;
  const time = (base.run?.[link.edge] ?? Infinity) + link.offset;
  if (base.parent !== undefined && delivered !== undefined) {
    if (time === delivered) return;
    removeTime(list === 'begin' ? listener.begins : listener.ends, delivered);
    listener.needsEnd &&= listener.ends.length > 0;
    listener.hasNewTimes = true;
  }
  link.delivered = time < Infinity ? time : undefined;
  if (time < Infinity) listener.addTime(list, time);
}
