import {
  type AttributeTokens,
  type SelectorBuilder,
  SelectorGrammar,
} from '../../grammar/selectors.js';
import type { GrammarToken } from '../../grammar/vocabulary.js';
import { watchMemory } from '../core/memory.js';
import type { DefaultNodes } from './selector-builder.js';

/** One call to the builder, and what it gave the last time that it was made. */
class Step<Node> {
  node: Node;

  constructor(readonly make: () => Node) {
    this.node = make();
  }
}

type Steps = { [Kind in keyof DefaultNodes]: Step<DefaultNodes[Kind]> };

/**
 * The calls that the grammar made for some terminals. The grammar sees nothing but their types, so
 * it would make the same calls for any selector of that shape, and a sheet has few shapes.
 */
export class SelectorPlan {
  constructor(
    readonly input: readonly GrammarToken[],
    private readonly steps: readonly Step<unknown>[],
    /** Undefined if the grammar refused the input. */
    readonly result: Steps['selector'] | undefined,
  ) {}

  /** Makes the calls again, for whatever `input` now points at. */
  rebuild(): void {
    watchMemory();
    for (const step of this.steps) step.node = step.make();
  }
}

function nodesOf<Node>(steps: readonly Step<Node>[]): Node[] {
  return steps.map((step) => step.node);
}

/** Runs the grammar, passing its calls on to a builder and keeping them as a plan. */
export class SelectorPlanner implements SelectorBuilder<Steps> {
  readonly grammar = new SelectorGrammar<Steps>(this);
  private steps: Step<unknown>[] = [];

  constructor(private readonly build: SelectorBuilder<DefaultNodes>) {}

  parse(input: GrammarToken[]): SelectorPlan {
    this.steps = [];
    this.grammar.input = input;
    return new SelectorPlan(input, this.steps, this.grammar.selector());
  }

  private step<Node>(make: () => Node): Step<Node> {
    watchMemory();
    const step = new Step(make);
    this.steps.push(step);
    return step;
  }

  leftmost(combinator: GrammarToken | undefined, compound: Steps['compound']): Steps['selector'] {
    if (combinator === undefined) return compound;
    return this.step(() => this.build.leftmost(combinator, compound.node));
  }

  combine(
    left: Steps['selector'],
    combinator: GrammarToken,
    right: Steps['compound'],
  ): Steps['selector'] {
    return this.step(() => this.build.combine(left.node, combinator, right.node));
  }

  pseudoElement(
    owner: Steps['selector'],
    name: GrammarToken,
    condition: Steps['condition'] | undefined,
  ): Steps['selector'] {
    return this.step(() => this.build.pseudoElement(owner.node, name, condition?.node));
  }

  compound(
    element: Steps['element'] | undefined,
    condition: Steps['condition'] | undefined,
    next: GrammarToken,
  ): Steps['compound'] {
    return this.step(() => this.build.compound(element?.node, condition?.node, next));
  }

  element(prefix: GrammarToken | undefined, name: GrammarToken): Steps['element'] {
    return this.step(() => this.build.element(prefix, name));
  }

  and(first: Steps['condition'] | undefined, second: Steps['condition']): Steps['condition'] {
    return first ? this.step(() => this.build.and(first.node, second.node)) : second;
  }

  simple(token: GrammarToken): Steps['condition'] {
    return this.step(() => this.build.simple(token));
  }

  attribute(tokens: AttributeTokens): Steps['condition'] {
    return this.step(() => this.build.attribute(tokens));
  }

  logical(name: GrammarToken, selectors: Steps['selector'][]): Steps['condition'] {
    return this.step(() => this.build.logical(name, nodesOf(selectors)));
  }

  nth(
    name: GrammarToken,
    formula: GrammarToken,
    of: Steps['selector'][] | undefined,
  ): Steps['condition'] {
    return this.step(() => this.build.nth(name, formula, of && nodesOf(of)));
  }

  lang(ranges: GrammarToken[]): Steps['condition'] {
    return this.step(() => this.build.lang(ranges));
  }

  forgive(): void {
    this.step(() => this.build.forgive());
  }
}
