import { SelectorGrammar } from '../../grammar/selectors.js';
import { DEFAULT_LIMITS, type Limits } from '../core/limits.js';
import { tokenize, type TokenList } from '../syntax/token-list.js';
import { withinCallStack } from './call-stack.js';
import { type DefaultNodes, DefaultSelectorBuilder } from './selector-builder.js';
import { type Anchor, type Namespaces, SelectorTokens } from './selector-tokens.js';
import { SelectorList } from './selectors.js';

export const NO_NAMESPACES: Namespaces = new Map();

export interface SelectorOptions {
  readonly namespaces: Namespaces;
  readonly anchor: Anchor;
  /** Whether a malformed item makes even `:is()` and `:where()` invalid, as in `@supports`. */
  readonly isUnforgiving?: boolean;
}

class SelectorReader {
  private readonly builder = new DefaultSelectorBuilder();
  private readonly grammar = new SelectorGrammar<DefaultNodes>(this.builder);
  private readonly converter = new SelectorTokens(this.grammar.terminals);

  read(
    tokens: TokenList,
    from: number,
    to: number,
    options: SelectorOptions,
  ): SelectorList | undefined {
    const { builder, grammar } = this;
    builder.tokens = tokens;
    builder.namespaces = options.namespaces;
    builder.hasForgiven = false;
    const input = this.converter.convert(tokens, from, to, options.namespaces, options.anchor);
    if (input === undefined) return undefined;
    grammar.input = input;
    const selectors = grammar.prelude();
    if (selectors === undefined || (options.isUnforgiving && builder.hasForgiven)) return undefined;
    return new SelectorList(selectors);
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
  return withinCallStack(() => (reader ??= new SelectorReader()).read(tokens, from, to, options));
}

export function parseSelectorList(
  text: string,
  namespaces = NO_NAMESPACES,
  limits: Limits = DEFAULT_LIMITS,
): SelectorList | undefined {
  const tokens = tokenize(text, limits);
  return readSelectors(tokens, 0, tokens.length, { namespaces, anchor: 'none' });
}
