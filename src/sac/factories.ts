import {
  type AttributeCondition,
  CombinatorCondition,
  Condition,
  conjuncts,
  NthCondition,
  SelectorListCondition,
} from './conditions.js';
import type { LexicalUnit } from './lexical-unit.js';
import {
  type AnchorSelector,
  ConditionalSelector,
  DescendantSelector,
  type ElementSelector,
  isCombinator,
  Selector,
  SelectorList,
  SiblingSelector,
  type SimpleSelector,
} from './selectors.js';

/**
 * Makes the selectors that a handler receives: `S` is your type of selector, and `C` your type of
 * condition. Where a method is left out, the default object is made, around whatever yours gave.
 */
export interface SelectorFactory<S = unknown, C = unknown> {
  createElementSelector?(namespaceURI: string | null, localName: string | null): S;
  createPseudoElementSelector?(namespaceURI: null, name: string, argument: LexicalUnit | null): S;
  createConditionalSelector?(selector: S, condition: C): S;
  createDescendantSelector?(ancestor: S, descendant: S): S;
  createChildSelector?(parent: S, child: S): S;
  createDirectAdjacentSelector?(nodeType: number, previous: S, next: S): S;
  createGeneralAdjacentSelector?(nodeType: number, earlier: S, later: S): S;
  createAnchorSelector?(): S;
}

type AttributeArguments = [
  localName: string,
  namespaceURI: string | null,
  specified: boolean,
  value: string | null,
  caseFlag: 'i' | 's' | null,
];

/** Makes the conditions that a handler receives. See {@link SelectorFactory}. */
export interface ConditionFactory<C = unknown> {
  createAndCondition?(first: C, second: C): C;
  createIdCondition?(value: string): C;
  createClassCondition?(namespaceURI: null, value: string): C;
  createPseudoClassCondition?(namespaceURI: null, value: string, argument: LexicalUnit | null): C;
  createLangCondition?(lang: string, ranges: readonly string[]): C;
  createAttributeCondition?(...attribute: AttributeArguments): C;
  createOneOfAttributeCondition?(...attribute: AttributeArguments): C;
  createBeginHyphenAttributeCondition?(...attribute: AttributeArguments): C;
  createPrefixAttributeCondition?(...attribute: AttributeArguments): C;
  createSuffixAttributeCondition?(...attribute: AttributeArguments): C;
  createSubstringAttributeCondition?(...attribute: AttributeArguments): C;
  /** `type` says which of `:is()`, `:where()`, `:not()` and `:has()` it is. */
  createSelectorListCondition?(type: SelectorListCondition['type'], selectors: SelectorList): C;
  createNthCondition?(
    a: number,
    b: number,
    fromEnd: boolean,
    ofType: boolean,
    selectors: SelectorList | null,
  ): C;
  createNestingCondition?(): C;
}

const ATTRIBUTE_METHODS = {
  [Condition.SAC_ATTRIBUTE_CONDITION]: 'createAttributeCondition',
  [Condition.SAC_ONE_OF_ATTRIBUTE_CONDITION]: 'createOneOfAttributeCondition',
  [Condition.SAC_BEGIN_HYPHEN_ATTRIBUTE_CONDITION]: 'createBeginHyphenAttributeCondition',
  [Condition.SAC_PREFIX_ATTRIBUTE_CONDITION]: 'createPrefixAttributeCondition',
  [Condition.SAC_SUFFIX_ATTRIBUTE_CONDITION]: 'createSuffixAttributeCondition',
  [Condition.SAC_SUBSTRING_ATTRIBUTE_CONDITION]: 'createSubstringAttributeCondition',
} as const;

/**
 * Makes a list again with a caller's factories. The grammar always builds the default objects first,
 * so it meets only one shape of each, and a factory never sees part of a selector that is invalid.
 * The caller's objects pass under the default types, which is all that a `SelectorList` can promise.
 */
export class SelectorRebuilder {
  private readonly selectors: SelectorFactory<Selector, Condition>;
  private readonly conditions: ConditionFactory<Condition>;

  constructor(selectors: SelectorFactory = {}, conditions: ConditionFactory = {}) {
    this.selectors = selectors as SelectorFactory<Selector, Condition>;
    this.conditions = conditions as ConditionFactory<Condition>;
  }

  list({ selectors }: SelectorList): SelectorList {
    return new SelectorList(selectors.map((selector) => this.complex(selector)));
  }

  private complex(selector: Selector): Selector {
    const steps: (DescendantSelector | SiblingSelector)[] = [];
    for (; isCombinator(selector); selector = selector.left) steps.push(selector);
    return steps.reduceRight<Selector>(
      (left, { type, right }) => this.combine(type, left, this.simple(right) as SimpleSelector),
      this.simple(selector),
    );
  }

  private combine(
    type: (DescendantSelector | SiblingSelector)['type'],
    left: Selector,
    right: SimpleSelector,
  ): Selector {
    const factory = this.selectors;
    const { ELEMENT_NODE } = SiblingSelector;
    switch (type) {
      case Selector.SAC_DESCENDANT_SELECTOR:
        return (
          factory.createDescendantSelector?.(left, right) ??
          new DescendantSelector(type, left, right)
        );
      case Selector.SAC_CHILD_SELECTOR:
        return (
          factory.createChildSelector?.(left, right) ?? new DescendantSelector(type, left, right)
        );
      case Selector.SAC_DIRECT_ADJACENT_SELECTOR:
        return (
          factory.createDirectAdjacentSelector?.(ELEMENT_NODE, left, right) ??
          new SiblingSelector(type, left, right)
        );
      case Selector.SAC_GENERAL_ADJACENT_SELECTOR:
        return (
          factory.createGeneralAdjacentSelector?.(ELEMENT_NODE, left, right) ??
          new SiblingSelector(type, left, right)
        );
    }
  }

  private simple(selector: SimpleSelector | AnchorSelector): Selector {
    const factory = this.selectors;
    switch (selector.type) {
      case Selector.SAC_ANCHOR_SELECTOR:
        return factory.createAnchorSelector?.() ?? selector;
      case Selector.SAC_ELEMENT_NODE_SELECTOR:
        return (
          factory.createElementSelector?.(selector.namespaceURI, selector.localName) ?? selector
        );
      case Selector.SAC_PSEUDO_ELEMENT_SELECTOR:
        return (
          factory.createPseudoElementSelector?.(null, selector.localName, selector.argument) ??
          selector
        );
      case Selector.SAC_CONDITIONAL_SELECTOR: {
        const element = this.simple(selector.simpleSelector) as ElementSelector;
        const condition = conjuncts(selector.condition)
          .map((part) => this.condition(part) ?? part)
          .reduce((first, second) => this.and(first, second));
        return (
          factory.createConditionalSelector?.(element, condition) ??
          new ConditionalSelector(element, condition)
        );
      }
    }
  }

  private and(first: Condition, second: Condition): Condition {
    return (
      this.conditions.createAndCondition?.(first, second) ?? new CombinatorCondition(first, second)
    );
  }

  /** Undefined if the condition stays as it is. */
  private condition(condition: Exclude<Condition, CombinatorCondition>): Condition | undefined {
    const factory = this.conditions;
    switch (condition.type) {
      case Condition.SAC_ID_CONDITION:
        return factory.createIdCondition?.(condition.value);
      case Condition.SAC_CLASS_CONDITION:
        return factory.createClassCondition?.(null, condition.value);
      case Condition.SAC_PSEUDO_CLASS_CONDITION:
        return factory.createPseudoClassCondition?.(null, condition.value, condition.argument);
      case Condition.SAC_LANG_CONDITION:
        return factory.createLangCondition?.(condition.getLang(), condition.ranges);
      case Condition.SAC_NESTING_CONDITION:
        return factory.createNestingCondition?.();
      case Condition.SAC_NTH_CONDITION:
        return this.nth(condition);
      default:
        return condition instanceof SelectorListCondition
          ? this.logical(condition)
          : this.attribute(condition);
    }
  }

  private nth({ a, b, fromEnd, ofType, selectors }: NthCondition): Condition {
    const list = selectors && this.list(selectors);
    return (
      this.conditions.createNthCondition?.(a, b, fromEnd, ofType, list) ??
      new NthCondition(a, b, fromEnd, ofType, list)
    );
  }

  private logical({ type, selectors, argument }: SelectorListCondition): Condition {
    const list = this.list(selectors);
    return (
      this.conditions.createSelectorListCondition?.(type, list) ??
      new SelectorListCondition(type, list, argument)
    );
  }

  private attribute(condition: AttributeCondition): Condition | undefined {
    const { type, localName, value, caseFlag } = condition;
    return this.conditions[ATTRIBUTE_METHODS[type]]?.(
      localName,
      condition.getNamespaceURI(),
      value !== null,
      value,
      caseFlag,
    );
  }
}
