import { AnimationNode, TimeContainer, type TimeNode } from '../../../animation/timing/nodes.js';
import type { TimeCondition, TimingOptions } from '../../../animation/timing/options.js';
import { quote, type Reporter } from '../../../core/diagnostics.js';
import { SaccadeError } from '../../../core/errors.js';
import type {
  EffectAnimation,
  EffectCondition,
  EffectContainer,
  EffectNode,
  EffectTarget,
  EffectTime,
  EffectTiming,
} from '../script.js';
import type { SlideScene } from '../shapes/slide-scene.js';
import type { SlideShape } from '../shapes/slide-shape.js';
import type { TreeNode } from '../shapes/tree-nodes.js';
import { channelsOf, type Channel } from './channels.js';

/** What a leaf of the timing tree animates. */
export interface Binding {
  readonly shape: SlideShape;
  readonly channels: readonly Channel[];
}

/** The target of `next` events. That of a `click` is the key of an element. */
export const VIEWER = {};

const INSTANT = 0.001;
/** Each word or letter is a sprite, for which its whole line is laid out. */
const LONGEST_DIVIDED_TEXT = 2000;
/** Of the nodes that all the iterations of a slide make. */
const MOST_ITERATED = 20_000;

/** Builds the timing trees of one slide, and hides the shapes that have yet to enter. */
export class TimingTreeBuilder {
  /** The shapes whose visibility some effect has set so far. */
  readonly #cued = new Set<SlideShape>();
  #iterated = 0;

  constructor(
    private readonly scene: SlideScene,
    private readonly report: Reporter,
  ) {}

  build(effect: EffectNode, inherited?: SlideShape): TimeNode<Binding> {
    const shape = effect.target === undefined ? inherited : this.#find(effect.target);
    if (!('children' in effect)) return this.#animation(effect, shape);
    const children =
      effect.type === 'iterate'
        ? this.#iterate(effect, shape)
        : withVisibility(effect).map((child) => this.build(child, shape));
    const type = effect.type === 'seq' ? 'seq' : 'par';
    return this.#timed(effect, (options) => new TimeContainer(type, options, children));
  }

  #iterate(effect: EffectContainer, shape: SlideShape | undefined): TimeNode<Binding>[] {
    if (shape === undefined) return [];
    const { interval = 0, backwards = false } = effect;
    const children = withVisibility(effect).map((child) => withoutTarget(child));
    const play = (part: SlideShape, begin: number): TimeNode<Binding> =>
      this.build({ type: 'par', begin: [begin], children }, part);
    const units = this.#unitsOf(effect, shape);
    if (units === undefined) {
      const message =
        'an effect has too many letters, words or paragraphs, and plays on all at once';
      this.report({ code: 'approximated-effect', message });
      return [play(shape, 0)];
    }
    return [
      ...shape.getTreeNodes('background').map((node) => play(shape.createSubset(node), 0)),
      ...(backwards ? units.toReversed() : units).map((node, index) =>
        play(shape.createSubset(node), index * interval),
      ),
    ];
  }

  /** Undefined if there are too many to play one by one. */
  #unitsOf(effect: EffectContainer, shape: SlideShape): TreeNode[] | undefined {
    const { unit = 'paragraph' } = effect;
    if (this.#iterated > MOST_ITERATED) return undefined;
    const length = shape.elements.reduce((sum, { textContent }) => sum + textContent.length, 0);
    if (unit !== 'paragraph' && length > LONGEST_DIVIDED_TEXT) return undefined;
    const units = shape.getTreeNodes(unit);
    // The background is played too.
    this.#iterated += (units.length + 1) * sizeOf(effect);
    return this.#iterated > MOST_ITERATED ? undefined : units;
  }

  #animation(effect: EffectAnimation, target: SlideShape | undefined): TimeNode<Binding> {
    const userData = target && this.#attempt(() => this.#bind(effect, target));
    const isOpen = (effect.duration ?? effect.end) === undefined;
    const timing: EffectTiming = isOpen ? { fill: 'hold', ...effect, duration: INSTANT } : effect;
    return this.#timed(timing, (options) => new AnimationNode({ ...options, userData }));
  }

  #bind(effect: EffectAnimation, target: SlideShape): Binding {
    const attribute = 'attribute' in effect ? effect.attribute : undefined;
    const shape = (attribute === 'fontSize' ? partOf(target, 'text') : undefined) ?? target;
    shape.detach();
    if (attribute === 'visibility' && !this.#cued.has(shape)) {
      this.#cued.add(shape);
      if (entersBy(effect)) shape.setVisibility(false);
    }
    return { shape, channels: channelsOf(effect, shape.place) };
  }

  #find({ element, paragraph, part }: EffectTarget): SlideShape | undefined {
    const shape = this.scene.shapes.get(element);
    if (shape === undefined) {
      const message = `an effect is aimed at ${quote(element)}, which the slide does not show`;
      this.report({ code: 'missing-effect-target', message });
      return undefined;
    }
    if (paragraph === undefined) return part === undefined ? shape : partOf(shape, part);
    const node = shape.getTreeNodes('paragraph').find(({ index }) => index === paragraph);
    return node && shape.createSubset(node);
  }

  #timed(
    timing: EffectTiming,
    create: (options: TimingOptions<Binding>) => TimeNode<Binding>,
  ): TimeNode<Binding> {
    return (
      this.#attempt(() => create(optionsOf(timing))) ?? create({ duration: INSTANT, fill: 'hold' })
    );
  }

  #attempt<Result>(make: () => Result): Result | undefined {
    try {
      return make();
    } catch (error) {
      if (!(error instanceof SaccadeError)) throw error;
      this.report({
        code: 'invalid-effect',
        message: `part of an effect is left out: ${error.message}`,
      });
      return undefined;
    }
  }
}

function partOf(shape: SlideShape, part: 'background' | 'text'): SlideShape | undefined {
  const node = shape.getTreeNodes(part).at(0);
  return node && shape.createSubset(node);
}

function entersBy(effect: EffectAnimation): boolean {
  if (effect.type === 'set') return effect.to === 'visible';
  return effect.type === 'animate' && effect.values?.[0] === 'hidden';
}

function withoutTarget(effect: EffectNode): EffectNode {
  const children = 'children' in effect && { children: effect.children.map(withoutTarget) };
  return { ...effect, ...children, target: undefined };
}

function sizeOf(effect: EffectNode): number {
  return 'children' in effect ? effect.children.reduce((sum, child) => sum + sizeOf(child), 1) : 1;
}

function leavesOf(effect: EffectNode): EffectNode[] {
  return 'children' in effect ? effect.children.flatMap(leavesOf) : [effect];
}

/** Whatever else it does, an entrance shows its target first, and an exit hides it last. */
function withVisibility(effect: EffectContainer): readonly EffectNode[] {
  const { presetClass, children } = effect;
  if (presetClass !== 'entrance' && presetClass !== 'exit') return children;
  const leaves = leavesOf(effect);
  if (leaves.some((leaf) => 'attribute' in leaf && leaf.attribute === 'visibility'))
    return children;
  const { target } = [...children, ...leaves].find((node) => node.target) ?? {};
  const set = { type: 'set', attribute: 'visibility', target } as const;
  if (presetClass === 'entrance') return [{ ...set, to: 'visible' }, ...children];
  const rest: EffectNode = { type: 'par', fill: 'hold', children };
  return [{ type: 'seq', children: [rest, { ...set, to: 'hidden' }] }];
}

function optionsOf(timing: EffectTiming): TimingOptions<Binding> {
  const { id, fill, fillDefault, restart, acceleration, deceleration, autoReverse } = timing;
  return {
    ...{ id, fill, fillDefault, restart, acceleration, deceleration, autoReverse },
    begin: timing.begin?.map(conditionOf),
    end: timing.end?.map(conditionOf),
    duration: timing.duration,
    repeatCount: timing.repeatCount,
    repeatDuration: timing.repeatDuration,
  };
}

function conditionOf(condition: EffectCondition): TimeCondition {
  if (typeof condition !== 'object') return secondsOf(condition);
  const { type, offset } = condition;
  if (type === 'begin' || type === 'end') return { type, base: condition.node, offset };
  const target = type === 'click' ? condition.element : VIEWER;
  return { type: 'event', event: type, target, offset };
}

function secondsOf(time: EffectTime): number {
  return time === 'indefinite' ? Infinity : time;
}
