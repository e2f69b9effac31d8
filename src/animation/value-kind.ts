/** How values of one type animate. */
export interface ValueKind<Value> {
  /** Where a by-animation starts. */
  readonly zero: Value;
  /** Left out for values that can only switch from one to the next, such as strings. */
  readonly arithmetic?: Arithmetic<Value>;
}

export interface Arithmetic<Value> {
  /** `share` runs from 0 to 1. */
  interpolate(from: Value, to: Value, share: number): Value;
  /** `value + addend * times` */
  add(value: Value, addend: Value, times: number): Value;
  /** Puts an additive animation's value on the underlying one, where that is not their sum. */
  stack?(underlying: Value, value: Value): Value;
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

/** Item by item. An empty list stands for zeros, and lists of unequal length switch halfway. */
export function listArithmetic<Item>(
  zero: Item,
  items: Arithmetic<Item>,
): Arithmetic<readonly Item[]> {
  return {
    interpolate(from, to, share) {
      if (from.length > 0 && from.length !== to.length) return share < 0.5 ? from : to;
      return to.map((item, index) => items.interpolate(from[index] ?? zero, item, share));
    },
    add: (value, addend, times) =>
      value.map((item, index) => items.add(item, addend[index] ?? zero, times)),
  };
}
