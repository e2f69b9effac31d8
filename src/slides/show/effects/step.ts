import { Sandwich } from '../../../animation/sandwich.js';
import { TimeContainer, type TimeNode } from '../../../animation/timing/nodes.js';
import { Timeline } from '../../../animation/timing/timeline.js';
import type { Limits } from '../../../core/limits.js';
import { obtain } from '../../../core/maps.js';
import type { AttributeLayer, AttributeValue } from '../shapes/attributes.js';
import type { SlideShape } from '../shapes/slide-shape.js';
import type { Binding } from './timing-tree.js';

interface Contribution {
  readonly layer: AttributeLayer;
  readonly sandwiches: Map<keyof AttributeLayer, Sandwich<AttributeValue, undefined>>;
}

/**
 * What one click sets off. It has a timeline of its own, so that it can be finished alone, and a
 * layer of its own on each shape, so that it can be undone alone. Times are those of the show.
 */
export class Step {
  readonly #root: TimeContainer<Binding>;
  readonly #contributions = new Map<SlideShape, Contribution>();
  #timeline: Timeline<Binding>;
  #origin = 0;
  /** Until this time on its own timeline, the last sample holds. */
  #steadyUntil = 0;

  constructor(
    effect: TimeNode<Binding>,
    private readonly limits: Partial<Limits> | undefined,
  ) {
    this.#root = new TimeContainer('par', {}, [effect]);
    this.#timeline = new Timeline(this.#root, { limits });
  }

  /** If it repeats without end, that of its first cycle. */
  get end(): number {
    return this.#origin + this.#timeline.duration.seconds;
  }

  get isEndless(): boolean {
    return this.#timeline.duration.endless;
  }

  start(time: number): void {
    this.#origin = time;
    this.forgetEvents();
    this.#addLayers(this.#root);
  }

  finish(time: number): void {
    this.#origin -= Math.max(0, this.end - time);
  }

  dispatchEvent(type: string, target: object | string, time: number): void {
    this.#timeline.dispatchEvent(type, target, this.#ownTime(time));
    this.#steadyUntil = 0;
  }

  forgetEvents(): void {
    this.#timeline = new Timeline(this.#root, { limits: this.limits });
    this.#steadyUntil = 0;
  }

  revoke(): void {
    for (const [shape, { layer }] of this.#contributions) shape.revokeAttributeLayer(layer);
    this.#contributions.clear();
  }

  /** Fills its layers, over those of earlier steps. Gives the time when they change next. */
  apply(time: number): number {
    const ownTime = this.#ownTime(time);
    if (ownTime >= this.#steadyUntil) this.#sample(ownTime);
    for (const [shape, { layer, sandwiches }] of this.#contributions) {
      for (const [attribute, sandwich] of sandwiches) {
        const value = sandwich.isEmpty
          ? undefined
          : sandwich.valueOver(shape.valueBelow(layer, attribute), undefined);
        Object.assign(layer, { [attribute]: value });
      }
    }
    return this.#origin + this.#steadyUntil;
  }

  #sample(time: number): void {
    const timeline = this.#timeline;
    for (const sample of timeline.sample(time)) {
      const { shape, channels = [] } = sample.node.userData ?? {};
      const sandwiches = shape && this.#contributions.get(shape)?.sandwiches;
      for (const { attribute, animation } of channels) {
        sandwiches?.get(attribute)?.add(animation, sample);
      }
    }
    for (const { sandwiches } of this.#contributions.values()) {
      for (const sandwich of sandwiches.values()) sandwich.commit();
    }
    this.#steadyUntil = timeline.isAnimating(time) ? time : timeline.nextChange(time);
  }

  #addLayers(node: TimeNode<Binding>): void {
    if (node instanceof TimeContainer) {
      for (const child of node.children) this.#addLayers(child as TimeNode<Binding>);
    }
    if (node.userData === undefined) return;
    const { shape, channels } = node.userData;
    const { sandwiches } = obtain(this.#contributions, shape, () => ({
      layer: shape.createAttributeLayer(),
      sandwiches: new Map(),
    }));
    for (const { attribute } of channels) obtain(sandwiches, attribute, () => new Sandwich());
  }

  /** Rounded to the timeline's microseconds, so that a finished step is never just short of its end. */
  #ownTime(time: number): number {
    return Math.max(0, Math.round((time - this.#origin) * 1e6) / 1e6);
  }
}
