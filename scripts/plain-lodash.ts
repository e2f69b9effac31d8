/**
 * Takes the place of lodash in the build of the grammars. Chevrotain gives it only arrays, plain objects
 * and callbacks, and all its other cases would add 30 kB to users' bundles. The build fails if a new
 * Chevrotain asks for a function that is not here.
 */

type Collection<Item> = readonly Item[] | Readonly<Record<string, Item>> | null | undefined;
type Visit<Item, Result = unknown> = (item: Item, key: number | string) => Result;

export const { assign } = Object;
export const { isArray } = Array;
export const isFunction = (value: unknown): boolean => typeof value === 'function';
export const isObject = (value: unknown): boolean => Object(value) === value;
export const isRegExp = (value: unknown): boolean => value instanceof RegExp;
export const isString = (value: unknown): boolean => typeof value === 'string';
export const isUndefined = (value: unknown): boolean => value === undefined;
export const isEmpty = (items: Collection<unknown>): boolean => values(items).length === 0;
export const noop = (): void => undefined;

export const keys = (object?: object): string[] => Object.keys(object ?? {});
export const has = (object: object | undefined, key: string): boolean =>
  Object.hasOwn(object ?? {}, key);
export const clone = (value: object): object => (isArray(value) ? value.slice() : { ...value });
export const defaults = (object: object | undefined, fallbacks: object): object => ({
  ...fallbacks,
  ...pickBy({ ...object }, (value) => value !== undefined),
});

export function values<Item>(items: Collection<Item>): Item[] {
  return Object.values(items ?? {});
}

export function pickBy<Item>(object: Collection<Item>, test: (item: Item) => boolean): object {
  return Object.fromEntries(Object.entries<Item>(object ?? {}).filter(([, item]) => test(item)));
}

/** As in lodash, a visit that gives `false` is the last. */
export function forEach<Item>(items: Collection<Item>, visit: Visit<Item>): void {
  const entries = isArray(items) ? (items as Item[]).entries() : Object.entries<Item>(items ?? {});
  for (const [key, item] of entries) if (visit(item, key) === false) return;
}

export function map<Item, Result>(items: Collection<Item>, change: Visit<Item, Result>): Result[] {
  const results: Result[] = [];
  forEach(items, (item, key) => results.push(change(item, key)));
  return results;
}

export function reduce<Item, Sum>(
  items: Collection<Item>,
  add: (sum: Sum, item: Item, key: number | string) => Sum,
  sum: Sum,
): Sum {
  forEach(items, (item, key) => void (sum = add(sum, item, key)));
  return sum;
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): object {
  const groups: Record<string, Item[] | undefined> = {};
  for (const item of items) (groups[keyOf(item)] ??= []).push(item);
  return groups;
}

export const flatMap = <Item>(items: Item[], change: Visit<Item>): unknown[] =>
  map(items, change).flat();
export const every = <Item>(items: Item[], test: Visit<Item>): boolean => values(items).every(test);
export const some = <Item>(items: Item[], test: Visit<Item>): boolean => values(items).some(test);
export const find = <Item>(items: Item[], test: Visit<Item>): unknown => values(items).find(test);
export const filter = <Item>(items: Item[], test: Visit<Item>): Item[] =>
  values(items).filter(test);
export const reject = <Item>(items: Item[], test: Visit<Item>): Item[] =>
  filter(items, (item, key) => !test(item, key));

export const includes = (items: unknown[], item: unknown): boolean => values(items).includes(item);
export const compact = (items: unknown[]): unknown[] => filter(items, Boolean);
export const difference = (items: unknown[], unwanted: unknown[]): unknown[] =>
  reject(items, (item) => unwanted.includes(item));
export const flatten = (items: unknown[]): unknown[] => values(items).flat();
export const uniq = (items: unknown[]): unknown[] => [...new Set(items)];
export const first = (items?: unknown[]): unknown => items?.at(0);
export const last = (items?: unknown[]): unknown => items?.at(-1);
export const drop = (items: unknown[] = [], count = 1): unknown[] => items.slice(count);
export const dropRight = (items: unknown[] = []): unknown[] => items.slice(0, -1);
export const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
