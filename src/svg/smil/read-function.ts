import {
  animationFunction,
  functionFault,
  setFunction,
  type AnimationFunction,
  type FunctionOptions,
} from '../../animation/function.js';
import { quote } from '../../core/diagnostics.js';
import { allOf, blankOf, type AnimatedType, type Key, type Surroundings } from './animated-type.js';
import type { AnimationElement } from './animation-element.js';
import { readPacing, rejectFor, splitList } from './read-pacing.js';

export type SmilFunction<Value> = AnimationFunction<Value, Surroundings>;

/** What is needed of a type to read an animation's values. */
export type Readable<Value> = Omit<AnimatedType<Value>, 'print'>;

type Options<Value> = FunctionOptions<Value, Surroundings>;
type Values<Value> = Pick<Options<Value>, 'values' | 'from' | 'to' | 'by' | 'isAdditive'>;

/** Undefined, with a diagnostic, if the animation is invalid. */
export function readFunction<Value>(
  element: AnimationElement,
  type: Readable<Value>,
  surroundings: Surroundings,
): SmilFunction<Value> | undefined {
  if (element.node.localName === 'set') {
    const to = readKey(element, 'to', element.get('to') ?? '', type);
    return to && setFunction(to);
  }
  const options = readOptions(element, type);
  return options && animationFunction(options, type, surroundings);
}

/**
 * What Chromium makes of an animation with invalid values. It adds nothing, but one that would have
 * replaced the animations under it still hides them.
 */
export function inertFunction<Value>(
  element: AnimationElement,
  base: Key<Value>,
): SmilFunction<Value> {
  const { isAdditive, isCumulative } = readAddition(element);
  const hasStart =
    element.node.localName !== 'set' &&
    (element.get('values') ?? element.get('from')) !== undefined;
  const idle = setFunction(base);
  if (hasStart && !isAdditive && !isCumulative) return idle;
  return { ...idle, valueAt: (_step, _iteration, underlying) => underlying };
}

export function readOptions<Value>(
  element: AnimationElement,
  type: Readable<Value>,
): Options<Value> | undefined {
  if (element.get('keyPoints') !== undefined && element.node.localName !== 'animateMotion') {
    return element.reject('keyPoints', 'only <animateMotion> can have keyPoints');
  }
  const values = readValues(element, type);
  if (values === undefined) return undefined;
  const options = { ...readPacing(element), ...readAddition(element), ...values };
  const fault = functionFault(options, type);
  return fault === undefined ? options : rejectFor(element, fault);
}

export function readAddition(element: AnimationElement): {
  isAdditive: boolean;
  isCumulative: boolean;
} {
  return {
    isAdditive: element.get('additive') === 'sum',
    isCumulative: element.get('accumulate') === 'sum',
  };
}

function readValues<Value>(
  element: AnimationElement,
  type: Readable<Value>,
): Values<Value> | undefined {
  const list = element.get('values');
  if (list !== undefined) {
    const items = splitList(list);
    if (items.includes('')) return element.reject('values', 'values: an item is empty');
    const values = allOf(items.map((item) => readKey(element, 'values', item, type)));
    return values && { values };
  }
  const endName = element.get('to') === undefined ? 'by' : 'to';
  const [fromText, endText] = [element.get('from'), element.get(endName)];
  if (endText === undefined) return {};
  const end = readKey(element, endName, endText, type);
  if (end === undefined) return undefined;
  if (fromText === undefined) {
    return endName === 'by' && type.blank
      ? { from: type.blank, by: end, isAdditive: true }
      : { [endName]: end };
  }
  const isBlank = fromText === '' && endName === 'to' && type.arithmetic !== undefined;
  const from = isBlank ? blankOf(type) : readKey(element, 'from', fromText, type);
  return from && { from, [endName]: end };
}

function readKey<Value>(
  element: AnimationElement,
  attribute: string,
  text: string,
  type: Readable<Value>,
): Key<Value> | undefined {
  return (
    type.parse(text) ??
    element.reject(attribute, `${attribute}: ${quote(text)} is not ${type.description}`)
  );
}
