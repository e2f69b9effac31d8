import type { TokenPlace } from '../../grammar/grammar-token.js';
import { TokenType } from '../../grammar/token-type.js';
import { watchMemory } from '../core/memory.js';
import { readAnPlusB } from '../syntax/an-plus-b.js';
import { Char } from '../syntax/characters.js';
import type { TokenList } from '../syntax/token-list.js';
import { TokenFlag } from '../syntax/token-values.js';
import { ClassCondition, type Condition } from './conditions.js';
import type { DefaultSelectorBuilder } from './selector-builder.js';
import {
  type Anchor,
  isCombinatorAt,
  LEGACY_PSEUDO_ELEMENTS,
  matcherEnd,
  mentionsAnchor,
  NTH_PSEUDO_CLASS,
  UNWRITTEN,
} from './selector-tokens.js';
import { ConditionalSelector, type Selector, type SimpleSelector } from './selectors.js';

/** Deeper lists are rare, and the grammar answers for what they do to the call stack. */
const DEEPEST_LIST = 4;
const DESCENDANT: TokenPlace = { index: UNWRITTEN };

/**
 * A short cut past the grammar, for valid selectors of the shapes that nearly all have. It never
 * refuses one: undefined means that the grammar must decide. The tests hold the two to the same results.
 */
export class PlainSelectorReader {
  /** The first token that has not been used. */
  index = 0;
  readonly #build: DefaultSelectorBuilder;

  constructor(builder: DefaultSelectorBuilder) {
    this.#build = builder;
  }

  /** The selector that starts at `from`, and ends at a comma or at `to`. */
  read(tokens: TokenList, from: number, to: number, anchor: Anchor): Selector | undefined {
    this.index = from;
    if (anchor === 'none') return this.#complex(tokens, to, 0);
    if (isCombinatorAt(tokens, from)) return this.#complex(tokens, to, 0, { index: this.index++ });
    const isAnchored = mentionsAnchor(tokens, from, tokens.nextComma(from, to), anchor);
    return this.#complex(tokens, to, 0, isAnchored ? undefined : DESCENDANT);
  }

  #complex(
    tokens: TokenList,
    to: number,
    depth: number,
    combinator?: TokenPlace,
  ): Selector | undefined {
    const build = this.#build;
    let selector: Selector | undefined;
    for (;;) {
      const start = this.index;
      const compound = this.#compound(tokens, to, depth);
      if (compound === undefined) return undefined;
      selector = selector
        ? build.combine(selector, combinator ?? DESCENDANT, compound)
        : build.leftmost(combinator, compound);
      const { index } = this;
      if (endsItem(tokens, index, to)) return selector;
      if (isCombinatorAt(tokens, index)) combinator = { index: this.index++ };
      else if (index > start && tokens.has(index, TokenFlag.SPACE_BEFORE)) combinator = DESCENDANT;
      else return depth === 0 ? this.#pseudoElement(tokens, to, selector) : undefined;
    }
  }

  #compound(tokens: TokenList, to: number, depth: number): SimpleSelector | undefined {
    const build = this.#build;
    const start = this.index;
    const hasName =
      tokens.type(start) === TokenType.IDENT || tokens.isDelimiter(start, Char.ASTERISK);
    const element = hasName ? build.element(undefined, { index: this.index++ }) : undefined;
    let condition: Condition | undefined;
    watchMemory();
    while (this.index < to) {
      if (this.index > start && tokens.has(this.index, TokenFlag.SPACE_BEFORE)) break;
      const next = this.#subclass(tokens, depth);
      if (next === undefined) break;
      watchMemory();
      condition = build.and(condition, next);
    }
    // Only before a pseudo-element may a compound be empty.
    if (this.index === start && pseudoElementName(tokens, start) === undefined) return undefined;
    const head = element ?? build.anyElement(depth > 0 && endsItem(tokens, this.index, to));
    return condition ? new ConditionalSelector(head, condition) : head;
  }

  /** Moves past a condition only if it is a plain one. */
  #subclass(tokens: TokenList, depth: number): Condition | undefined {
    const { index } = this;
    switch (tokens.type(index)) {
      case TokenType.DELIM: {
        const code = tokens.firstCode(index);
        if (code === Char.AMPERSAND) return this.#build.simple({ index: this.index++ });
        if (code !== Char.DOT || !tokens.adjoins(index + 1, TokenType.IDENT)) return undefined;
        this.index += 2;
        return new ClassCondition(tokens.name(index + 1));
      }
      case TokenType.HASH:
        if (!tokens.has(index, TokenFlag.ID)) return undefined;
        return this.#build.simple({ index: this.index++ });
      case TokenType.LEFT_BRACKET:
        return this.#attribute(tokens, index);
      case TokenType.COLON:
        return this.#pseudoClass(tokens, index, depth);
      default:
        return undefined;
    }
  }

  #attribute(tokens: TokenList, open: number): Condition | undefined {
    const close = tokens.closer(open);
    const name = { index: open + 1 };
    const matcher = { index: open + 2 };
    const value = { index: close - 1 };
    if (tokens.type(name.index) !== TokenType.IDENT) return undefined;
    const hasTest = matcher.index < close;
    if (hasTest) {
      const type = tokens.type(value.index);
      if (type !== TokenType.IDENT && type !== TokenType.STRING) return undefined;
      if (matcherEnd(tokens, matcher.index) !== value.index) return undefined;
    }
    this.index = close + 1;
    const test = hasTest ? { matcher, value, flag: undefined } : undefined;
    return this.#build.attribute({ prefix: undefined, name, test });
  }

  #pseudoClass(tokens: TokenList, colon: number, depth: number): Condition | undefined {
    const index = colon + 1;
    if (tokens.adjoins(index, TokenType.IDENT)) {
      if (pseudoElementName(tokens, colon) !== undefined) return undefined;
      this.index = index + 1;
      return this.#build.simple({ index });
    }
    if (!tokens.adjoins(index, TokenType.FUNCTION)) return undefined;
    const name = tokens.lowerCaseValue(index);
    const close = tokens.closer(index);
    let condition: Condition | undefined;
    if (name === 'not' || name === 'is' || name === 'where') {
      const selectors = depth < DEEPEST_LIST && this.#list(tokens, index, close, depth + 1);
      if (selectors) condition = this.#build.logical({ index }, selectors);
    } else if (NTH_PSEUDO_CLASS.test(name) && readAnPlusB(tokens, index + 1, close)) {
      condition = this.#build.nth({ index }, { index: index + 1 }, undefined);
    }
    this.index = condition ? close + 1 : colon;
    return condition;
  }

  #list(tokens: TokenList, open: number, close: number, depth: number): Selector[] | undefined {
    const selectors: Selector[] = [];
    for (this.index = open; this.index < close;) {
      this.index++;
      const selector = this.#complex(tokens, close, depth);
      if (selector === undefined) return undefined;
      selectors.push(selector);
    }
    return selectors;
  }

  /** One pseudo-element and its pseudo-classes, which must end the selector. */
  #pseudoElement(tokens: TokenList, to: number, owner: Selector): Selector | undefined {
    const index = pseudoElementName(tokens, this.index);
    if (index === undefined) return undefined;
    let condition: Condition | undefined;
    for (this.index = index + 1; !endsItem(tokens, this.index, to);) {
      watchMemory();
      const isColon = tokens.adjoins(this.index, TokenType.COLON);
      const next = isColon ? this.#pseudoClass(tokens, this.index, 0) : undefined;
      if (next === undefined) return undefined;
      condition = this.#build.and(condition, next);
    }
    return this.#build.pseudoElement(owner, { index }, condition);
  }
}

function endsItem(tokens: TokenList, index: number, to: number): boolean {
  return index >= to || tokens.type(index) === TokenType.COMMA;
}

/** Where the name is, if a pseudo-element without an argument starts at `colon`. */
function pseudoElementName(tokens: TokenList, colon: number): number | undefined {
  if (tokens.type(colon) !== TokenType.COLON) return undefined;
  const hasTwoColons = tokens.adjoins(colon + 1, TokenType.COLON);
  const index = hasTwoColons ? colon + 2 : colon + 1;
  if (!tokens.adjoins(index, TokenType.IDENT)) return undefined;
  return hasTwoColons || LEGACY_PSEUDO_ELEMENTS.includes(tokens.lowerCaseValue(index))
    ? index
    : undefined;
}
