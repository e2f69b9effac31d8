import { watchMemory } from '../../core/memory.js';
import type { ComplexSelector, Compound } from '../selectors/compiled.js';
import type { StyleNode } from '../tree/style-node.js';
import { ancestorRequirementsOf, KeyMap, requirementsOf, type Requirement } from './keys.js';
import type { ActiveRule } from './rule-set.js';

/** One selector of a rule. */
export interface Entry {
  readonly rule: ActiveRule;
  readonly selector: ComplexSelector;
  /** Whether the selector asks for nothing but the names that it is filed under, as `#a .b` does. */
  readonly isCertain: boolean;
  /** For a scoped rule that has matched, the generations between its root and the element. */
  readonly proximity: number;
}

/** A key that some selector asks of an ancestor. */
export interface AncestorKey {
  /** How many entries are filed under it. */
  load: number;
}

/** The entries whose subjects need the same key. */
export class Bucket {
  load = 0;
  /** Those that need nothing of an ancestor. */
  plain: Entry[] = [];
  byAncestor: Map<AncestorKey, Entry[]> | null = null;
}

export const UNSCOPED = 2 ** 30;

/**
 * Files each selector under one thing that its subject must have and one that an ancestor must
 * have, so that an element meets few selectors that do not match it.
 */
export class RuleIndex {
  hasContainerRules = false;
  readonly #universal = new Bucket();
  readonly #buckets = new KeyMap(() => new Bucket());
  readonly #ancestorKeys = new KeyMap<AncestorKey>(() => ({ load: 0 }));

  constructor(rules: readonly ActiveRule[]) {
    for (const rule of rules) {
      for (const selector of rule.block.selectors.selectors) this.add(rule, selector);
    }
  }

  /** Writes the buckets that a node meets at the start of `found`, and gives their number. */
  collectBuckets(node: StyleNode, found: Bucket[]): number {
    found[0] = this.#universal;
    return this.#buckets.collect(node, found, this.#universal.load > 0 ? 1 : 0);
  }

  /** The keys that a node offers to its descendants. */
  ancestorKeysOf(node: StyleNode): AncestorKey[] {
    const keys: AncestorKey[] = [];
    this.#ancestorKeys.collect(node, keys, 0);
    return keys.filter((key) => key.load > 0);
  }

  add(rule: ActiveRule, selector: ComplexSelector): void {
    watchMemory();
    this.hasContainerRules ||= rule.containers !== null;
    const { subject } = selector;
    const isCertain = rule.scope === null && asksOnlyForKeys(subject);
    const entry: Entry = { rule, selector, isCertain, proximity: UNSCOPED };
    const buckets = leastLoaded(requirementsOf(subject), this.#buckets) ?? [this.#universal];
    const ancestorKeys = leastLoaded(ancestorRequirementsOf(subject), this.#ancestorKeys);
    for (const bucket of buckets) {
      bucket.load++;
      if (ancestorKeys === undefined) bucket.plain = append(bucket.plain, entry);
      for (const key of ancestorKeys ?? []) {
        key.load++;
        bucket.byAncestor ??= new Map();
        bucket.byAncestor.set(key, append(bucket.byAncestor.get(key), entry));
      }
    }
  }
}

function asksOnlyForKeys(subject: Compound): boolean {
  const { left, combinator } = subject;
  if (!isOneName(subject)) return false;
  return left === null || (combinator === 'descendant' && left.left === null && isOneName(left));
}

function isOneName({ id, classes, localName, namespaceURI, tests }: Compound): boolean {
  const names = classes.length + (id === null ? 0 : 1) + (localName === null ? 0 : 1);
  return names === 1 && namespaceURI === null && tests.length === 0;
}

/** Most lists stay at one entry, and pushing that would make room for seventeen. */
function append(entries: Entry[] | undefined, entry: Entry): Entry[] {
  if (entries === undefined || entries.length === 0) return [entry];
  entries.push(entry);
  return entries;
}

/** Far more elements share a tag than a class, so a tag counts as this many selectors. */
const TAG_LOAD = 1000;

/** Of several requirements, the one that fewest selectors share is probably the rarest. */
function leastLoaded<Item extends { readonly load: number }>(
  requirements: readonly Requirement[],
  map: KeyMap<Item>,
): Item[] | undefined {
  let best: Requirement | undefined;
  let least = Infinity;
  for (const requirement of requirements) {
    let load = 0;
    for (const key of requirement) load += map.at(key).load + (key.kind === 'tag' ? TAG_LOAD : 0);
    if (load < least) [best, least] = [requirement, load];
  }
  return best?.map((key) => map.at(key));
}
