/** Turns an effect into an animation function for each attribute that it changes. */

import {
  animationFunction,
  functionFault,
  setFunction,
  type AnimationFunction,
  type FunctionOptions,
} from '../../../animation/function.js';
import { NUMBERS, type ValueKind } from '../../../animation/value-kind.js';
import { quote } from '../../../core/diagnostics.js';
import { SaccadeError } from '../../../core/errors.js';
import { PathMeasure } from '../../../geometry/path-measure.js';
import { parsePath } from '../../../geometry/path.js';
import type { EffectAnimation, EffectAttribute, EffectValues, TransformEffect } from '../script.js';
import type { AttributeLayer, AttributeValue } from '../shapes/attributes.js';
import { colorKind, type ColorKind } from './colors.js';
import { evaluate, type Variables } from './formula.js';

export type EffectFunction = AnimationFunction<AttributeValue, undefined>;

export interface Channel {
  readonly attribute: keyof AttributeLayer;
  readonly animation: EffectFunction;
}

const NUMBER_KIND: ValueKind<number> = { zero: 0, arithmetic: NUMBERS };
const WORD_KIND: ValueKind<string> = { zero: '' };
const NUMERIC = ['x', 'y', 'width', 'height', 'rotate', 'skewX', 'skewY', 'opacity', 'fontSize'];

/** @throws SaccadeError if a value cannot be read. */
export function channelsOf(effect: EffectAnimation, place: Variables): Channel[] {
  switch (effect.type) {
    case 'set':
      return [channel(effect.attribute, { values: [effect.to] }, place)];
    case 'animate':
    case 'color':
      return [channel(effect.attribute, effect, place)];
    case 'transform':
      return transformChannels(effect, place);
    case 'motion':
      return motionChannels(effect.path, place);
    case 'filter': {
      const { transition: style, mode } = effect;
      const animation = ofProgress((share) => ({
        style,
        progress: mode === 'out' ? 1 - share : share,
      }));
      return [{ attribute: 'transition', animation }];
    }
    default:
      return [];
  }
}

function channel(attribute: EffectAttribute, effect: EffectValues, place: Variables): Channel {
  if (NUMERIC.includes(attribute)) {
    const read = (text: string): number => readNumber(text.replace(/pt$/, ''), place);
    return { attribute, animation: numberFunction(effect, read, place) };
  }
  const animation = attribute.endsWith('Color')
    ? colorFunction(effect, colorKind(effect))
    : functionOf(effect, WORD_KIND, (text) => text);
  return { attribute, animation };
}

function numberFunction(
  effect: EffectValues,
  read: (text: string) => number,
  place: Variables,
): EffectFunction {
  const { formula } = effect;
  const plain = functionOf(effect, NUMBER_KIND, read);
  if (formula === undefined) return plain;
  return {
    ...plain,
    valueAt(step, iteration, underlying) {
      const $ = plain.valueAt(step, iteration, Number(underlying), undefined);
      const value = evaluate(formula, { ...place, $ });
      return Number.isFinite(value) ? value : underlying;
    },
  };
}

function colorFunction(effect: EffectValues, kind: ColorKind): EffectFunction {
  const plain = functionOf(effect, kind, (text) => kind.read(text));
  return {
    ...plain,
    valueAt: (step, iteration, underlying) =>
      kind.print(plain.valueAt(step, iteration, kind.read(underlying as string), undefined)),
  };
}

function transformChannels(effect: TransformEffect, place: Variables): Channel[] {
  const { transform } = effect;
  if (transform !== 'scale' && transform !== 'translate') {
    return [channel(transform, effect, place)];
  }
  const attributes = transform === 'scale' ? (['width', 'height'] as const) : (['x', 'y'] as const);
  return attributes.map((attribute, axis) => {
    const unit = transform === 'scale' ? place[attribute] : 1;
    const read = (pair: string): number => {
      const halves = pair.split(',');
      return unit * readNumber(halves.at(axis) ?? halves[0], place);
    };
    return { attribute, animation: numberFunction(effect, read, place) };
  });
}

function motionChannels(path: string, place: Variables): Channel[] {
  const measure = new PathMeasure(parsePath(path).segments);
  return (['x', 'y'] as const).map((attribute) => ({
    attribute,
    animation: ofProgress(
      (share) => place[attribute] + measure.poseAt(share * measure.length)[attribute],
    ),
  }));
}

function ofProgress(valueAt: (share: number) => AttributeValue): EffectFunction {
  return { stepAt: (share) => ({ from: 0, to: 1, share }), valueAt: ({ share }) => valueAt(share) };
}

function functionOf<Value>(
  effect: EffectValues,
  kind: ValueKind<Value>,
  read: (text: string) => Value,
): AnimationFunction<Value, undefined> {
  const key = (text: string): (() => Value) => {
    const value = read(text);
    return () => value;
  };
  const [from, to, by] = [effect.from, effect.to, effect.by].map((text) =>
    text === undefined ? undefined : key(text),
  );
  const values = effect.values?.map(key);
  if (values?.length === 1) return setFunction(values[0]);
  const { calcMode = 'linear', keyTimes, keySplines } = effect;
  const options: FunctionOptions<Value, undefined> = {
    ...{ values, from, to, by, calcMode, keyTimes, keySplines },
    isAdditive: effect.additive,
    isCumulative: effect.accumulate,
  };
  // Decks are lax about key times, and an even pace is better than no effect.
  const paced = functionFault(options, kind)
    ? { ...options, calcMode: 'linear' as const, keyTimes: undefined }
    : options;
  const fault = functionFault(paced, kind);
  if (fault === undefined) return animationFunction(paced, kind, undefined);
  throw new SaccadeError('invalid-effect', `${fault.attribute}: ${fault.reason}`);
}

function readNumber(text: string, place: Variables): number {
  const value = evaluate(text, place);
  if (Number.isFinite(value)) return value;
  throw new SaccadeError('invalid-effect', `${quote(text)} is neither a number nor a formula`);
}
