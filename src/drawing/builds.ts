import { walk, type StyleNode } from '../cascade/tree/style-node.js';
import { LimitError, type Limits } from '../core/limits.js';
import { obtain } from '../core/maps.js';
import { watchMemory } from '../core/memory.js';
import { establishesViewport } from '../svg/viewport.js';
import { hasEffects } from './groups.js';
import type { DrawingNode } from './nodes.js';

/** What has been made from an element: its node, or a gradient, a marker or the like. */
export interface Build {
  value: unknown;
  state: 'building' | 'current' | 'stale';
  /** How deeply painting it nests. */
  height: number;
}

/** A reference takes several times the stack that an element's nesting does. */
export const DEPTH_OF_A_REFERENCE = 8;
const SAFE_DEPTH = 64;

/**
 * Makes what elements refer to once each, breaks cycles, and refuses a drawing that nests too deeply
 * for those who will recurse through it.
 */
export class Builds {
  protected readonly resources = new WeakMap<StyleNode, Build>();
  protected readonly elements = new WeakMap<StyleNode, Build>();
  /** The element being built. */
  protected owner: StyleNode | undefined;
  readonly #limits: Limits;
  #depth = 0;
  #deepest = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** Whether so much is being built at once that the stack calls for care. */
  get isDeep(): boolean {
    return this.#depth > SAFE_DEPTH;
  }

  /** Undefined for a resource that is being built, which breaks a cycle. */
  resource<Value>(node: StyleNode, make: () => Value | undefined): Value | undefined {
    return this.#run(obtain(this.resources, node, newBuild), node, DEPTH_OF_A_REFERENCE, make);
  }

  /** Undefined for a remembered element that is being built. */
  element<Node extends DrawingNode>(
    node: StyleNode,
    make: () => Node | undefined,
  ): Node | undefined {
    const build = this.remembersElements ? obtain(this.elements, node, newBuild) : newBuild();
    return this.#run(build, node, 1, make);
  }

  isStale(node: StyleNode): boolean {
    return (this.elements.get(node)?.state ?? 'stale') === 'stale';
  }

  /** Drops all that was made from a subtree and its instances, whose percentages have changed. */
  forget(top: StyleNode): void {
    walkWithInstances(top, (node) => {
      this.elements.delete(node);
      this.resources.delete(node);
    });
  }

  /** An element is asked for twice only where it is built from below. */
  protected get remembersElements(): boolean {
    return this.isDeep;
  }

  /** For those who must know what to build again after a change. */
  noteReference?(from: StyleNode, href: string, target: StyleNode | undefined): void;

  #run<Value>(
    build: Build,
    node: StyleNode,
    levels: number,
    make: () => Value | undefined,
  ): Value | undefined {
    if (build.state === 'building') return undefined;
    const { owner } = this;
    const depth = this.#depth;
    const deepest = this.#deepest;
    this.#reach(depth + (build.state === 'current' ? build.height : levels), node);
    if (build.state === 'stale') {
      watchMemory();
      build.state = 'building';
      this.owner = node;
      this.#depth += levels;
      try {
        build.value = make();
        if (levels === 1) this.#reach(this.#deepest + extraDepth(node, build.value), node);
        build.height = this.#deepest - depth;
        build.state = 'current';
      } finally {
        if (build.state === 'building') build.state = 'stale';
        this.owner = owner;
        this.#depth = depth;
      }
    }
    this.#deepest = Math.max(deepest, this.#deepest);
    return build.value as Value | undefined;
  }

  #reach(depth: number, node: StyleNode): void {
    this.#deepest = depth;
    if (depth <= this.#limits.elementDepth + SAFE_DEPTH) return;
    throw new LimitError('elementDepth', this.#limits, node.tree.locate(node));
  }
}

export function walkWithInstances(top: StyleNode, visit: (node: StyleNode) => void): void {
  const pending = [top];
  for (let root = pending.pop(); root !== undefined; root = pending.pop()) {
    walk(root, (node) => {
      visit(node);
      if (node.instance !== null) pending.push(node.instance);
    });
  }
}

function newBuild(): Build {
  return { value: undefined, state: 'stale', height: 0 };
}

/** A filter nests more calls than a plain layer does, and so does a layer around a viewport. */
function extraDepth(node: StyleNode, value: unknown): number {
  const drawn = value as DrawingNode | undefined;
  if (drawn?.kind !== 'group') return 0;
  if (drawn.filter !== undefined) return DEPTH_OF_A_REFERENCE;
  return establishesViewport(node) && hasEffects(drawn) ? 1 : 0;
}
