import { isSameData } from '../../core/equality.js';
import { obtain } from '../../core/maps.js';
import { computedValue, DEFERRED } from '../computed/deferred.js';
import type { StyleData } from '../computed/style-data.js';
import { RuleMatcher } from '../rules/rule-matcher.js';
import { walk, type StyleNode } from './style-node.js';
import type { StyleTree } from './style-tree.js';

/** One pass that brings styles up to date. The trees must not change while it lasts. */
export class Restyle<E> {
  /** The nodes whose computed values have changed, if they had been styled before. */
  readonly changed = new Set<StyleNode<E>>();
  /** A document has one tree, unless it holds instances of elements from others. */
  readonly #matchers = new Map<StyleTree<unknown>, RuleMatcher>();
  readonly #marked = new Set<StyleNode<E>>();
  /** For each node whose attributes changed, the values of its deferred longhands before that. */
  readonly #deferredBefore = new Map<StyleNode<E>, unknown[]>();

  /** Styles a subtree for the first time. */
  styleAll(root: StyleNode<E>): void {
    walk(root, (node) => this.#compute(node));
  }

  /** Marks a node that other rules or attributes may apply to now. */
  rematch(node: StyleNode<E>): void {
    node.blocks = null;
    this.#marked.add(node);
  }

  /** To be called before the attributes of a node change. */
  remember(node: StyleNode<E>): void {
    obtain(this.#deferredBefore, node, () => deferredValues(node, node.data));
  }

  /** Restyles the marked nodes, and below each as far as the change shows. */
  run(): void {
    const marked = this.#marked;
    for (const top of [...marked].sort((a, b) => a.depth - b.depth)) {
      const pending = marked.has(top) ? [top] : [];
      for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
        marked.delete(node);
        if (!this.#update(node)) continue;
        for (const child of node.children) pending.push(child);
        if (node.instance !== null) pending.push(node.instance);
      }
    }
  }

  /** Tells whether the children need another look. */
  #update(node: StyleNode<E>): boolean {
    const before = node.data;
    const after = this.#compute(node);
    const remembered = this.#deferredBefore.get(node);
    // An inherited deferred value is the parent's, whose old value is no longer at hand.
    const follows = after.inheritsDeferred !== 0 && this.#hasChanged(node.styleParent);
    if (after === before && remembered === undefined && !follows) return false;
    const hasChanged =
      follows ||
      !after.hasSameValues(before, DEFERRED) ||
      !isSameData(remembered ?? deferredValues(node, before), deferredValues(node, after));
    if (hasChanged) this.changed.add(node);
    return hasChanged || !after.hasSameSurroundings(before);
  }

  #hasChanged(node: StyleNode<E> | null): boolean {
    return node !== null && this.changed.has(node);
  }

  #compute(node: StyleNode<E>): StyleData {
    const { tree, styleParent } = node;
    node.blocks ??= tree.blocks.chainOf(node, obtain(this.#matchers, tree, newMatcher).match(node));
    return (node.data = node.blocks.styleUnder(styleParent?.data ?? tree.outerStyle, !styleParent));
  }
}

function newMatcher(tree: StyleTree<unknown>): RuleMatcher {
  return new RuleMatcher(tree.index);
}

function deferredValues(node: StyleNode, data: StyleData): unknown[] {
  return [...DEFERRED].map((longhand) => computedValue(node, longhand, data));
}
