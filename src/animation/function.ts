/** https://www.w3.org/TR/SMIL3/smil-animation.html#animationNS-AnimFuncValues */

import {
  pacedTimes,
  pacingFault,
  shareOfWay,
  stepInList,
  type Fault,
  type Pacing,
  type Step,
} from './pacing.js';
import type { ValueKind } from './value-kind.js';

/** One of an animation's values. It may depend on its surroundings, as `2em` does. */
export type KeyValue<Value, Context> = (context: Context) => Value;

/** `values` counts before `to`, and `to` before `by`. */
export interface FunctionOptions<Value, Context> extends Pacing {
  readonly values?: readonly KeyValue<Value, Context>[];
  readonly from?: KeyValue<Value, Context>;
  readonly to?: KeyValue<Value, Context>;
  readonly by?: KeyValue<Value, Context>;
  readonly isAdditive?: boolean;
  readonly isCumulative?: boolean;
}

/** What an animation makes of its progress. Equal steps in equal iterations give equal values. */
export interface AnimationFunction<Value, Context> {
  stepAt(progress: number): Step;
  valueAt(step: Step, iteration: number, underlying: Value, context: Context): Value;
}

export function functionFault<Value, Context>(
  options: FunctionOptions<Value, Context>,
  kind: ValueKind<Value>,
): Fault | undefined {
  const { values, to, by } = options;
  if (values?.length === 0) return { attribute: 'values', reason: 'the list is empty' };
  if (values === undefined && to === undefined) {
    if (by === undefined) return { attribute: 'to', reason: 'one of values, to and by is needed' };
    if (kind.arithmetic === undefined) {
      return { attribute: 'by', reason: 'values of this type cannot be added' };
    }
  }
  return pacingFault(options, values?.length);
}

/** The options must have no fault. `context` is where a paced animation measures its distances. */
export function animationFunction<Value, Context>(
  options: FunctionOptions<Value, Context>,
  kind: ValueKind<Value>,
  context: Context,
): AnimationFunction<Value, Context> {
  const { values } = options;
  const { arithmetic } = kind;
  const { keys, isAdditive, isCumulative } = keysOf(options, kind);
  const pacing = effectivePacing(options, kind, context);
  return {
    stepAt(progress) {
      // Single precision, as in Chromium, puts a moment such as 0.3 s of 3 s on its key time.
      const rounded = Math.fround(progress);
      if (values !== undefined) return stepInList(pacing, values.length, rounded);
      const share = shareOfWay(pacing, rounded);
      if (pacing.calcMode === 'discrete') return { from: 0, to: 1, share: share < 0.5 ? 0 : 1 };
      return { from: 0, to: 1, share: arithmetic ? share : Number(share > 0.5) };
    },
    valueAt(step, iteration, underlying, context) {
      const key = (index: number): Value => {
        const value = keys[index];
        return value === undefined ? underlying : value(context);
      };
      if (arithmetic === undefined) return key(step.share === 1 ? step.to : step.from);
      const [from, to] = [key(step.from), key(step.to)];
      if (arithmetic.canInterpolate?.(from, to) === false) return step.share < 0.5 ? from : to;
      let value = arithmetic.interpolate(from, to, step.share);
      if (isCumulative && iteration > 0) {
        value = arithmetic.add(value, key(keys.length - 1), iteration);
      }
      if (!isAdditive) return arithmetic.replace?.(underlying, value) ?? value;
      return arithmetic.stack?.(underlying, value) ?? arithmetic.add(value, underlying, 1);
    },
  };
}

/** Gives one value all the time. */
export function setFunction<Value, Context>(
  to: KeyValue<Value, Context>,
): AnimationFunction<Value, Context> {
  const step = { from: 0, to: 0, share: 1 };
  return { stepAt: () => step, valueAt: (_step, _iteration, _underlying, context) => to(context) };
}

interface Keys<Value, Context> {
  /** `undefined` stands for the underlying value. */
  readonly keys: readonly (KeyValue<Value, Context> | undefined)[];
  readonly isAdditive: boolean;
  readonly isCumulative: boolean;
}

function keysOf<Value, Context>(
  options: FunctionOptions<Value, Context>,
  { zero, arithmetic }: ValueKind<Value>,
): Keys<Value, Context> {
  const { values, from, to, by, isAdditive = false, isCumulative = false } = options;
  if (values !== undefined) return { keys: values, isAdditive, isCumulative };
  if (to === undefined && by !== undefined && arithmetic !== undefined) {
    if (from === undefined) return { keys: [() => zero, by], isAdditive: true, isCumulative };
    const end = (context: Context): Value => arithmetic.add(by(context), from(context), 1);
    return { keys: [from, end], isAdditive, isCumulative };
  }
  if (from !== undefined) return { keys: [from, to], isAdditive, isCumulative };
  return { keys: [undefined, to], isAdditive: false, isCumulative: false };
}

function effectivePacing<Value, Context>(
  options: FunctionOptions<Value, Context>,
  { arithmetic }: ValueKind<Value>,
  context: Context,
): Pacing {
  const { values, to, calcMode } = options;
  const isByAnimation = values === undefined && to === undefined;
  const ignoresKeyTimes = calcMode === 'paced' || (calcMode === 'discrete' && isByAnimation);
  const pacing: Pacing = ignoresKeyTimes ? { calcMode } : options;
  if (values === undefined) return pacing;
  if (arithmetic === undefined) return { ...pacing, calcMode: 'discrete' };
  if (calcMode !== 'paced') return pacing;
  const points = values.map((value) => value(context));
  const distances = points.slice(1).map((to, index) => arithmetic.distance?.(points[index], to));
  return { calcMode, keyTimes: pacedTimes(distances.map((distance) => distance ?? 0)) };
}
