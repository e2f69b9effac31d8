import { SaccadeError } from '../../core/errors.js';
import { LimitError, resolveLimits, type Limits } from '../../core/limits.js';
import { measureDuration, type TimelineDuration } from './duration.js';
import { Network } from './network.js';
import { TimeNode } from './nodes.js';
import { planTree, type Plan } from './plan.js';
import { sampleFrame, type NodeSample } from './sample.js';
import type { Stage } from './stage.js';
import { toSeconds, toTicks } from './ticks.js';
import type { Track } from './track.js';

export interface TimelineOptions {
  readonly limits?: Partial<Limits>;
}

/** In seconds on the timeline. An end that is not known is `Infinity`. */
export interface Interval {
  readonly begin: number;
  readonly end: number;
}

/** Something that the caller did, kept so that it can be told to a new network. */
interface Action {
  readonly time: number;
  readonly addTo: (network: Network) => void;
}

/**
 * Runs a timing tree. Times are seconds from 0, and can be asked about in any order.
 * A root container with no timing of its own never ends.
 */
export class Timeline<Data = unknown> {
  private readonly plans: readonly Plan[];
  private readonly limits: Limits;
  private readonly actions: Action[] = [];
  private isFlat: boolean;
  private network: Network;
  private isStale = false;
  private knownDuration: TimelineDuration | undefined = undefined;

  constructor(
    readonly root: TimeNode<Data>,
    options: TimelineOptions = {},
  ) {
    if (!(root instanceof TimeNode)) {
      throw new SaccadeError(
        'invalid-timing',
        'the root must be an AnimationNode or a TimeContainer',
      );
    }
    this.plans = planTree(root);
    this.limits = resolveLimits(options.limits);
    this.isFlat = isPlainPar(this.plans[0]);
    this.network = new Network(this.plans, this.isFlat, this.limits);
  }

  /** It takes account of the events, begins and ends that have been delivered so far. */
  get duration(): TimelineDuration {
    return (this.knownDuration ??= measureDuration(this.current()));
  }

  /** The nodes that are active or frozen, in document order. */
  sample(time: number): NodeSample<Data>[] {
    return sampleFrame(this.current(), readTime(time)).samples as NodeSample<Data>[];
  }

  /** Whether something moves steadily at `time`, so that a player should draw every frame. */
  isAnimating(time: number): boolean {
    return sampleFrame(this.current(), readTime(time)).isAnimating;
  }

  /** The first time after `time` at which a node begins or ends, or `Infinity`. */
  nextChange(time: number): number {
    const ticks = readTime(time);
    let next = Infinity;
    for (const simulation of this.current().simulations) {
      next = Math.min(next, simulation.nextMoment(ticks));
    }
    return toSeconds(next);
  }

  /** The intervals that a node has begun by `until`, with their ends as they are known then. */
  intervals(node: TimeNode<Data>, until: number = this.duration.seconds): Interval[] {
    const network = this.current();
    const track = trackOf(network, node);
    const intervals: Interval[] = [];
    let lastBegin: number | undefined;
    for (const run of network.simulationOf(track.plan).entries(track, readTime(until))) {
      if (run !== undefined && run.begin === lastBegin) intervals.pop();
      if (run !== undefined)
        intervals.push({ begin: toSeconds(run.begin), end: toSeconds(run.end) });
      if (intervals.length > this.limits.intervals) throw new LimitError('intervals', this.limits);
      lastBegin = run?.begin;
    }
    return intervals;
  }

  /** Delivers an event. `target` is an id, a node, or any object that conditions name. */
  dispatchEvent(type: string, target: object | string, time: number): void {
    const ticks = readTime(time);
    if (this.network.listenersOf(type, target).length === 0) return;
    this.act(ticks, (network) => {
      for (const listener of network.listenersOf(type, target)) {
        network.addInput(listener.listener, {
          time: ticks,
          apply: (stage) => stage.trigger(listener),
        });
      }
    });
  }

  /** Begins a node, if its container is playing it then and its `restart` allows. */
  begin(node: TimeNode<Data>, time: number): void {
    this.command(node, time, (stage, listener) =>
      stage.trigger({ listener, list: 'begin', offset: 0 }),
    );
  }

  /** Ends a node, if it is active then. */
  end(node: TimeNode<Data>, time: number): void {
    this.command(node, time, (stage, track) => stage.stop(track));
  }

  private command(node: TimeNode, time: number, apply: (stage: Stage, track: Track) => void): void {
    const ticks = readTime(time);
    const { order } = trackOf(this.network, node).plan;
    this.isFlat &&= order > 0;
    this.act(ticks, (network) => {
      const track = network.tracks[order];
      network.addInput(track, { time: ticks, apply: (stage) => apply(stage, track) });
    });
  }

  private act(time: number, addTo: Action['addTo']): void {
    this.actions.push({ time, addTo });
    this.isStale = true;
    this.knownDuration = undefined;
  }

  /** @internal An action may lie before what has been worked out, so after one the work starts afresh. */
  current(): Network {
    if (this.isStale) {
      this.network = new Network(this.plans, this.isFlat, this.limits);
      this.actions.sort((a, b) => a.time - b.time);
      for (const { addTo } of this.actions) addTo(this.network);
      this.isStale = false;
    }
    return this.network;
  }
}

/** Whether a container does nothing but let its children play from 0 on. */
function isPlainPar(plan: Plan): boolean {
  const { begin, end, max } = plan.timing;
  const isEndless =
    !plan.isImplicit &&
    plan.repeatingDuration(plan.simpleDuration) === Infinity &&
    plan.simpleDuration === Infinity &&
    max === Infinity &&
    end.length === 0;
  return plan.type === 'par' && isEndless && begin.length === 1 && begin[0] === 0;
}

function readTime(seconds: number): number {
  const ticks = typeof seconds === 'number' && seconds >= 0 ? toTicks(seconds) : NaN;
  if (Number.isSafeInteger(ticks)) return ticks;
  throw new SaccadeError('invalid-time', `the time must be from 0 to 9e9 seconds, not ${seconds}`);
}

function trackOf(network: Network, node: TimeNode): Track {
  const track = network.trackOf(node);
  if (track !== undefined) return track;
  throw new SaccadeError('invalid-timing', 'the node is not in this timeline');
}
