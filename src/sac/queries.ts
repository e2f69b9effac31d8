import type { LexicalUnit } from './lexical-unit.js';
import type { SelectorList } from './selectors.js';

/** Every node of a condition keeps the source text that it was parsed from. */
interface Node<Type extends string> {
  readonly type: Type;
  readonly text: string;
}

export interface Junction<Test> extends Node<'and' | 'or'> {
  readonly conditions: readonly ConditionTree<Test>[];
}

export interface Negation<Test> extends Node<'not'> {
  readonly condition: ConditionTree<Test>;
}

/** Parentheses or a function that the grammar leaves room for but gives no meaning. */
export type UnknownTest = Node<'unknown'>;

export type ConditionTree<Test> = Junction<Test> | Negation<Test> | UnknownTest | Test;

/** `(name)` or `(name: value)`. The name is in lower case and keeps any `min-` or `max-`. */
export interface FeatureTest extends Node<'feature'> {
  readonly name: string;
  readonly value: LexicalUnit | null;
}

/** Reads with the feature on the left: `(1px < width)` has the operator `>`. */
export interface Comparison {
  readonly operator: '<' | '<=' | '=' | '>=' | '>';
  readonly value: LexicalUnit;
}

/** `(width > 1px)` or `(1px < width <= 2px)`. */
export interface RangeTest extends Node<'range'> {
  readonly name: string;
  readonly comparisons: readonly Comparison[];
}

/** `(name: value)` in `@supports`. The name is in lower case unless it is a custom property's. */
export interface DeclarationTest extends Node<'declaration'> {
  readonly name: string;
  readonly value: LexicalUnit;
  readonly valueText: string;
}

/** `selector()` around one well-formed selector. Here `:is()` and `:where()` forgive nothing. */
export interface SelectorTest extends Node<'selector'> {
  readonly selectors: SelectorList;
}

/** Any other function, such as `font-format()` or `style()`. The name is in lower case. */
export interface FunctionTest extends Node<'function'> {
  readonly name: string;
  readonly parameters: LexicalUnit | null;
}

export type MediaCondition = ConditionTree<FeatureTest | RangeTest>;
export type SupportsCondition = ConditionTree<DeclarationTest | SelectorTest | FunctionTest>;
export type ContainerCondition = ConditionTree<FeatureTest | RangeTest | FunctionTest>;

/** A query that is not well formed is `not all`. */
export interface MediaQuery {
  readonly modifier: 'not' | 'only' | null;
  /** In lower case; `all` if none was written. */
  readonly type: string;
  readonly condition: MediaCondition | null;
  readonly text: string;
}

export interface ContainerQuery {
  readonly name: string | null;
  readonly condition: ContainerCondition | null;
  readonly text: string;
}

/** The media that a rule is for. It is never empty: where none are written it holds `all`. */
export class SACMediaList implements Iterable<string> {
  /** @internal */
  constructor(readonly queries: readonly MediaQuery[]) {}

  getLength(): number {
    return this.queries.length;
  }

  item(index: number): string | null {
    return this.queries[index]?.text ?? null;
  }

  [Symbol.iterator](): Iterator<string> {
    return this.queries.map((query) => query.text)[Symbol.iterator]();
  }

  toString(): string {
    return [...this].join(', ');
  }
}
