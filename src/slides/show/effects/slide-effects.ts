import type { Reporter } from '../../../core/diagnostics.js';
import type { Limits } from '../../../core/limits.js';
import type { EffectCondition, EffectContainer, EffectNode } from '../script.js';
import type { SlideScene } from '../shapes/slide-scene.js';
import { NEXT, Sequence, type Trigger } from './sequence.js';
import { Step } from './step.js';
import { TimingTreeBuilder } from './timing-tree.js';

export interface EffectOptions {
  readonly report: Reporter;
  readonly limits?: Partial<Limits>;
}

/** The sequences of one slide. Times are those of the show. */
export class SlideEffects {
  readonly main: Sequence;
  readonly #others: readonly Sequence[];
  readonly #playing = new Set<Step>();

  constructor(root: EffectContainer | undefined, scene: SlideScene, options: EffectOptions) {
    const builder = new TimingTreeBuilder(scene, options.report);
    const sequenceOf = (node: EffectNode | undefined): Sequence => {
      const cues = stepsOf(node).map(([effect, triggers]) => {
        const tree = builder.build({ ...effect, begin: [delayOf(effect)] });
        return { step: new Step(tree, options.limits), triggers };
      });
      return new Sequence(cues, this.#playing);
    };
    const nodes = root === undefined ? [] : root.role === undefined ? root.children : [root];
    const main = nodes.find((node) => 'role' in node && node.role === 'main');
    this.main = sequenceOf(main);
    this.#others = nodes.filter((node) => node !== main).map(sequenceOf);
  }

  begin(time: number): void {
    for (const sequence of [this.main, ...this.#others]) sequence.begin(time);
  }

  /** Finishes what the main sequence is playing, or else plays its next step, if it has one. */
  next(time: number): boolean {
    const { main } = this;
    main.catchUp(time);
    if (main.isRunning(time)) main.finish(time);
    else if (main.isExhausted) return false;
    else main.advance(time);
    return true;
  }

  skipAll(time: number): void {
    while (this.next(time));
  }

  isTrigger(key: string): boolean {
    return [this.main, ...this.#others].some((sequence) => sequence.heeds(key));
  }

  click(key: string, time: number): void {
    for (const step of this.#playing) step.dispatchEvent('click', key, time);
    for (const sequence of [this.main, ...this.#others]) {
      sequence.catchUp(time);
      if (!sequence.heeds(key)) continue;
      if (sequence.isRunning(time)) sequence.finish(time);
      else sequence.advance(time);
    }
  }

  /** Brings the shapes' layers to a time, and gives the time when they change next. */
  apply(time: number): number {
    let next = Infinity;
    for (const sequence of [this.main, ...this.#others]) {
      sequence.catchUp(time);
      next = Math.min(next, sequence.nextStart);
    }
    for (const step of this.#playing) next = Math.min(next, step.apply(time));
    return next;
  }
}

/** In an interactive sequence, a step that only says that it waits has the sequence's trigger. */
function stepsOf(node: EffectNode | undefined): [EffectNode, Trigger[]][] {
  if (node === undefined) return [];
  const shared = clicksOf(node);
  if (!('role' in node) || node.role === undefined) return [[node, shared]];
  return node.children.map((step, index) => {
    const triggers: Trigger[] = clicksOf(step);
    const waits = step.begin?.some(isWait) ?? false;
    if (node.role === 'main')
      return [step, waits || triggers.length > 0 ? [NEXT, ...triggers] : []];
    return [step, waits || index === 0 ? [...triggers, ...shared] : triggers];
  });
}

function isWait(condition: EffectCondition): boolean {
  return typeof condition === 'object' ? condition.type === 'next' : condition === 'indefinite';
}

function clicksOf({ begin = [] }: EffectNode): string[] {
  return begin.flatMap((when) =>
    typeof when === 'object' && when.type === 'click' ? when.element : [],
  );
}

function delayOf({ begin = [] }: EffectNode): number {
  const [first = 0] = begin;
  return first === 'indefinite' ? 0 : typeof first === 'number' ? first : (first.offset ?? 0);
}
