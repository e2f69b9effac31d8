import type { KeyValue } from '../../animation/function.js';
import type { ValueKind } from '../../animation/value-kind.js';
import type { StyleData } from '../../cascade/computed/style-data.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { Color } from '../../values/color/color.js';

/** What relative values are measured against. */
export interface Surroundings {
  readonly node: StyleNode;
  /** The target's style, without its own animations. */
  readonly style: StyleData;
  readonly currentColor: Color;
}

export type Key<Value> = KeyValue<Value, Surroundings>;

/** A type of attribute or property, as SMIL reads and writes it. */
export interface AnimatedType<Value = unknown> extends ValueKind<Value> {
  /** Completes "it is not…" in a diagnostic. */
  readonly description: string;
  /** What Chromium puts for a value that is missing or unreadable, if that is not zero. */
  readonly blank?: Key<Value>;
  parse(text: string): Key<Value> | undefined;
  /** For a type whose base value has a wider syntax than an animation's values. */
  parseBase?(text: string): Key<Value> | undefined;
  /** Null leaves the target as it is without animation. */
  print(value: Value, surroundings: Surroundings): string | null;
}

/** A value that depends on nothing. */
export function fixed<Value>(value: Value | undefined): Key<Value> | undefined {
  return value === undefined ? undefined : () => value;
}

export function blankOf<Value>(type: Pick<AnimatedType<Value>, 'blank' | 'zero'>): Key<Value> {
  return type.blank ?? (() => type.zero);
}

/** All the items, unless one is missing. */
export function allOf<Item>(items: readonly (Item | undefined)[]): Item[] | undefined {
  const found = items.filter((item) => item !== undefined);
  return found.length === items.length ? found : undefined;
}

const LARGEST_SINGLE = 3.402823e38;

/** Browsers animate in single precision, so more digits would be noise. */
export function printSingle(value: number): string {
  const bounded = Math.max(-LARGEST_SINGLE, Math.min(value || 0, LARGEST_SINGLE));
  return String(Number(bounded.toPrecision(7)));
}

export function printSingles(values: readonly number[]): string {
  return values.map(printSingle).join(' ');
}
