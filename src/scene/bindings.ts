import { walk, type StyleNode } from '../cascade/tree/style-node.js';
import type { StyleTree } from '../cascade/tree/style-tree.js';
import { isSameData } from '../core/equality.js';
import { LimitError, type Limits } from '../core/limits.js';
import { obtain } from '../core/maps.js';
import { watchMemory } from '../core/memory.js';
import { establishesViewport, viewBoxOf, viewportBox } from '../svg/viewport.js';
import type { GraphicsNode } from './graphics-node.js';
import { GroupNode } from './group-node.js';

/** What has been made from an element: its graphics node, or a gradient, a marker or the like. */
interface Binding {
  value: unknown;
  state: 'building' | 'current' | 'stale';
  /** How deeply painting it nests. */
  height: number;
}

/** A reference takes several times the stack that an element's nesting does. */
export const DEPTH_OF_A_REFERENCE = 8;
const SAFE_DEPTH = 64;

/**
 * Remembers what was made from each element, and what that rests on. A change makes an element
 * stale, and with it its ancestors and all that refers to any of them. The rest is used again.
 */
export class Bindings {
  readonly #nodes = new WeakMap<StyleNode, Binding>();
  readonly #resources = new WeakMap<StyleNode, Binding>();
  readonly #sources = new WeakMap<GraphicsNode, StyleNode>();
  readonly #dependents = new WeakMap<StyleNode, Set<StyleNode>>();
  /** For each `id`, the elements that would refer to another if one took that `id`. */
  readonly #seekers = new Map<string, Set<StyleNode>>();
  readonly #viewports = new WeakMap<StyleNode, unknown>();
  readonly #trees = new Set<StyleTree<unknown>>();
  readonly #changes = new Set<StyleNode>();
  /** The element being built. */
  #owner: StyleNode | undefined;
  #depth = 0;
  #deepest = 0;

  constructor(private readonly limits: Limits) {}

  /** Whether so much is being built at once that the stack calls for care. */
  get isDeep(): boolean {
    return this.#depth > SAFE_DEPTH;
  }

  isStale(node: StyleNode): boolean {
    return (this.#nodes.get(node)?.state ?? 'stale') === 'stale';
  }

  graphicsOf(node: StyleNode): GraphicsNode | undefined {
    const binding = this.#nodes.get(node);
    return binding?.state === 'current' ? (binding.value as GraphicsNode | undefined) : undefined;
  }

  sourceOf(graphics: GraphicsNode): StyleNode | undefined {
    return this.#sources.get(graphics);
  }

  /** Undefined for an element that is being built, which breaks a cycle. */
  node(node: StyleNode, build: () => GraphicsNode | undefined): GraphicsNode | undefined {
    return this.#obtain(this.#nodes, node, 1, (older) => {
      let graphics = build();
      if (isPlainGroup(older) && isPlainGroup(graphics)) {
        older.become(graphics);
        graphics = older;
      }
      if (graphics !== undefined) this.#sources.set(graphics, node);
      if (graphics !== undefined) this.#reach(this.#deepest + extraDepth(node, graphics), node);
      if (establishesViewport(node)) this.#viewports.set(node, innerSize(node));
      return graphics;
    });
  }

  resource<Value>(node: StyleNode, build: () => Value | undefined): Value | undefined {
    return this.#obtain(this.#resources, node, DEPTH_OF_A_REFERENCE, build);
  }

  /** Records that what is being built rests on an element and all inside it. */
  dependOn(target: StyleNode): void {
    this.watch(target.tree);
    if (this.#owner !== undefined) obtain(this.#dependents, target, newSet).add(this.#owner);
  }

  dependOnId(id: string): void {
    if (this.#owner !== undefined) obtain(this.#seekers, id, newSet).add(this.#owner);
  }

  watch(tree: StyleTree<unknown>): void {
    if (this.#trees.has(tree)) return;
    this.#trees.add(tree);
    tree.watch(this.#changes);
  }

  invalidate(node: StyleNode): void {
    this.#changes.add(node);
  }

  /** Also reaches the instances inside. */
  invalidateSubtree(top: StyleNode): void {
    const pending = [top];
    for (let root = pending.pop(); root !== undefined; root = pending.pop()) {
      walk(root, (node) => {
        this.#changes.add(node);
        if (node.instance !== null) pending.push(node.instance);
      });
    }
  }

  /** Makes stale all that the changes since the last call affect. */
  takeChanges(): void {
    if (this.#owner !== undefined) return;
    // A set visits what is added to it meanwhile, and each node once.
    const changes = this.#changes;
    for (const node of changes) {
      if (this.#isResized(node)) this.invalidateSubtree(node);
      for (const binding of [this.#nodes.get(node), this.#resources.get(node)]) {
        if (binding !== undefined) binding.state = 'stale';
      }
      if (node.styleParent !== null) changes.add(node.styleParent);
      for (const dependent of this.#dependents.get(node) ?? []) changes.add(dependent);
      this.#dependents.delete(node);
      if (node.id === null || node.tree.nodeById(node.id) !== node) continue;
      for (const seeker of this.#seekers.get(node.id) ?? []) changes.add(seeker);
      this.#seekers.delete(node.id);
    }
    changes.clear();
  }

  /** Percentages inside a viewport change without any change of style. */
  #isResized(node: StyleNode): boolean {
    const before = this.#viewports.get(node);
    if (before !== undefined && !isSameData(before, innerSize(node))) return true;
    return node.instance !== null && this.#isResized(node.instance);
  }

  #reach(depth: number, node: StyleNode): void {
    this.#deepest = depth;
    if (depth <= this.limits.elementDepth + SAFE_DEPTH) return;
    throw new LimitError('elementDepth', this.limits, node.tree.locate(node));
  }

  #obtain<Value>(
    bindings: WeakMap<StyleNode, Binding>,
    node: StyleNode,
    levels: number,
    build: (older: unknown) => Value | undefined,
  ): Value | undefined {
    const binding = obtain(bindings, node, newBinding);
    if (binding.state === 'building') return undefined;
    const [owner, depth, deepest] = [this.#owner, this.#depth, this.#deepest];
    this.#reach(depth + (binding.state === 'current' ? binding.height : levels), node);
    if (binding.state === 'stale') {
      watchMemory();
      binding.state = 'building';
      this.#owner = node;
      this.#depth += levels;
      try {
        binding.value = build(binding.value);
        binding.height = this.#deepest - depth;
        binding.state = 'current';
      } finally {
        if (binding.state === 'building') binding.state = 'stale';
        this.#owner = owner;
        this.#depth = depth;
      }
    }
    this.#deepest = Math.max(deepest, this.#deepest);
    return binding.value as Value | undefined;
  }
}

/** A filter nests more calls than a plain layer does, and so does a layer around a viewport. */
function extraDepth(node: StyleNode, graphics: GraphicsNode): number {
  if (graphics.filter !== undefined) return DEPTH_OF_A_REFERENCE;
  return establishesViewport(node) && graphics.hasEffects ? 1 : 0;
}

function newBinding(): Binding {
  return { value: undefined, state: 'stale', height: 0 };
}

function newSet(): Set<StyleNode> {
  return new Set();
}

function isPlainGroup(value: unknown): value is GroupNode {
  return value instanceof GroupNode && value.constructor === GroupNode;
}

function innerSize(node: StyleNode): unknown {
  const { width, height } = viewBoxOf(node) ?? viewportBox(node);
  return [width, height];
}
