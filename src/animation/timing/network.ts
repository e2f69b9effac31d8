import type { Limits } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import type { TimeCondition } from './options.js';
import type { Plan } from './plan.js';
import { Simulation, type Input } from './simulation.js';
import { toTicks } from './ticks.js';
import { Track, type Edge, type Listener, type SyncLink, type Watcher } from './track.js';

type Target = object | string;

/** The events that nodes raise themselves. */
const TIME_EVENTS = new Map<string, Watcher['event']>([
  ['beginEvent', 'begin'],
  ['endEvent', 'end'],
  ['repeatEvent', 'repeat'],
]);

/**
 * The nodes of a tree, connected by their conditions. Nodes that have no bearing on each other get
 * separate simulations, so that each loop is found at its own period.
 */
export class Network {
  /** In document order. */
  readonly tracks: readonly Track[];
  readonly simulations: readonly Simulation[];
  private readonly simulationByOrder: Simulation[] = [];
  private readonly trackByName = new Map<Target, Track>();
  private readonly listeners = new Map<string, Map<Target, Listener[]>>();
  /** A union-find forest over document order. */
  private readonly leaders: number[];

  /** `isFlat` says that the root only ever lets its children play, so they can do without it. */
  constructor(plans: readonly Plan[], isFlat: boolean, limits: Limits) {
    this.tracks = plans.map((plan) => new Track(plan));
    this.leaders = plans.map(({ order }) => order);
    for (const track of this.tracks) {
      const { node, parent } = track.plan;
      this.trackByName.set(node, track);
      if (node.id !== undefined) obtain(this.trackByName, node.id, () => track);
      if (parent && !(isFlat && parent.order === 0)) this.adopt(this.tracks[parent.order], track);
    }
    for (const track of this.tracks) {
      for (const condition of track.plan.timing.begin) this.connect(track, 'begin', condition);
      for (const condition of track.plan.timing.end) this.connect(track, 'end', condition);
    }
    this.simulations = this.groups().map((group) => new Simulation(group, limits));
    for (const simulation of this.simulations) {
      for (const { plan } of simulation.tracks) this.simulationByOrder[plan.order] = simulation;
    }
  }

  trackOf(name: Target): Track | undefined {
    return this.trackByName.get(name);
  }

  simulationOf({ order }: Plan): Simulation {
    return this.simulationByOrder[order];
  }

  listenersOf(event: string, target: Target): readonly Listener[] {
    return this.listeners.get(event)?.get(this.trackOf(target) ?? target) ?? [];
  }

  addInput(track: Track, input: Input): void {
    this.simulationOf(track.plan).inputs.push(input);
  }

  private adopt(parent: Track, child: Track): void {
    const sibling = parent.children.at(-1);
    if (sibling !== undefined) sibling.nextSibling = child;
    if (parent.plan.endSync === child.plan) parent.syncChild = child;
    parent.children.push(child);
    child.parent = parent;
    this.join(parent, child);
  }

  private connect(track: Track, list: Edge, condition: TimeCondition): void {
    if (typeof condition === 'number') return;
    const listener = { listener: track, list, offset: toTicks(condition.offset ?? 0) };
    const { node, timing } = track.plan;
    switch (condition.type) {
      case 'accessKey':
        return this.listen('accessKey', condition.key, listener);
      case 'event':
        return this.listen(
          condition.event,
          condition.target ?? timing.eventTarget ?? node,
          listener,
        );
      case 'repeat': {
        const { base = node, iteration } = condition;
        return this.watch(base, { ...listener, event: 'repeat', iteration });
      }
      default:
        return this.link(condition.base, condition.type, listener);
    }
  }

  private link(name: Target, edge: Edge, listener: Listener): void {
    const base = this.trackOf(name);
    if (base === undefined) return;
    const link: SyncLink = { ...listener, base, edge, delivered: undefined };
    obtain(base.dependents, link.listener, () => []).push(link);
    link.listener.bases.push(link);
    this.join(base, link.listener);
  }

  private watch(name: Target, watcher: Watcher): void {
    const base = this.trackOf(name);
    if (base === undefined) return;
    base.watchers.push(watcher);
    this.join(base, watcher.listener);
  }

  private listen(type: string, target: Target, listener: Listener): void {
    const event = TIME_EVENTS.get(type);
    if (event !== undefined) this.watch(target, { ...listener, event });
    const byTarget = obtain(this.listeners, type, () => new Map<Target, Listener[]>());
    obtain(byTarget, this.trackOf(target) ?? target, () => []).push(listener);
  }

  private leaderOf({ plan }: Track): number {
    const { leaders } = this;
    let index = plan.order;
    while (leaders[index] !== index) index = leaders[index] = leaders[leaders[index]];
    return index;
  }

  private join(a: Track, b: Track): void {
    const leader = this.leaderOf(a);
    this.leaders[this.leaderOf(b)] = leader;
  }

  private groups(): Track[][] {
    const groups = new Map<number, Track[]>();
    for (const track of this.tracks) obtain(groups, this.leaderOf(track), () => []).push(track);
    return [...groups.values()];
  }
}
