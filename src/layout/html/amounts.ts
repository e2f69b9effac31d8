/** Arithmetic on lists of lengths. */

import type { Widths } from './frames.js';

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** At least 0. */
export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/** Where the two contradict each other, `min` wins. */
export function within(value: number, { min, max }: { min: number; max: number }): number {
  return Math.max(min, Math.min(value, max));
}

/** Of boxes one below the other, with `largest`, or side by side, with `sum`. */
export function combineWidths(all: readonly Widths[], combine: typeof sum): Widths {
  return {
    least: combine(all.map(({ least }) => least)),
    most: combine(all.map(({ most }) => most)),
  };
}

/** The length of things in a row, with a gap between each two. */
export function lengthWithGaps(sizes: readonly number[], gap: number): number {
  return sum(sizes) + gap * Math.max(0, sizes.length - 1);
}

/** Where each of some things in a row begins, and where one more would. */
export function startsOf(sizes: readonly number[], gap: number, first = 0): number[] {
  const starts = [first];
  for (const size of sizes) starts.push(starts[starts.length - 1] + size + gap);
  return starts;
}

/** Shares an amount out by weights, or evenly if they are all 0. */
export function shareOut(amount: number, weights: readonly number[]): number[] {
  const total = sum(weights);
  return weights.map((weight) => amount * (total > 0 ? weight / total : 1 / weights.length));
}
