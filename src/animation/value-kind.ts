/** How values of one type animate. */
export interface ValueKind<Value> {
  /** Where a by-animation starts. */
  readonly zero: Value;
  /** Left out for values that can only switch from one to the next, such as strings. */
  readonly arithmetic?: Arithmetic<Value>;
}

export interface Arithmetic<Value> {
  /** Two values that fail this switch halfway, and are added to nothing. */
  canInterpolate?(from: Value, to: Value): boolean;
  /** `share` runs from 0 to 1. */
  interpolate(from: Value, to: Value, share: number): Value;
  /** `value + addend * times` */
  add(value: Value, addend: Value, times: number): Value;
  /** Puts an additive animation's value on the underlying one, where that is not their sum. */
  stack?(underlying: Value, value: Value): Value;
  /** Puts any other animation's value there, where something of the underlying one remains. */
  replace?(underlying: Value, value: Value): Value;
  /** Without it, a paced animation gives each step the same time. */
  distance?(from: Value, to: Value): number;
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export const NUMBERS: Arithmetic<number> = {
  interpolate: mix,
  add: (value, addend, times) => value + addend * times,
  distance: (from, to) => Math.abs(to - from),
};

/**
 * Item by item, as in Chromium: an empty list stands for zeros, and the items of an underlying
 * list that is longer stay as they are.
 */
export function listArithmetic<Item>(
  zero: Item,
  items: Arithmetic<Item>,
): Arithmetic<readonly Item[]> {
  const replace = (underlying: readonly Item[], value: readonly Item[]): readonly Item[] =>
    underlying.length > value.length ? [...value, ...underlying.slice(value.length)] : value;
  const sum = (value: readonly Item[], addend: readonly Item[], times: number): readonly Item[] =>
    value.map((item, index) => items.add(item, addend[index] ?? zero, times));
  return {
    canInterpolate: (from, to) => from.length === 0 || from.length === to.length,
    interpolate: (from, to, share) =>
      to.map((item, index) => items.interpolate(from[index] ?? zero, item, share)),
    add: (value, addend, times) =>
      value.length === addend.length ? sum(value, addend, times) : value,
    stack: (underlying, value) => replace(underlying, sum(value, underlying, 1)),
    replace,
  };
}
