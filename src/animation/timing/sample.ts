import type { Network } from './network.js';
import type { TimeNode } from './nodes.js';
import type { Plan } from './plan.js';
import { accelerate, iterationProgress } from './progress.js';
import type { Run } from './run.js';
import { toSeconds } from './ticks.js';

/** Where a node is at one moment. Times are in seconds. */
export interface NodeSample<Data = unknown> {
  readonly node: TimeNode<Data>;
  readonly state: 'active' | 'frozen';
  /** When the current or last interval began, on the timeline. */
  readonly begin: number;
  /** The node's place in document order. */
  readonly order: number;
  readonly iteration: number;
  readonly simpleTime: number;
  /** From 0 to 1. It is 0 if the simple duration is indefinite. */
  readonly progress: number;
}

export interface Frame {
  readonly samples: NodeSample[];
  /** Whether the next instant will look different. */
  isAnimating: boolean;
}

interface Position {
  readonly iteration: number;
  readonly simpleTime: number;
  readonly progress: number;
}

/** A container whose children are being sampled. */
interface Scope {
  /** Children are simulated as if their containers ran evenly. This is the time to look up there. */
  readonly time: number;
  readonly isFrozen: boolean;
  /** In a `seq` or `excl`, the child that began last. The others have given up their freeze. */
  readonly latest: Plan | undefined;
}

export function sampleFrame(network: Network, time: number): Frame {
  const frame: Frame = { samples: [], isAnimating: false };
  const scopes = new Map<Plan | undefined, Scope>();
  scopes.set(undefined, { time, isFrozen: false, latest: undefined });
  for (const track of network.tracks) {
    const { plan } = track;
    const scope = scopes.get(plan.parent);
    const run = scope && network.simulationOf(plan).runAt(track, scope.time);
    if (scope === undefined || run === undefined) continue;
    const isOver = scope.time >= Math.min(run.end, run.playEnd);
    if (isOver && !staysFrozen(plan, run, scope)) continue;
    const isFrozen = isOver || scope.isFrozen;
    const { iteration, simpleTime, progress } = locate(plan, run, scope.time);
    frame.samples.push({
      node: plan.node,
      state: isFrozen ? 'frozen' : 'active',
      begin: toSeconds(run.begin),
      order: plan.order,
      iteration,
      simpleTime: toSeconds(simpleTime),
      progress,
    });
    frame.isAnimating ||= !isFrozen && movesSteadily(plan, run);
    if (plan.children.length === 0) continue;
    const inner = run.start + simpleTime;
    scopes.set(plan, { time: inner, isFrozen, latest: latestChild(network, plan, inner) });
  }
  return frame;
}

function movesSteadily(plan: Plan, run: Run): boolean {
  return plan.type === 'animation' ? run.simpleDuration < Infinity : plan.isManipulated;
}

/** https://www.w3.org/TR/SMIL3/smil-timing.html#adef-fill */
function staysFrozen(plan: Plan, run: Run, { latest = plan }: Scope): boolean {
  if (run.isCut && run.playEnd > run.end) return true;
  return plan.fill === 'hold' || (plan.fill !== 'remove' && latest === plan);
}

function latestChild(network: Network, container: Plan, time: number): Plan | undefined {
  if (container.type === 'par') return undefined;
  let latest: Plan | undefined;
  let latestBegin = -Infinity;
  for (const child of container.children) {
    const run = network.simulationOf(child).runAt(network.tracks[child.order], time);
    if (run === undefined || (container.type === 'excl' && run.begin < latestBegin)) continue;
    latest = child;
    latestBegin = run.begin;
  }
  return latest;
}

function locate(plan: Plan, run: Run, time: number): Position {
  // Where `min` has prolonged an animation, Chromium freezes it as if it had played all that time.
  const hasEnded = plan.type === 'animation' && time >= run.end;
  const stop = Math.max(0, (hasEnded ? run.end : Math.min(run.end, run.playEnd)) - run.start);
  const elapsed = Math.min(time - run.start, stop);
  const length = plan.iterationLength(run.simpleDuration);
  const passed = iterationProgress(elapsed, length, stop).iteration;
  const iteration = run.iteration + passed;
  const forwards = passed === 0 ? Math.min(elapsed, length) : elapsed - passed * length;
  const simpleTime = forwards > run.simpleDuration ? length - forwards : forwards;
  const duration = run.simpleDuration < Infinity ? run.simpleDuration : plan.expectedDuration;
  if (duration === 0) return { iteration, simpleTime, progress: plan.timing.autoReverse ? 0 : 1 };
  const linear = Math.min(1, simpleTime / duration);
  const { acceleration, deceleration } = plan.timing;
  if (acceleration + deceleration === 0 || linear === 0 || linear === 1) {
    return { iteration, simpleTime, progress: linear };
  }
  const progress = accelerate(linear, acceleration, deceleration);
  return { iteration, simpleTime: progress * duration, progress };
}
