import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { StyleTree } from '../../cascade/tree/style-tree.js';
import { isSameData } from '../../core/equality.js';
import { obtain } from '../../core/maps.js';
import { Builds, walkWithInstances } from '../../drawing/builds.js';
import { parseTarget } from '../../svg/href.js';
import { establishesViewport, viewBoxOf, viewportBox } from '../../svg/viewport.js';
import type { GraphicsNode } from './graphics-node.js';
import { GroupNode } from './group-node.js';

/**
 * Remembers what was made from each element, and what that rests on. A change makes an element
 * stale, and with it its ancestors and all that refers to any of them. The rest is used again.
 */
export class Bindings extends Builds {
  readonly #dependents = new WeakMap<StyleNode, Set<StyleNode>>();
  /** For each `id`, the elements that would refer to another if one took that `id`. */
  readonly #seekers = new Map<string, Set<StyleNode>>();
  readonly #viewports = new WeakMap<StyleNode, unknown>();
  readonly #trees = new Set<StyleTree<unknown>>();
  readonly #changes = new Set<StyleNode>();

  protected override get remembersElements(): boolean {
    return true;
  }

  graphicsOf(node: StyleNode): GraphicsNode | undefined {
    const binding = this.elements.get(node);
    return binding?.state === 'current' ? (binding.value as GraphicsNode | undefined) : undefined;
  }

  /** Undefined for an element that is being built, which breaks a cycle. */
  node(node: StyleNode, make: () => GraphicsNode | undefined): GraphicsNode | undefined {
    const renew = (): GraphicsNode | undefined => {
      const [older, graphics] = [this.elements.get(node)?.value, make()];
      if (establishesViewport(node)) this.#viewports.set(node, innerSize(node));
      if (!isPlainGroup(older) || !isPlainGroup(graphics)) return graphics;
      older.become(graphics);
      return older;
    };
    return this.element(node, renew);
  }

  /** What is being built rests on the target and all inside it, or on whatever takes its `id`. */
  override noteReference(from: StyleNode, href: string, target: StyleNode | undefined): void {
    const { owner } = this;
    if (target !== undefined) this.watch(target.tree);
    if (owner === undefined) return;
    obtain(this.#seekers, parseTarget(href, from.tree.uri)?.id ?? '', newSet).add(owner);
    if (target !== undefined) obtain(this.#dependents, target, newSet).add(owner);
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
    walkWithInstances(top, (node) => this.invalidate(node));
  }

  /** Makes stale all that the changes since the last call affect. */
  takeChanges(): void {
    if (this.owner !== undefined) return;
    // A set visits what is added to it meanwhile, and each node once.
    const changes = this.#changes;
    for (const node of changes) {
      if (this.#isResized(node)) this.invalidateSubtree(node);
      for (const binding of [this.elements.get(node), this.resources.get(node)]) {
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
