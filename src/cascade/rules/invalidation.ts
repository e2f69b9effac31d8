import { obtain } from '../../core/maps.js';
import {
  isSiblingCombinator,
  type Combinator,
  type Compound,
  type SelectorGroup,
  type TestInput,
} from '../selectors/compiled.js';
import { walk, type StyleNode } from '../tree/style-node.js';
import type { ActiveRule } from './rule-set.js';
import type { Scope } from './scope.js';

/** Something about an element that can change, written as in a selector: `#a .b [c] :d`. */
export type Feature = string;

export const features = {
  id: (name: string): Feature => `#${name}`,
  class: (name: string): Feature => `.${name}`,
  attribute: (name: string): Feature => `[${name}]`,
  state: (name: string): Feature => `:${name}`,
};

/** Flags for the elements, beside itself, whose matches a change to one element can alter. */
type Reach = number;

const SELF = 0;
const NEXT_SIBLING = 1;
const LATER_SIBLINGS = 2;
const EARLIER_SIBLINGS = 4;
/** The descendants of all the above. */
const DESCENDANTS = 8;
/** The ancestors that are anchors of `:has()`, and what those reach. */
const ANCHORS = 16;
/** The same for the earlier siblings of the element and of its ancestors. */
const SIBLING_ANCHORS = 32;
const EVERYTHING = 64;
/** The nodes of instances below it. */
const INHERITED = 128;

type Mark<E> = (node: StyleNode<E>) => void;

/** Knows, from the selectors alone, which elements must be matched again after a change. */
export class InvalidationMap {
  readonly #reaches = new Map<Feature, Reach>();
  readonly #anchors = new Map<Compound, Reach>();
  /** Each group is visited once for each reach, however many rules are nested in it. */
  readonly #visited = new Map<SelectorGroup, Set<Reach>>();

  constructor(rules: readonly ActiveRule[]) {
    for (const { block, scope } of rules) {
      this.#addGroup(block.selectors, SELF);
      this.#addScope(scope);
    }
  }

  /** Whether any selector asks about a feature. */
  heeds(feature: Feature): boolean {
    return this.#reaches.has(feature);
  }

  /** Calls `mark` with every node that may match other rules now. */
  invalidate<E>(node: StyleNode<E>, changed: readonly Feature[], mark: Mark<E>): void {
    const reach = changed.reduce(
      (all, feature) => all | (this.#reaches.get(feature) ?? SELF),
      SELF,
    );
    if (reach & EVERYTHING) return walkWithInstances(rootOf(node), mark);
    const reached = new Map([[node, reach]]);
    if (reach & ANCHORS) this.#findAnchors(node, reach, reached);
    markReached(reached, mark);
    // Instances take their language from their hosts.
    if (reach & INHERITED) walkWithInstances(node, mark);
  }

  #findAnchors<E>(start: StyleNode<E>, reach: Reach, reached: Map<StyleNode<E>, Reach>): void {
    for (let node: StyleNode<E> | null = start; node !== null; node = node.parent) {
      const siblings = reach & SIBLING_ANCHORS ? (node.parent?.children ?? []) : [];
      for (const candidate of [...siblings.slice(0, node.index), node]) {
        for (const [{ localName, id, classes }, anchorReach] of this.#anchors) {
          if (localName !== null && localName !== candidate.localName) continue;
          if (id !== null && id !== candidate.id) continue;
          if (!classes.every((name) => candidate.classes.includes(name))) continue;
          reached.set(candidate, (reached.get(candidate) ?? SELF) | anchorReach);
        }
      }
    }
  }

  #addScope(innermost: Scope | null): void {
    for (let scope = innermost; scope !== null; scope = scope.outer) {
      const { root, limit } = scope.rule;
      if (root !== null) this.#addGroup(root, DESCENDANTS);
      if (limit !== null) this.#addGroup(limit, DESCENDANTS);
    }
  }

  #addGroup(group: SelectorGroup, outer: Reach): void {
    const visited = obtain(this.#visited, group, () => new Set());
    if (visited.has(outer)) return;
    visited.add(outer);
    for (const { subject } of group.selectors) {
      let reach = outer;
      for (let compound: Compound | null = subject; compound !== null; compound = compound.left) {
        this.#addCompound(compound, reach);
        reach = across(compound.combinator, reach);
      }
    }
  }

  #addRelativeGroup(group: SelectorGroup): void {
    for (const { subject } of group.selectors) {
      const compounds: Compound[] = [];
      for (let compound = subject; compound.left !== null; compound = compound.left) {
        compounds.push(compound);
      }
      const looksSideways = compounds.some(({ combinator }) => isSiblingCombinator(combinator));
      const reach = ANCHORS | (looksSideways ? SIBLING_ANCHORS : 0);
      for (const compound of compounds) this.#addCompound(compound, reach);
    }
  }

  #addCompound(compound: Compound, reach: Reach): void {
    if (compound.id !== null) this.#addFeature(features.id(compound.id), reach);
    for (const name of compound.classes) this.#addFeature(features.class(name), reach);
    for (const { input } of compound.tests) if (input) this.#addInput(input, compound, reach);
  }

  #addInput(input: TestInput, compound: Compound, reach: Reach): void {
    switch (input.kind) {
      case 'attribute':
      case 'state':
        return this.#addFeature(features[input.kind](input.name), reach);
      case 'inherited-attribute':
        return this.#addFeature(
          features.attribute(input.name),
          widen(reach, DESCENDANTS) | INHERITED,
        );
      case 'is':
      case 'not':
        return this.#addGroup(input.group, reach);
      case 'nth-of':
        return this.#addGroup(input.group, widen(reach, EARLIER_SIBLINGS | LATER_SIBLINGS));
      case 'has':
        if (reach & ANCHORS) return this.#addGroup(input.group, EVERYTHING);
        this.#anchors.set(compound, (this.#anchors.get(compound) ?? SELF) | reach);
        return this.#addRelativeGroup(input.group);
      case 'position':
    }
  }

  #addFeature(feature: Feature, reach: Reach): void {
    this.#reaches.set(feature, (this.#reaches.get(feature) ?? SELF) | reach);
  }
}

function walkWithInstances<E>(root: StyleNode<E>, mark: Mark<E>): void {
  const roots = [root];
  for (const each of roots) {
    walk(each, (node) => {
      mark(node);
      if (node.instance !== null) roots.push(node.instance);
    });
  }
}

function rootOf<E>(start: StyleNode<E>): StyleNode<E> {
  let node = start;
  while (node.parent !== null) node = node.parent;
  return node;
}

function across(combinator: Combinator, reach: Reach): Reach {
  if (!isSiblingCombinator(combinator)) return widen(reach, DESCENDANTS);
  const isOneStep = combinator === 'next-sibling' && !(reach & NEXT_SIBLING);
  return widen(reach, isOneStep ? NEXT_SIBLING : LATER_SIBLINGS);
}

/** Inside `:has()`, a condition that looks away from its own element can reach any anchor. */
function widen(reach: Reach, more: Reach): Reach {
  return reach & ANCHORS ? EVERYTHING : reach | more;
}

/** Marks what each node reaches, taking each list of siblings once however many reach into it. */
function markReached<E>(reached: Map<StyleNode<E>, Reach>, mark: Mark<E>): void {
  const spans = new Map<readonly StyleNode<E>[], { start: number; end: number; deep: boolean }>();
  for (const [node, reach] of reached) {
    const siblings = node.parent?.children ?? [node];
    const start = reach & EARLIER_SIBLINGS ? 0 : node.index;
    const end = reach & LATER_SIBLINGS ? Infinity : node.index + (reach & NEXT_SIBLING ? 2 : 1);
    const span = obtain(spans, siblings, () => ({ start, end, deep: false }));
    span.start = Math.min(span.start, start);
    span.end = Math.max(span.end, end);
    span.deep ||= (reach & DESCENDANTS) !== 0;
  }
  for (const [siblings, { start, end, deep }] of spans) {
    for (const node of siblings.slice(start, end)) {
      if (deep) walk(node, mark);
      else mark(node);
    }
  }
}
