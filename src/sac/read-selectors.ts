import { loadGrammars } from '../../grammar/load.js';
import type { SelectorGrammar } from '../../grammar/selectors.js';
import { DEFAULT_LIMITS, type Limits } from '../core/limits.js';
import { tokenize, type TokenList } from '../syntax/token-list.js';
import { explainOverflow } from './call-stack.js';
import { PlainSelectorReader } from './plain-selectors.js';
import { type DefaultNodes, DefaultSelectorBuilder } from './selector-builder.js';
import { type Anchor, type Namespaces, SelectorTokens } from './selector-tokens.js';
import { type Selector, SelectorList } from './selectors.js';

export const NO_NAMESPACES: Namespaces = new Map();

export interface SelectorOptions {
  readonly namespaces: Namespaces;
  readonly anchor: Anchor;
  /** Whether a malformed item makes even `:is()` and `:where()` invalid, as in `@supports`. */
  readonly isUnforgiving?: boolean;
}

class SelectorReader {
  readonly #builder = new DefaultSelectorBuilder();
  readonly #plain = new PlainSelectorReader(this.#builder);
  #grammar: SelectorGrammar<DefaultNodes> | undefined;
  #converter: SelectorTokens | undefined;

  /** https://drafts.csswg.org/css-syntax/#parse-comma-list */
  read(
    tokens: TokenList,
    from: number,
    to: number,
    options: SelectorOptions,
  ): SelectorList | undefined {
    const builder = this.#builder;
    builder.tokens = tokens;
    builder.namespaces = options.namespaces;
    builder.hasForgiven = false;
    let selectors: Selector[] | undefined;
    let start = from;
    do {
      let selector = this.#plain.read(tokens, start, to, options.anchor);
      const end = selector ? this.#plain.index : tokens.nextComma(start, to);
      selector ??= this.#parse(tokens, start, end, options);
      if (selector === undefined) return undefined;
      // Most lists have one item, and an array that starts empty takes room for many.
      if (selectors === undefined) selectors = [selector];
      else selectors.push(selector);
      start = end + 1;
    } while (start <= to);
    return options.isUnforgiving && builder.hasForgiven ? undefined : new SelectorList(selectors);
  }

  #parse(
    tokens: TokenList,
    from: number,
    to: number,
    { namespaces, anchor }: SelectorOptions,
  ): Selector | undefined {
    const grammar = (this.#grammar ??= new (loadGrammars().SelectorGrammar)(this.#builder));
    this.#converter ??= new SelectorTokens(grammar.terminals);
    const input = this.#converter.convert(tokens, from, to, namespaces, anchor);
    if (input === undefined) return undefined;
    grammar.input = input;
    return grammar.selector();
  }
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
