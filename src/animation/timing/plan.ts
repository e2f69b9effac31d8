import { SaccadeError } from '../../core/errors.js';
import { TimeContainer, type ContainerType, type TimeNode } from './nodes.js';
import type { Fill, Restart, TimeCondition } from './options.js';
import { toTicks } from './ticks.js';
import type { Timing } from './timing.js';

/** All that is known of a node before time starts. Times are in ticks. */
export class Plan {
  readonly timing: Timing;
  readonly type: ContainerType | 'animation';
  readonly children: Plan[] = [];
  readonly beginOffsets: readonly number[];
  readonly endOffsets: readonly number[];
  readonly fill: Exclude<Fill, 'auto'>;
  readonly restart: Restart;
  /** Whether the children decide the simple duration. */
  readonly isImplicit: boolean;
  readonly simpleDuration: number;
  /** Whether an event may yet end an interval for which no end is scheduled. */
  readonly hasEndEvents: boolean;
  endSync: Plan | 'first' | 'last' | 'all' = 'last';
  /** The simple duration if nothing intervenes. Easing needs it before the children have ended. */
  expectedDuration: number;
  private readonly fillDefault: Fill;
  private readonly restartDefault: Restart;

  constructor(
    readonly node: TimeNode,
    readonly order: number,
    readonly parent: Plan | undefined,
  ) {
    const { timing } = node;
    this.timing = timing;
    this.type = node instanceof TimeContainer ? node.type : 'animation';
    this.beginOffsets = offsetsOf(timing.begin);
    this.endOffsets = offsetsOf(timing.end);
    this.fillDefault = timing.fillDefault ?? parent?.fillDefault ?? 'auto';
    this.restartDefault = timing.restartDefault ?? parent?.restartDefault ?? 'always';
    this.fill = resolveFill(timing.fill ?? this.fillDefault, timing);
    this.restart = parent?.type === 'seq' ? 'never' : (timing.restart ?? this.restartDefault);
    this.isImplicit = this.type !== 'animation' && followsChildren(timing, parent === undefined);
    this.simpleDuration = this.expectedDuration = timing.duration ?? Infinity;
    this.hasEndEvents = timing.end.some(isEvent);
  }

  get isManipulated(): boolean {
    const { acceleration, deceleration, autoReverse } = this.timing;
    return acceleration > 0 || deceleration > 0 || autoReverse;
  }

  /** The number of iterations, unless `repeatDuration` stops them first. */
  get iterations(): number {
    const { repeatCount, repeatDuration } = this.timing;
    return repeatCount ?? (repeatDuration === undefined ? 1 : Infinity);
  }

  iterationLength(simpleDuration: number): number {
    return this.timing.autoReverse ? 2 * simpleDuration : simpleDuration;
  }

  repeatingDuration(simpleDuration: number): number {
    if (simpleDuration === 0) return 0;
    const total = Math.round(this.iterationLength(simpleDuration) * this.iterations);
    return Math.min(total, this.timing.repeatDuration ?? Infinity);
  }

  /** https://www.w3.org/TR/SMIL3/smil-timing.html#Timing-ComputingActiveDur */
  activeEnd(begin: number, preliminaryEnd: number): number {
    const { min, max } = this.timing;
    return begin + Math.min(max, Math.max(min, preliminaryEnd - begin));
  }
}

function offsetsOf(conditions: readonly TimeCondition[]): number[] {
  const offsets = conditions.filter((condition) => typeof condition === 'number');
  return offsets.map(toTicks).sort((a, b) => a - b);
}

function isEvent(condition: TimeCondition): boolean {
  return typeof condition === 'object' && ['event', 'accessKey'].includes(condition.type);
}

function repeats({ repeatCount, repeatDuration }: Timing): boolean {
  return repeatCount !== undefined || repeatDuration !== undefined;
}

function resolveFill(fill: Fill, timing: Timing): Exclude<Fill, 'auto'> {
  if (fill !== 'auto') return fill;
  const isBounded = timing.duration !== undefined || timing.end.length > 0 || repeats(timing);
  return isBounded ? 'remove' : 'freeze';
}

function followsChildren(timing: Timing, isRoot: boolean): boolean {
  if (timing.duration !== undefined) return false;
  if (timing.endSync !== undefined || repeats(timing)) return true;
  if (timing.end.length > 0) return false;
  return !isRoot || timing.autoReverse || timing.acceleration + timing.deceleration > 0;
}

/** The plans of a tree, in document order. */
export function planTree(root: TimeNode): Plan[] {
  const plans: Plan[] = [];
  const stack: [TimeNode, Plan | undefined][] = [[root, undefined]];
  for (let item = stack.pop(); item !== undefined; item = stack.pop()) {
    const [node, parent] = item;
    const plan = new Plan(node, plans.length, parent);
    plans.push(plan);
    parent?.children.push(plan);
    if (!(node instanceof TimeContainer)) continue;
    for (const child of node.children.toReversed()) stack.push([child, plan]);
  }
  for (const plan of plans.toReversed()) {
    if (!plan.isImplicit) continue;
    plan.endSync = resolveEndSync(plan);
    plan.expectedDuration = expectedDuration(plan);
  }
  return plans;
}

function resolveEndSync({ timing, children }: Plan): Plan['endSync'] {
  const { endSync = 'last' } = timing;
  if (endSync === 'first' || endSync === 'last' || endSync === 'all') return endSync;
  const child = children.find(({ node }) => node === endSync || node.id === endSync);
  if (child !== undefined) return child;
  throw new SaccadeError('invalid-timing', 'endSync: it is not first, last, all or a child');
}

function expectedDuration({ type, endSync, children }: Plan): number {
  if (children.length === 0) return 0;
  const ends = children.map(expectedEnd);
  if (type === 'seq') return ends.reduce((sum, end) => sum + end);
  if (typeof endSync === 'object') return expectedEnd(endSync);
  return ends.reduce((a, b) => (endSync === 'first' ? Math.min(a, b) : Math.max(a, b)));
}

/** `Infinity` unless the node begins at a plain offset. */
function expectedEnd(plan: Plan): number {
  const begin = plan.beginOffsets.at(-1) ?? Infinity;
  if (begin === Infinity) return Infinity;
  const end = plan.endOffsets.find((offset) => offset > begin) ?? Infinity;
  const playEnd = begin + plan.repeatingDuration(plan.expectedDuration);
  return Math.max(0, plan.activeEnd(begin, Math.min(end, playEnd)));
}
