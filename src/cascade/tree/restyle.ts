import { isSameData } from '../../core/equality.js';
import { obtain } from '../../core/maps.js';
import { computedValue, DEFERRED, ownValue } from '../computed/deferred.js';
import type { StyleData } from '../computed/style-data.js';
import type { Longhand } from '../properties/property.js';
import { isAnimationLevel } from '../rules/levels.js';
import { RuleMatcher } from '../rules/rule-matcher.js';
import { overlayFor } from './effect.js';
import { walk, type StyleNode } from './style-node.js';
import type { StyleTree } from './style-tree.js';

/** One pass that brings styles up to date. The trees must not change while it lasts. */
export class Restyle<E> {
  /** The nodes whose computed values have changed, if they had been styled before. */
  readonly changed = new Set<StyleNode<E>>();
  /** A document has one tree, unless it holds instances of elements from others. */
  readonly #matchers = new Map<StyleTree<unknown>, RuleMatcher>();
  /** The nodes to restyle, and whether each must be matched again. */
  readonly #marked = new Map<StyleNode<E>, boolean>();
  /** For each node whose attributes changed, the values of its deferred longhands before that. */
  readonly #deferredBefore = new Map<StyleNode<E>, Map<Longhand, unknown>>();
  /** The nodes inside an element that may answer `@container` otherwise now. */
  readonly #unsettled = new Set<StyleNode<E>>();
  readonly #stylesBefore = new Map<StyleNode<E>, StyleData>();

  constructor(private readonly tree: StyleTree<E>) {}

  /** Whether it has nothing to do or to tell. */
  get isIdle(): boolean {
    return this.#marked.size + this.#deferredBefore.size + this.changed.size === 0;
  }

  /** Styles a subtree for the first time. */
  styleAll(root: StyleNode<E>): void {
    walk(root, (node) => this.#compute(node, true));
  }

  /** Marks a node that other rules or attributes may apply to now. */
  rematch(node: StyleNode<E>): void {
    this.#marked.set(node, true);
  }

  /** Marks a node that has the same rules and attributes, but may be animated otherwise. */
  recompute(node: StyleNode<E>): void {
    if (!this.#marked.has(node)) this.#marked.set(node, false);
  }

  /** To be called before the attributes of a node change. */
  remember(node: StyleNode<E>): void {
    obtain(this.#deferredBefore, node, deferredValues);
  }

  /** Restyles the marked nodes, and below each as far as the change shows. */
  run(): void {
    const marked = this.#marked;
    for (const top of [...marked.keys()].sort((a, b) => a.depth - b.depth)) {
      const pending = marked.has(top) ? [top] : [];
      for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
        const rematches = marked.get(node) ?? false;
        marked.delete(node);
        const before = node.data;
        const shows = this.#update(node, rematches);
        if (this.#unsettlesQueries(node, before)) {
          for (const child of [...node.children, node.instance]) {
            if (child !== null) this.#unsettle(child);
          }
        } else if (!shows) continue;
        for (const child of node.children) pending.push(child);
        if (node.instance !== null) pending.push(node.instance);
      }
    }
  }

  /** A named container can be any way up, so its change concerns all that is inside it. */
  #unsettlesQueries(node: StyleNode<E>, before: StyleData): boolean {
    if (this.#unsettled.delete(node)) return true;
    return node.tree.containerUse.mayAnswerOtherwise(before, node.data);
  }

  #unsettle(node: StyleNode<E>): void {
    this.#unsettled.add(node);
    this.rematch(node);
  }

  /** Tells whether the children need another look. */
  #update(node: StyleNode<E>, rematches: boolean): boolean {
    const before = node.data;
    const after = this.#compute(node, rematches);
    if (after !== before) this.#stylesBefore.set(node, before);
    const hasChanged =
      (after !== before && !after.hasSameValues(before, DEFERRED)) ||
      this.#hasDeferredChange(node, after !== before);
    if (hasChanged) this.changed.add(node);
    return hasChanged || !after.hasSameSurroundings(before);
  }

  #hasDeferredChange(node: StyleNode<E>, isRestyled: boolean): boolean {
    const { styleParent } = node;
    const mayFollow = styleParent !== null && this.changed.has(styleParent);
    if (!isRestyled && !mayFollow && !this.#deferredBefore.has(node)) return false;
    return [...DEFERRED].some(
      (longhand) => !isSameData(this.#valueBefore(node, longhand), computedValue(node, longhand)),
    );
  }

  #valueBefore(start: StyleNode<E>, longhand: Longhand): unknown {
    for (let node: StyleNode<E> | null = start; node !== null; node = node.styleParent) {
      const value =
        this.#deferredBefore.get(node)?.get(longhand) ??
        ownValue(node, longhand, this.#stylesBefore.get(node) ?? node.data);
      if (value !== undefined) return value;
    }
    return longhand.initial;
  }

  #compute(node: StyleNode<E>, rematches: boolean): StyleData {
    const { tree, styleParent } = node;
    const blocks = rematches
      ? tree.blocks.blocksOf(node, this.#matcherOf(tree).match(node))
      : node.data.blocks.filter(({ level }) => !isAnimationLevel(level));
    node.data = tree.styles.styleOf(node, blocks, styleParent?.data ?? tree.outerStyle);
    const { effects } = this.tree.animated;
    for (let index = 0; index < effects.length; index++) {
      node.data = effects[index].apply(node, node.data, overlayFor(node));
    }
    return node.data;
  }

  #matcherOf(tree: StyleTree<unknown>): RuleMatcher {
    return this.#matchers.get(tree) ?? obtain(this.#matchers, tree, newMatcher);
  }
}

function newMatcher(tree: StyleTree<unknown>): RuleMatcher {
  return new RuleMatcher(tree.index, tree.budget);
}

function deferredValues(node: StyleNode): Map<Longhand, unknown> {
  return new Map([...DEFERRED].map((longhand) => [longhand, computedValue(node, longhand)]));
}
