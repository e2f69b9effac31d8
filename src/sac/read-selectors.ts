import { loadGrammars } from '../../grammar/load.js';
import type { SelectorGrammar } from '../../grammar/selectors.js';
import { DEFAULT_LIMITS, type Limits } from '../core/limits.js';
import { Char } from '../syntax/characters.js';
import { tokenize, type TokenList } from '../syntax/token-list.js';
import { Tokenizer } from '../syntax/tokenizer.js';
import { explainOverflow } from './call-stack.js';
import { PlainSelectorReader } from './plain-selectors.js';
import { type DefaultNodes, DefaultSelectorBuilder } from './selector-builder.js';
import { type Anchor, type Namespaces, NO_NAMESPACES, SelectorTokens } from './selector-tokens.js';
import { type Selector, SelectorList } from './selectors.js';

export interface SelectorOptions {
  readonly namespaces: Namespaces;
  readonly anchor: Anchor;
  /** Whether a malformed item makes even `:is()` and `:where()` invalid, as in `@supports`. */
  readonly isUnforgiving?: boolean;
}

class SelectorReader {
  readonly #builder = new DefaultSelectorBuilder();
  readonly #tokenizer = new Tokenizer();
  readonly #plain = new PlainSelectorReader(this.#tokenizer);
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
    const selectors: Selector[] = [];
    let start = from;
    do {
      const end = tokens.nextComma(start, to);
      const selector =
        this.#readPlain(tokens, start, end, options) ?? this.#parse(tokens, start, end, options);
      if (selector === undefined) return undefined;
      selectors.push(selector);
      start = end + 1;
    } while (start <= to);
    return options.isUnforgiving && builder.hasForgiven ? undefined : new SelectorList(selectors);
  }

  #readPlain(
    tokens: TokenList,
    from: number,
    to: number,
    { namespaces, anchor }: SelectorOptions,
  ): Selector | undefined {
    // Without the line break after it, a backslash would become an escape.
    if (from === to || tokens.isDelimiter(to - 1, Char.BACKSLASH)) return undefined;
    const text = tokens.source(from, to);
    this.#tokenizer.reset(text, 0);
    const selectors = this.#plain.read(0, text.length + 1, namespaces, anchor);
    this.#tokenizer.reset('', 0);
    return this.#plain.index === text.length ? selectors?.[0] : undefined;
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
