/** https://www.w3.org/TR/SMIL3/smil-animation.html#animationNS-AnimationSandwichModel */

import type { AnimationFunction } from './function.js';
import type { Step } from './pacing.js';

/** Where an active or frozen animation is. A timeline's sample is one of these. */
export interface Moment {
  readonly state: 'active' | 'frozen';
  readonly begin: number;
  /** The animation's place in document order. */
  readonly order: number;
  readonly iteration: number;
  readonly progress: number;
}

interface Layer<Value, Context> {
  readonly animation: AnimationFunction<Value, Context>;
  readonly moment: Moment;
  readonly step: Step;
}

/** The animations of one attribute. For each frame, `add` those that apply, and then `commit`. */
export class Sandwich<Value, Context> {
  /** The weakest first. */
  #layers: Layer<Value, Context>[] = [];
  #next: Layer<Value, Context>[] = [];

  get isEmpty(): boolean {
    return this.#layers.length === 0;
  }

  add(animation: AnimationFunction<Value, Context>, moment: Moment): void {
    this.#next.push({ animation, moment, step: stepOf(animation, moment) });
  }

  /** Tells whether the result can differ from the last frame's, given the same base and context. */
  commit(): boolean {
    const before = this.#layers;
    const after = this.#next.sort(byPriority);
    this.#layers = after;
    this.#next = [];
    return before.length !== after.length || after.some((layer, at) => differ(layer, before[at]));
  }

  valueOver(base: Value, context: Context): Value {
    let value = base;
    for (const { animation, moment, step } of this.#layers) {
      value = animation.valueAt(step, moment.iteration, value, context);
    }
    return value;
  }
}

/** The factor that lowers a number by a step or two of single precision. */
const JUST_BELOW = 1 - 2 ** -23;

/** An animation that is cut short on a key time freezes with the value that it had until then. */
function stepOf<Value, Context>(
  animation: AnimationFunction<Value, Context>,
  { state, progress }: Moment,
): Step {
  if (state === 'active' || progress === 1) return animation.stepAt(progress);
  const step = animation.stepAt(progress * JUST_BELOW);
  return { ...step, share: Number(step.share.toFixed(6)) };
}

function byPriority(first: { moment: Moment }, second: { moment: Moment }): number {
  return first.moment.begin - second.moment.begin || first.moment.order - second.moment.order;
}

function differ<Value, Context>(a: Layer<Value, Context>, b: Layer<Value, Context>): boolean {
  return (
    a.animation !== b.animation ||
    a.moment.iteration !== b.moment.iteration ||
    a.step.from !== b.step.from ||
    a.step.to !== b.step.to ||
    a.step.share !== b.step.share
  );
}
