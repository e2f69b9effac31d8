import type { GrammarToken, TokenPlace } from '../../grammar/grammar-token.js';
import type { AttributeTokens, SelectorBuilder } from '../../grammar/selectors.js';
import { TokenType } from '../../grammar/token-type.js';
import { readAnPlusB } from '../syntax/an-plus-b.js';
import { Char } from '../syntax/characters.js';
import { closersOf } from '../syntax/complete.js';
import { TokenList } from '../syntax/token-list.js';
import {
  AttributeCondition,
  ClassCondition,
  CombinatorCondition,
  Condition,
  IdCondition,
  LangCondition,
  NestingCondition,
  NthCondition,
  PseudoClassCondition,
  SelectorListCondition,
} from './conditions.js';
import type { LexicalUnit } from './lexical-unit.js';
import { readUnits } from './read-units.js';
import { formulaEnd, mentionsAnchor, type Namespaces, UNWRITTEN } from './selector-tokens.js';
import {
  AnchorSelector,
  ConditionalSelector,
  DescendantSelector,
  ElementSelector,
  PseudoElementSelector,
  Selector,
  SelectorList,
  SiblingSelector,
  type SimpleSelector,
} from './selectors.js';

export interface DefaultNodes {
  selector: Selector;
  compound: SimpleSelector;
  element: ElementSelector;
  condition: Condition;
}

export const MATCHERS = new Map<string, AttributeCondition['type']>([
  ['~', Condition.SAC_ONE_OF_ATTRIBUTE_CONDITION],
  ['|', Condition.SAC_BEGIN_HYPHEN_ATTRIBUTE_CONDITION],
  ['^', Condition.SAC_PREFIX_ATTRIBUTE_CONDITION],
  ['$', Condition.SAC_SUFFIX_ATTRIBUTE_CONDITION],
  ['*', Condition.SAC_SUBSTRING_ATTRIBUTE_CONDITION],
]);

export const LOGICAL = new Map<string, SelectorListCondition['type']>([
  ['is', Condition.SAC_IS_CONDITION],
  ['where', Condition.SAC_WHERE_CONDITION],
  ['not', Condition.SAC_NOT_CONDITION],
  ['has', Condition.SAC_HAS_CONDITION],
]);

const ANY_ELEMENT = /* @__PURE__ */ new ElementSelector(null, null, null, true);

/** The `*` that a compound without a type selector implies. */
export function impliedElement(namespaces: Namespaces): ElementSelector {
  if (namespaces.size === 0) return ANY_ELEMENT;
  return new ElementSelector(namespaces.get('') ?? null, null, null, true);
}

export function combine(left: Selector, combinator: Char, right: SimpleSelector): Selector {
  switch (combinator) {
    case Char.GREATER:
      return new DescendantSelector(Selector.SAC_CHILD_SELECTOR, left, right);
    case Char.PLUS:
      return new SiblingSelector(Selector.SAC_DIRECT_ADJACENT_SELECTOR, left, right);
    case Char.TILDE:
      return new SiblingSelector(Selector.SAC_GENERAL_ADJACENT_SELECTOR, left, right);
    default:
      return new DescendantSelector(Selector.SAC_DESCENDANT_SELECTOR, left, right);
  }
}

export function withPseudoElement(
  owner: Selector,
  pseudo: PseudoElementSelector,
  condition: Condition | undefined,
): Selector {
  const right = condition ? new ConditionalSelector(pseudo, condition) : pseudo;
  return new DescendantSelector(Selector.SAC_CHILD_SELECTOR, owner, right);
}

export function nthCondition(
  name: string,
  [a, b]: readonly [number, number],
  of: SelectorList | null,
): Condition {
  return new NthCondition(a, b, name.includes('last'), name.endsWith('type'), of);
}

/** Makes the default selectors and conditions from the tokens that the grammar points at. */
export class DefaultSelectorBuilder implements SelectorBuilder<DefaultNodes> {
  tokens = new TokenList();
  namespaces: Namespaces = new Map();
  hasForgiven = false;

  leftmost(combinator: TokenPlace | undefined, compound: SimpleSelector): Selector {
    return combinator ? this.combine(new AnchorSelector(), combinator, compound) : compound;
  }

  combine(left: Selector, { index }: TokenPlace, right: SimpleSelector): Selector {
    return combine(left, index === UNWRITTEN ? Char.SPACE : this.tokens.firstCode(index), right);
  }

  pseudoElement(
    owner: Selector,
    { index }: TokenPlace,
    condition: Condition | undefined,
  ): Selector {
    const pseudo = new PseudoElementSelector(
      this.tokens.lowerCaseValue(index),
      this.argument(index),
    );
    return withPseudoElement(owner, pseudo, condition);
  }

  compound(
    element: ElementSelector | undefined,
    condition: Condition | undefined,
    next: GrammarToken,
  ): SimpleSelector {
    element ??= this.anyElement(this.endsArgument(next));
    return condition ? new ConditionalSelector(element, condition) : element;
  }

  private endsArgument({ index, isInLogical }: GrammarToken): boolean {
    if (!isInLogical || index === UNWRITTEN) return false;
    return this.tokens.type(index) !== TokenType.DELIM;
  }

  /** An unwritten `*`. The default namespace does not limit the subject of `:is()` and its kin. */
  anyElement(isSubjectOfArgument: boolean): ElementSelector {
    return isSubjectOfArgument ? ANY_ELEMENT : impliedElement(this.namespaces);
  }

  element(prefix: TokenPlace | undefined, { index }: TokenPlace): ElementSelector {
    if (index === UNWRITTEN) return this.anyElement(false);
    const name = this.tokens.type(index) === TokenType.IDENT ? this.tokens.value(index) : null;
    if (prefix === undefined) return new ElementSelector(this.namespaces.get('') ?? null, name);
    return new ElementSelector(this.namespaceOf(prefix), name, this.prefixOf(prefix));
  }

  private prefixOf({ index }: TokenPlace): string {
    return this.tokens.isDelimiter(index, Char.BAR) ? '' : this.tokens.value(index);
  }

  private namespaceOf({ index }: TokenPlace): string | null {
    if (this.tokens.isDelimiter(index, Char.BAR)) return '';
    if (this.tokens.isDelimiter(index, Char.ASTERISK)) return null;
    return this.namespaces.get(this.tokens.value(index)) ?? null;
  }

  and(first: Condition | undefined, second: Condition): Condition {
    return first ? new CombinatorCondition(first, second) : second;
  }

  simple({ index }: TokenPlace): Condition {
    const { tokens } = this;
    if (tokens.type(index) === TokenType.HASH) return new IdCondition(tokens.value(index));
    if (tokens.type(index) === TokenType.DELIM) return new NestingCondition();
    if (tokens.type(index - 1) === TokenType.DELIM) return new ClassCondition(tokens.name(index));
    return new PseudoClassCondition(tokens.lowerCaseValue(index), this.argument(index));
  }

  private argument(index: number): LexicalUnit | null {
    const { tokens } = this;
    return tokens.type(index) === TokenType.FUNCTION
      ? readUnits(tokens, index + 1, tokens.closer(index))
      : null;
  }

  attribute({ prefix, name, test }: AttributeTokens): Condition {
    const { tokens } = this;
    const type = test && MATCHERS.get(tokens.value(test.matcher.index));
    return new AttributeCondition(
      type ?? Condition.SAC_ATTRIBUTE_CONDITION,
      prefix ? this.namespaceOf(prefix) : '',
      tokens.value(name.index),
      test ? tokens.value(test.value.index) : null,
      test?.flag ? this.caseFlag(test.flag) : null,
      prefix ? this.prefixOf(prefix) : null,
    );
  }

  private caseFlag({ index }: TokenPlace): 'i' | 's' {
    return this.tokens.isKeyword(index, 'i') ? 'i' : 's';
  }

  logical({ index }: TokenPlace, selectors: Selector[]): Condition {
    const type = LOGICAL.get(this.tokens.lowerCaseValue(index)) ?? Condition.SAC_IS_CONDITION;
    return new SelectorListCondition(
      type,
      new SelectorList(selectors),
      this.#anchoringText(index, selectors.length),
    );
  }

  /**
   * An `&` or `:scope` takes the place of a selector's anchor even from an item that is malformed,
   * so a list that may have lost one is written as it was: https://drafts.csswg.org/css-nesting/#syntax
   */
  #anchoringText(open: number, count: number): string | undefined {
    const { tokens } = this;
    const close = tokens.closer(open);
    if (!this.hasForgiven || tokens.splitAtCommas(open + 1, close).length === count)
      return undefined;
    if (!mentionsAnchor(tokens, open + 1, close, 'scope')) return undefined;
    const text = tokens.text.slice(tokens.end(open), tokens.start(close));
    return text + closersOf(text);
  }

  nth({ index }: TokenPlace, formula: TokenPlace, of: Selector[] | undefined): Condition {
    const { tokens } = this;
    const name = tokens.lowerCaseValue(index);
    const end = formulaEnd(tokens, formula.index, tokens.closer(index));
    const steps = readAnPlusB(tokens, formula.index, end) ?? [0, 0];
    return nthCondition(name, steps, of ? new SelectorList(of) : null);
  }

  lang(ranges: TokenPlace[]): Condition {
    return new LangCondition(
      ranges.map(({ index }) => this.tokens.value(index)),
      ranges.map(({ index }) => this.tokens.type(index) === TokenType.STRING),
    );
  }

  forgive(): void {
    this.hasForgiven = true;
  }
}
