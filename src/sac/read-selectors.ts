import { DEFAULT_LIMITS, type Limits } from '../core/limits.js';
import { tokenize, type TokenList } from '../syntax/token-list.js';
import { explainOverflow } from './call-stack.js';
import { DefaultSelectorBuilder } from './selector-builder.js';
import { type SelectorPlan, SelectorPlanner } from './selector-plan.js';
import { type Anchor, type Namespaces, SelectorTokens } from './selector-tokens.js';
import { type Selector, SelectorList } from './selectors.js';
import type { TerminalList } from './terminal-list.js';

export const NO_NAMESPACES: Namespaces = new Map();

/** The plans that one sheet has needed, by the hash of their shape. */
type SelectorPlans = Map<number, SelectorPlan>;

/** These bound the memory that plans hold, however long the sheet is. */
const MOST_PLANS = 1024;
const LONGEST_PLAN = 64;

export interface SelectorOptions {
  readonly namespaces: Namespaces;
  readonly anchor: Anchor;
  /** Whether a malformed item makes even `:is()` and `:where()` invalid, as in `@supports`. */
  readonly isUnforgiving?: boolean;
  readonly plans?: SelectorPlans;
}

class SelectorReader {
  private readonly builder = new DefaultSelectorBuilder();
  private readonly planner = new SelectorPlanner(this.builder);
  private readonly converter = new SelectorTokens(this.planner.grammar.terminals);

  read(
    tokens: TokenList,
    from: number,
    to: number,
    options: SelectorOptions,
  ): SelectorList | undefined {
    const { builder } = this;
    builder.tokens = tokens;
    builder.namespaces = options.namespaces;
    builder.hasForgiven = false;
    // https://drafts.csswg.org/css-syntax/#parse-comma-list
    const selectors = new Array<Selector>(countItems(tokens, from, to));
    for (let count = 0, start = from; count < selectors.length; count++) {
      const end = count === selectors.length - 1 ? to : tokens.nextComma(start, to);
      const selector = this.item(tokens, start, end, options);
      if (selector === undefined) return undefined;
      selectors[count] = selector;
      start = end + 1;
    }
    return options.isUnforgiving && builder.hasForgiven ? undefined : new SelectorList(selectors);
  }

  private item(
    tokens: TokenList,
    from: number,
    to: number,
    options: SelectorOptions,
  ): Selector | undefined {
    const input = this.converter.convert(tokens, from, to, options.namespaces, options.anchor);
    return input && this.build(input, options.plans).result?.node;
  }

  private build(input: TerminalList, plans: SelectorPlans | undefined): SelectorPlan {
    const known = plans?.get(input.hash);
    if (known !== undefined && input.update(known.input)) {
      known.rebuild();
      return known;
    }
    const plan = this.planner.parse(input.copy());
    if (plans?.size === MOST_PLANS) plans.clear();
    if (plan.input.length <= LONGEST_PLAN) plans?.set(input.hash, plan);
    return plan;
  }
}

function countItems(tokens: TokenList, from: number, to: number): number {
  let count = 1;
  for (let end = tokens.nextComma(from, to); end < to; end = tokens.nextComma(end + 1, to)) count++;
  return count;
}

/** One reader serves every parse: it runs none of the caller's code, so it is never re-entered. */
let reader: SelectorReader | undefined;

/** The selectors in a range of tokens, or undefined if any of them is malformed. */
export function readSelectors(
  tokens: TokenList,
  from: number,
  to: number,
  options: SelectorOptions,
): SelectorList | undefined {
  try {
    return (reader ??= new SelectorReader()).read(tokens, from, to, options);
  } catch (error) {
    throw explainOverflow(error);
  }
}

export function parseSelectorList(
  text: string,
  namespaces = NO_NAMESPACES,
  limits: Limits = DEFAULT_LIMITS,
): SelectorList | undefined {
  const tokens = tokenize(text, limits);
  return readSelectors(tokens, 0, tokens.length, { namespaces, anchor: 'none' });
}
