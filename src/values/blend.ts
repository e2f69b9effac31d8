/** What interpolation and addition share: https://drafts.csswg.org/css-values-4/#combining-values */

import type { UseContext, ValueType } from './value-type.js';

/** How two values combine: the progress from one to the other, or their sum. */
export type Blend = number | 'add';

export type Blendable<Value> = Pick<ValueType<unknown, Value>, 'interpolate' | 'add'>;

/** Chromium's bound on a list that is repeated to fit another. */
const LONGEST_REPEATED_LIST = 1000;

/** Both stages of a type from one function. */
export function blendable<Value>(
  blend: (from: Value, to: Value, how: Blend, context: UseContext) => Value | undefined,
): Required<Blendable<Value>> {
  return {
    interpolate: blend,
    add: (base, value, context) => blend(base, value, 'add', context),
  };
}

export function blendAs<Value>(
  type: Blendable<Value>,
  from: Value,
  to: Value,
  how: Blend,
  context: UseContext,
): Value | undefined {
  return how === 'add' ? type.add?.(from, to, context) : type.interpolate?.(from, to, how, context);
}

export function blendNumbers(from: number, to: number, how: Blend): number {
  if (how === 'add') return from + to;
  return from === to ? from : from * (1 - how) + to * how;
}

/** Blends item by item. It fails if the lengths differ, or if any pair does. */
export function blendPairs<Item>(
  from: readonly Item[],
  to: readonly Item[],
  blend: (from: Item, to: Item, index: number) => Item | undefined,
): Item[] | undefined {
  if (from.length !== to.length) return undefined;
  const items = from.map((item, index) => blend(item, to[index], index));
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** Makes up a shorter list with the neutral counterparts of the other's last items. */
export function padList<Item>(
  list: readonly Item[],
  other: readonly Item[],
  neutral: (counterpart: Item) => Item,
): readonly Item[] {
  return list.length >= other.length ? list : [...list, ...other.slice(list.length).map(neutral)];
}

/** Repeats a list, which is not empty, up to the least multiple of both lengths. */
export function repeatList<Item>(list: readonly Item[], other: readonly Item[]): readonly Item[] {
  const most = Math.max(LONGEST_REPEATED_LIST, list.length, other.length);
  let length = list.length;
  while (length < most && length % other.length !== 0) length += list.length;
  return Array.from({ length: Math.min(length, most) }, (_, index) => list[index % list.length]);
}
