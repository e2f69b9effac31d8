import type { Selector } from '../../sac/selectors.js';
import type { StyleNode } from '../tree/style-node.js';
import type { MatchContext } from './match-context.js';

export type Combinator = 'child' | 'descendant' | 'next-sibling' | 'later-sibling';

/** The conditions on one element, linked leftwards because that is the order of matching. */
export interface Compound {
  /** Null for any. */
  localName: string | null;
  /** Null for any, empty for none. */
  namespaceURI: string | null;
  id: string | null;
  classes: string[];
  tests: Test[];
  /** How the element is related to the one that `left` describes. */
  combinator: Combinator;
  left: Compound | null;
}

/** Any condition but a name, id or class. */
export interface Test {
  readonly matches: (node: StyleNode, context: MatchContext) => boolean;
  /** What the answer depends on, beside the shape of the tree. */
  readonly input: TestInput | null;
}

export type TestInput =
  /** With `value`, only an element that has just that value can match. */
  | { readonly kind: 'attribute'; readonly name: string; readonly value?: string }
  | { readonly kind: 'inherited-attribute'; readonly name: string }
  | { readonly kind: 'state'; readonly name: string }
  | { readonly kind: 'position'; readonly position: number }
  | { readonly kind: 'is' | 'not' | 'nth-of' | 'has'; readonly group: SelectorGroup };

export interface ComplexSelector {
  readonly subject: Compound;
  readonly specificity: number;
  readonly source: Selector | string;
}

export interface SelectorGroup {
  readonly selectors: readonly ComplexSelector[];
  /** The highest of its selectors'. */
  readonly specificity: number;
  /** Whether any of its selectors holds another group. */
  readonly isNested: boolean;
  /** The most searches through ancestors or siblings that can be under way at once in a match. */
  readonly searchDepth: number;
}

/** Specificity is one number of three digits in this base, each of which saturates. */
const BASE = 1024;

export const Specificity = { ID: BASE * BASE, CLASS: BASE, TYPE: 1 } as const;

export function splitSpecificity(specificity: number): [number, number, number] {
  return [specificity >> 20, (specificity >> 10) % BASE, specificity % BASE];
}

export function addSpecificity(first: number, second: number): number {
  const digit = (shift: number): number =>
    Math.min(((first >> shift) % BASE) + ((second >> shift) % BASE), BASE - 1) << shift;
  return digit(20) + digit(10) + digit(0);
}

export function isSiblingCombinator(combinator: Combinator): boolean {
  return combinator === 'next-sibling' || combinator === 'later-sibling';
}
