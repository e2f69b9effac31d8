import { watchMemory } from '../core/memory.js';
import { asciiLowerCase } from '../core/text.js';
import { Char, CharClass, skipAll } from '../syntax/characters.js';
import type { Tokenizer } from '../syntax/tokenizer.js';
import {
  ClassCondition,
  CombinatorCondition,
  type Condition,
  IdCondition,
  NestingCondition,
  PseudoClassCondition,
  SelectorListCondition,
} from './conditions.js';
import { plainAttribute, plainName, plainNth } from './plain-conditions.js';
import { combine, impliedElement, LOGICAL, withPseudoElement } from './selector-builder.js';
import {
  type Anchor,
  LEGACY_PSEUDO_ELEMENTS,
  type Namespaces,
  NO_NAMESPACES,
} from './selector-tokens.js';
import {
  AnchorSelector,
  ConditionalSelector,
  ElementSelector,
  PseudoElementSelector,
  type Selector,
  SelectorList,
  type SimpleSelector,
} from './selectors.js';

/** Deeper lists are rare, and the grammar answers for what they do to the call stack. */
const DEEPEST_LIST = 4;

/**
 * A short cut from characters to selectors, for valid ones of the shapes that nearly all have. It never
 * refuses one: undefined means that the grammar must decide. The tests hold the two to the same results.
 */
export class PlainSelectorReader {
  /** Where reading has stopped. The caller must see that the list may end there. */
  index = 0;
  readonly #tokenizer: Tokenizer;
  #namespaces = NO_NAMESPACES;
  #anchor: Anchor = 'none';
  #anchorMentions = 0;
  #limit = 0;

  constructor(tokenizer: Tokenizer) {
    this.#tokenizer = tokenizer;
  }

  /** The list of selectors at `start`, if it ends before `limit`. */
  read(
    start: number,
    limit: number,
    namespaces: Namespaces,
    anchor: Anchor,
  ): Selector[] | undefined {
    this.#namespaces = namespaces;
    this.#anchor = anchor;
    this.#limit = limit;
    const selectors = this.#list(start, 0);
    return this.index < limit ? selectors : undefined;
  }

  #list(start: number, depth: number): Selector[] | undefined {
    const { codes } = this.#tokenizer;
    const isRelative = depth === 0 && this.#anchor !== 'none';
    let selectors: Selector[] | undefined;
    for (; ; start = this.index + 1) {
      this.index = skipAll(codes, start, CharClass.WHITESPACE);
      const selector = isRelative ? this.#relative() : this.#complex(undefined, Char.SPACE, depth);
      if (selector === undefined) return undefined;
      // Most lists have one item, and an array that starts empty takes room for many.
      if (selectors === undefined) selectors = [selector];
      else selectors.push(selector);
      if (codes[this.index] !== Char.COMMA) return selectors;
    }
  }

  /** A selector that turns out to have no `&` is read again, with its anchor. */
  #relative(): Selector | undefined {
    const { codes } = this.#tokenizer;
    const start = this.index;
    if (isCombinator(codes[start])) {
      this.index = skipAll(codes, start + 1, CharClass.WHITESPACE);
      return this.#complex(new AnchorSelector(), codes[start], 0);
    }
    const mentions = this.#anchorMentions;
    const selector = this.#complex(undefined, Char.SPACE, 0);
    if (selector === undefined || this.#anchorMentions > mentions) return selector;
    this.index = start;
    return this.#complex(new AnchorSelector(), Char.SPACE, 0);
  }

  #complex(left: Selector | undefined, combinator: Char, depth: number): Selector | undefined {
    const { codes } = this.#tokenizer;
    for (;;) {
      const compound = this.#compound(depth);
      if (compound === undefined) return undefined;
      left = left === undefined ? compound : combine(left, combinator, compound);
      const end = this.index;
      if (codes[end] === Char.COLON) return depth === 0 ? this.#pseudoElement(left) : undefined;
      this.index = skipAll(codes, end, CharClass.WHITESPACE);
      combinator = codes[this.index];
      if (isCombinator(combinator)) {
        this.index = skipAll(codes, this.index + 1, CharClass.WHITESPACE);
      } else if (this.index === end || endsSelector(combinator)) {
        return left;
      } else {
        combinator = Char.SPACE;
      }
    }
  }

  #compound(depth: number): SimpleSelector | undefined {
    const { codes } = this.#tokenizer;
    const start = this.index;
    const element = codes[start] === Char.DOT ? undefined : this.#element();
    let condition: Condition | undefined;
    for (;;) {
      watchMemory();
      if (this.index >= this.#limit) return undefined;
      const next = this.#subclass(depth);
      if (next === undefined) break;
      condition = condition === undefined ? next : new CombinatorCondition(condition, next);
    }
    // Only before a pseudo-element may a compound be empty.
    if (this.index === start && codes[start] !== Char.COLON) return undefined;
    const isSubjectOfArgument =
      depth > 0 && endsSelector(codes[skipAll(codes, this.index, CharClass.WHITESPACE)]);
    const head = element ?? impliedElement(isSubjectOfArgument ? NO_NAMESPACES : this.#namespaces);
    return condition === undefined ? head : new ConditionalSelector(head, condition);
  }

  #element(): ElementSelector | undefined {
    let name: string | null | undefined = null;
    if (this.#tokenizer.codes[this.index] === Char.ASTERISK) this.index++;
    else name = this.#name(this.index);
    if (name === undefined) return undefined;
    return new ElementSelector(this.#namespaces.get('') ?? null, name);
  }

  /** Like the methods below, this moves only if what it finds is plain. */
  #name(start: number): string | undefined {
    const name = plainName(this.#tokenizer, start);
    if (name !== undefined) this.index = this.#tokenizer.end;
    return name;
  }

  #subclass(depth: number): Condition | undefined {
    const tokenizer = this.#tokenizer;
    const code = tokenizer.codes[this.index];
    if (code === Char.DOT || code === Char.HASH) {
      const name = this.#name(this.index + 1);
      if (name === undefined) return undefined;
      return code === Char.DOT ? new ClassCondition(name) : new IdCondition(name);
    }
    if (code === Char.COLON) return this.#pseudoClass(depth);
    if (code === Char.LEFT_BRACKET) {
      const condition = plainAttribute(tokenizer, this.index);
      if (condition !== undefined) this.index = tokenizer.end;
      return condition;
    }
    if (code !== Char.AMPERSAND) return undefined;
    this.index++;
    this.#anchorMentions++;
    return new NestingCondition();
  }

  #pseudoClass(depth: number): Condition | undefined {
    const { codes } = this.#tokenizer;
    const colon = this.index;
    const name = asciiLowerCase(this.#name(colon + 1) ?? '');
    let condition: Condition | undefined;
    if (name === 'scope' && this.#anchor === 'scope') this.#anchorMentions++;
    if (codes[this.index] === Char.LEFT_PAREN) condition = this.#function(name, depth);
    else if (name !== '' && !LEGACY_PSEUDO_ELEMENTS.includes(name))
      condition = new PseudoClassCondition(name);
    if (condition === undefined) this.index = colon;
    return condition;
  }

  #function(name: string, depth: number): Condition | undefined {
    const tokenizer = this.#tokenizer;
    const type = LOGICAL.get(name);
    if (type === undefined) {
      const condition = plainNth(tokenizer, name, this.index);
      this.index = tokenizer.end;
      return condition;
    }
    if (name === 'has' || depth === DEEPEST_LIST) return undefined;
    const selectors = this.#list(this.index + 1, depth + 1);
    if (selectors === undefined || tokenizer.codes[this.index++] !== Char.RIGHT_PAREN)
      return undefined;
    return new SelectorListCondition(type, new SelectorList(selectors));
  }

  /** One pseudo-element and its pseudo-classes, which must end the selector. */
  #pseudoElement(owner: Selector): Selector | undefined {
    const { codes } = this.#tokenizer;
    const hasTwoColons = codes[this.index + 1] === Char.COLON;
    const name = asciiLowerCase(this.#name(this.index + (hasTwoColons ? 2 : 1)) ?? '');
    if (hasTwoColons ? name === '' : !LEGACY_PSEUDO_ELEMENTS.includes(name)) return undefined;
    if (name === 'scope') return undefined;
    let condition: Condition | undefined;
    while (codes[this.index] === Char.COLON) {
      watchMemory();
      const next = this.index < this.#limit ? this.#pseudoClass(0) : undefined;
      if (next === undefined) return undefined;
      condition = condition === undefined ? next : new CombinatorCondition(condition, next);
    }
    this.index = skipAll(codes, this.index, CharClass.WHITESPACE);
    return withPseudoElement(owner, new PseudoElementSelector(name), condition);
  }
}

function isCombinator(code: Char): boolean {
  return code === Char.GREATER || code === Char.PLUS || code === Char.TILDE;
}

function endsSelector(code: Char): boolean {
  return (
    code === Char.LEFT_BRACE ||
    code === Char.COMMA ||
    code === Char.RIGHT_PAREN ||
    code === Char.END
  );
}
