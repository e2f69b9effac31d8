import { AnimationNode, TimeContainer, Timeline } from '../../animation/timing/index.js';
import type { StyleData } from '../../cascade/computed/style-data.js';
import type { Overlay, StyleEffect } from '../../cascade/tree/effect.js';
import { compareDocumentOrder, type StyleNode } from '../../cascade/tree/style-node.js';
import type { StyleTree } from '../../cascade/tree/style-tree.js';
import { DiagnosticLog, type Diagnostic } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import { obtain } from '../../core/maps.js';
import { passesConditions } from '../conditions.js';
import { ANIMATION_ELEMENTS, AnimationElement, isAnimationElement } from './animation-element.js';
import { findTarget, readEffect, type Effect } from './read-effect.js';
import { readTiming } from './read-timing.js';
import { StillStyles } from './still-styles.js';
import { Target } from './target.js';

export { isAnimationElement };

/** The SMIL animations of a document. What they change awaits the tree's `restyle`. */
export class Smil<E> implements StyleEffect<E> {
  readonly diagnostics: readonly Diagnostic[];
  /** Invalid animations are here too, since others may be timed by them. */
  readonly #timeNodes = new Map<StyleNode<E>, AnimationNode<Effect>>();
  readonly #targets = new Map<E, Target<E>>();
  /** In document order, so that a viewport is animated before the percentages inside it. */
  readonly #orderedTargets: readonly Target<E>[];
  #madeTimeline: Timeline<Effect> | undefined;

  /** The tree must be configured, and have no animated attributes. */
  constructor(private readonly tree: StyleTree<E>) {
    const log = new DiagnosticLog();
    const styles = new StillStyles(tree);
    const animations = tree.nodesNamed(...ANIMATION_ELEMENTS).filter(isAnimationElement);
    for (const node of animations) this.#read(new AnimationElement(node, log.report), styles);
    this.diagnostics = [...log];
    this.#orderedTargets = [...this.#targets.values()].sort((first, second) =>
      compareDocumentOrder(first.node, second.node),
    );
  }

  /** Whether no animation has anything to act on. */
  get isEmpty(): boolean {
    return ![...this.#timeNodes.values()].some(({ userData }) => userData !== undefined);
  }

  get duration(): number {
    return this.timeline.duration.seconds;
  }

  get isEndless(): boolean {
    return this.timeline.duration.endless;
  }

  seek(seconds: number): void {
    if (this.#timeNodes.size === 0) return;
    for (const sample of this.timeline.sample(seconds)) sample.node.userData?.(sample);
    this.#commit();
  }

  /** Takes every animated value away, until the next `seek`. */
  clear(): void {
    this.#commit();
  }

  apply(node: StyleNode<E>, style: StyleData, overlay: Overlay): StyleData {
    return this.#targets.get(node.element)?.restyle(node, style, overlay) ?? style;
  }

  /** Meets the conditions that name the element, and those of its own animations that name none. */
  dispatchEvent(node: StyleNode<E>, type: string, seconds: number): void {
    this.timeline.dispatchEvent(type, node, seconds);
    if (node.id !== null && this.tree.nodeById(node.id) === node) {
      this.timeline.dispatchEvent(type, node.id, seconds);
    }
  }

  begin(animation: StyleNode<E>, seconds: number): void {
    this.timeline.begin(this.#timeNodeOf(animation), seconds);
  }

  end(animation: StyleNode<E>, seconds: number): void {
    this.timeline.end(this.#timeNodeOf(animation), seconds);
  }

  /** Most documents have no animation, and never need it. */
  get timeline(): Timeline<Effect> {
    return (this.#madeTimeline ??= new Timeline(
      new TimeContainer<Effect>('par', {}, this.#timeNodes.values()),
      { limits: this.tree.limits },
    ));
  }

  #read(element: AnimationElement<E>, styles: StillStyles<E>): void {
    const node = findTarget(element);
    const target =
      node && obtain(this.#targets, node.element, () => new Target(node, styles.of(node)));
    const effect = target && isEnabled(element.node) ? readEffect(element, target) : undefined;
    const options = { ...readTiming(element), eventTarget: node, userData: effect };
    this.#timeNodes.set(element.node, new AnimationNode(options));
  }

  #commit(): void {
    for (const target of this.#orderedTargets) target.commit();
    for (const target of this.#orderedTargets) target.commitMotion();
  }

  #timeNodeOf(node: StyleNode<E>): AnimationNode<Effect> {
    const timeNode = this.#timeNodes.get(node);
    if (timeNode !== undefined) return timeNode;
    throw new SaccadeError('invalid-argument', `<${node.localName}> is not an animation element`);
  }
}

/** Conditional processing switches an animation off, on itself or on an ancestor. */
function isEnabled(animation: StyleNode): boolean {
  for (let node: StyleNode | null = animation; node !== null; node = node.parent) {
    if (!passesConditions(node, node.tree.language)) return false;
  }
  return true;
}
