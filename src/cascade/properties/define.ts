/** The words that the entries of the property table are written in. */

import { repeatableListType, type PartType } from '../../values/list.js';
import type { ValueType } from '../../values/value-type.js';
import type { Longhand } from './property.js';

type Entry<Specified, Computed, Used> = Omit<Longhand<Specified, Computed, Used>, 'name' | 'id'>;

export function inherited<Specified, Computed, Used>(
  type: ValueType<Specified, Computed, Used>,
  initial: NoInfer<Computed>,
): Entry<Specified, Computed, Used> {
  return { type, inherited: true, initial };
}

/** A longhand that is not inherited. */
export function own<Specified, Computed, Used>(
  type: ValueType<Specified, Computed, Used>,
  initial: NoInfer<Computed>,
): Entry<Specified, Computed, Used> {
  return { type, inherited: false, initial };
}

/** A longhand that is not inherited, and has a value for each animation, mask or background. */
export function layered<Specified, Computed, Used>(
  layer: PartType<Specified, Computed, Used>,
  initial: NoInfer<Computed>,
): Entry<readonly Specified[], readonly Computed[], readonly Used[]> {
  return own(repeatableListType(layer), [initial]);
}

export type Longhands<Entries> = {
  readonly [Name in keyof Entries]: Entries[Name] extends Entry<infer S, infer C, infer U>
    ? Longhand<S, C, U>
    : never;
};

/** Gives each entry its name, and its place as an id. */
export function defineLonghands<Entries extends Record<string, Entry<unknown, unknown, unknown>>>(
  entries: Entries,
): Longhands<Entries> {
  const longhands = Object.entries(entries).map(([name, { type, inherited, initial }], id) => [
    name,
    { name, id, type, inherited, initial },
  ]);
  return Object.fromEntries(longhands) as Longhands<Entries>;
}
