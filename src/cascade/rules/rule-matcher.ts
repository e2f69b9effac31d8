import type { Budget } from '../../core/budget.js';
import { sortShort } from '../../core/sort.js';
import type { StyleData } from '../computed/style-data.js';
import { ContainerMatcher } from '../conditions/container-match.js';
import { MatchContext } from '../selectors/match-context.js';
import { matchesComplex } from '../selectors/match.js';
import type { StyleNode } from '../tree/style-node.js';
import type { AncestorKey, Bucket, Entry, RuleIndex } from './rule-index.js';
import { activations, type Scope } from './scope.js';

/** The distinct keys of a node and its ancestors, as a list that shares its tail with theirs. */
interface KeyList {
  readonly key: AncestorKey;
  readonly rest: KeyList | null;
  readonly length: number;
}

/** A rule that matches is also sorted, and its declarations are. */
const STEPS_OF_A_MATCH = 2;

/** Finds the rules that match nodes, during one pass over a tree that does not change meanwhile. */
export class RuleMatcher {
  readonly #context: MatchContext;
  readonly #keyLists = new Map<StyleNode, KeyList | null>();
  readonly #styleOf: ((node: StyleNode) => StyleData) | undefined;
  /** These two are filled anew for each node. */
  readonly #buckets: Bucket[] = [];
  readonly #matched: Entry[] = [];
  #count = 0;
  #containers: ContainerMatcher | undefined;
  #lastParent: StyleNode | null = null;
  #lastKeys: KeyList | null = null;

  /** `styleOf` gives the styles that containers answer with, if those are not their own. */
  constructor(
    private readonly index: RuleIndex,
    budget: Budget,
    styleOf?: (node: StyleNode) => StyleData,
  ) {
    this.#styleOf = styleOf;
    this.#context = new MatchContext(budget);
  }

  /**
   * The entries that match, the weakest first. A rule comes once for each selector that does.
   * Containers are looked for from `nearest` up, which for a pseudo-element is the node itself.
   */
  match(node: StyleNode, nearest = node.styleParent): Entry[] {
    this.#count = 0;
    const buckets = this.#buckets;
    const count = this.index.collectBuckets(node, buckets);
    for (let each = 0; each < count; each++) {
      const { plain, byAncestor } = buckets[each];
      if (plain.length > 0) this.#tryEach(plain, node, true);
      if (byAncestor === null) continue;
      const keys = this.#keysAbove(node);
      if (keys !== null && keys.length > 4 * byAncestor.size) {
        for (const entries of byAncestor.values()) this.#tryEach(entries, node, false);
        continue;
      }
      for (let link = keys; link !== null; link = link.rest) {
        const entries = byAncestor.get(link.key);
        if (entries !== undefined) this.#tryEach(entries, node, true);
      }
    }
    const matched = this.#matched.slice(0, this.#count);
    this.#context.budget.spend(STEPS_OF_A_MATCH * matched.length);
    const held = this.index.hasContainerRules ? this.#heldInside(nearest, matched) : matched;
    return sortShort(held, compareEntries);
  }

  #heldInside(nearest: StyleNode | null, entries: readonly Entry[]): Entry[] {
    return entries.filter((entry) => this.#containersHold(entry, nearest));
  }

  #containersHold({ rule }: Entry, nearest: StyleNode | null): boolean {
    const matcher = (this.#containers ??= new ContainerMatcher(
      this.#context.budget,
      this.#styleOf,
    ));
    for (let link = rule.containers; link !== null; link = link.outer) {
      if (!matcher.holdsInside(nearest, link.questions)) return false;
    }
    return true;
  }

  /** `hasKeys` says that the node and its ancestors have what the entries are filed under. */
  #tryEach(entries: readonly Entry[], node: StyleNode, hasKeys: boolean): void {
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index];
      if (hasKeys && entry.isCertain) this.#matched[this.#count++] = entry;
      else if (entry.rule.scope !== null) this.#tryInScope(entry, entry.rule.scope, node);
      else if (matchesComplex(entry.selector.subject, node, this.#context))
        this.#matched[this.#count++] = entry;
    }
  }

  #tryInScope(entry: Entry, scope: Scope, node: StyleNode): void {
    const root = activations(scope, node, this.#context).find((context) =>
      matchesComplex(entry.selector.subject, node, context),
    )?.scopingRoot;
    if (root) this.#matched[this.#count++] = { ...entry, proximity: node.depth - root.depth };
  }

  #keysAbove({ parent }: StyleNode): KeyList | null {
    if (parent !== this.#lastParent) {
      this.#lastParent = parent;
      this.#lastKeys = this.#keysFrom(parent);
    }
    return this.#lastKeys;
  }

  #keysFrom(node: StyleNode | null): KeyList | null {
    const unknown: StyleNode[] = [];
    let known = node;
    for (; known !== null && !this.#keyLists.has(known); known = known.parent) unknown.push(known);
    let list = (known && this.#keyLists.get(known)) ?? null;
    for (const ancestor of unknown.reverse()) {
      for (const key of this.index.ancestorKeysOf(ancestor)) list = withKey(list, key);
      this.#keyLists.set(ancestor, list);
    }
    return list;
  }
}

function withKey(list: KeyList | null, key: AncestorKey): KeyList | null {
  for (let link = list; link !== null; link = link.rest) if (link.key === key) return list;
  return { key, rest: list, length: (list?.length ?? 0) + 1 };
}

/** https://drafts.csswg.org/css-cascade-6/#cascade-sort, for normal declarations. */
function compareEntries(a: Entry, b: Entry): number {
  return (
    a.rule.level.rank - b.rule.level.rank ||
    a.selector.specificity - b.selector.specificity ||
    b.proximity - a.proximity ||
    a.rule.order - b.rule.order
  );
}
