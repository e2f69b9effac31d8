import { SaccadeError } from '../../core/errors.js';
import type { ContainerOptions, TimingOptions } from './options.js';
import { readTiming, requireOneOf, type Timing } from './timing.js';

export type ContainerType = 'par' | 'seq' | 'excl';

/** What containers and animations share. A node only describes timing: a `Timeline` runs it. */
export abstract class TimeNode<Data = unknown> {
  readonly id: string | undefined;
  readonly userData: Data | undefined;
  /** @internal */
  readonly timing: Timing;
  /** @internal */
  container: TimeContainer<Data> | undefined = undefined;

  /** @internal */
  constructor(options: ContainerOptions<Data>) {
    this.id = options.id;
    this.userData = options.userData;
    this.timing = readTiming(options);
  }

  get parent(): TimeContainer<Data> | undefined {
    return this.container;
  }
}

/** A leaf of the timing tree. What it animates is the caller's affair, and can go in `userData`. */
export class AnimationNode<Data = unknown> extends TimeNode<Data> {
  readonly type = 'animation';

  constructor(options: TimingOptions<Data> = {}) {
    super(options);
  }
}

/** Plays its children together (`par`), in turn (`seq`), or at most one at a time (`excl`). */
export class TimeContainer<Data = unknown> extends TimeNode<Data> {
  readonly type: ContainerType;
  private readonly nodes: TimeNode<Data>[] = [];

  constructor(
    type: ContainerType,
    options: ContainerOptions<Data> = {},
    children: Iterable<TimeNode<Data>> = [],
  ) {
    super(options);
    this.type = requireOneOf('type', type, ['par', 'seq', 'excl']);
    for (const child of children) this.append(child);
  }

  get children(): readonly TimeNode<Data>[] {
    return this.nodes;
  }

  /** Adds a last child and returns it. Timelines that exist already do not see it. */
  append<Child extends TimeNode<Data>>(child: Child): Child {
    if (!(child instanceof TimeNode)) {
      throw new SaccadeError(
        'invalid-timing',
        'a child must be an AnimationNode or a TimeContainer',
      );
    }
    if (child.parent !== undefined) {
      throw new SaccadeError('invalid-timing', 'the node is in a container already');
    }
    if (contains(child, this)) {
      throw new SaccadeError('invalid-timing', 'a container cannot be inside itself');
    }
    child.container = this;
    this.nodes.push(child);
    return child;
  }
}

function contains(outer: TimeNode, inner: TimeNode): boolean {
  if (!(outer instanceof TimeContainer) || outer.children.length === 0) return outer === inner;
  let node: TimeNode | undefined = inner;
  while (node !== undefined && node !== outer) node = node.parent;
  return node === outer;
}
