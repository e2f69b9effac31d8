import { serializeIdent } from '../syntax/serialize.js';
import type { Condition } from './conditions.js';
import type { LexicalUnit } from './lexical-unit.js';

/** The types of selector. Those from 100 up are additions to SAC. */
export const Selector = Object.freeze({
  SAC_CONDITIONAL_SELECTOR: 0,
  SAC_ANY_NODE_SELECTOR: 1,
  SAC_ROOT_NODE_SELECTOR: 2,
  SAC_NEGATIVE_SELECTOR: 3,
  SAC_ELEMENT_NODE_SELECTOR: 4,
  SAC_TEXT_NODE_SELECTOR: 5,
  SAC_CDATA_SECTION_NODE_SELECTOR: 6,
  SAC_PROCESSING_INSTRUCTION_NODE_SELECTOR: 7,
  SAC_COMMENT_NODE_SELECTOR: 8,
  SAC_PSEUDO_ELEMENT_SELECTOR: 9,
  SAC_DESCENDANT_SELECTOR: 10,
  SAC_CHILD_SELECTOR: 11,
  SAC_DIRECT_ADJACENT_SELECTOR: 12,
  SAC_GENERAL_ADJACENT_SELECTOR: 100,
  SAC_ANCHOR_SELECTOR: 101,
});

/** Combinators nest to the left: `a b > c` is child(descendant(a, b), c). */
export type Selector = SimpleSelector | DescendantSelector | SiblingSelector | AnchorSelector;
export type SimpleSelector = ElementSelector | PseudoElementSelector | ConditionalSelector;

type Types = typeof Selector;

abstract class SelectorBase {
  abstract readonly type: number;

  getSelectorType(): this['type'] {
    return this.type;
  }
}

/** A type selector, or `*`, which every compound without a type selector implies. */
export class ElementSelector extends SelectorBase {
  readonly type = Selector.SAC_ELEMENT_NODE_SELECTOR;

  /** @internal */
  constructor(
    /** Null for any namespace, empty for none. */
    readonly namespaceURI: string | null,
    /** As written; null for `*`. */
    readonly localName: string | null,
    /** What was written before `|`, or null if there was no `|`. */
    readonly prefix: string | null = null,
    /** Whether the `*` was left out, as in `.a`. */
    readonly implied = false,
  ) {
    super();
  }

  getNamespaceURI(): string | null {
    return this.namespaceURI;
  }

  getLocalName(): string | null {
    return this.localName;
  }

  override toString(): string {
    if (this.implied) return '';
    const name = this.localName === null ? '*' : serializeIdent(this.localName);
    return serializePrefix(this.prefix, this.namespaceURI) + name;
  }
}

/** As in Batik, a pseudo-element is the child of its element: `a::after` is child(a, ::after). */
export class PseudoElementSelector extends SelectorBase {
  readonly type = Selector.SAC_PSEUDO_ELEMENT_SELECTOR;

  /** @internal */
  constructor(
    /** In lower case, without colons. */
    readonly localName: string,
    /** What is between the parentheses (`SAC_EMPTY` if nothing), or null if there are none. */
    readonly argument: LexicalUnit | null = null,
  ) {
    super();
  }

  getNamespaceURI(): null {
    return null;
  }

  getLocalName(): string {
    return this.localName;
  }

  override toString(): string {
    return `::${serializePseudo(this.localName, this.argument)}`;
  }
}

export class ConditionalSelector extends SelectorBase {
  // Nearly every selector has one of these, and initialisers would cost a call for each.
  declare readonly simpleSelector: ElementSelector | PseudoElementSelector;
  declare readonly condition: Condition;
  declare readonly type: Types['SAC_CONDITIONAL_SELECTOR'];

  /** @internal */
  constructor(simpleSelector: ElementSelector | PseudoElementSelector, condition: Condition) {
    super();
    this.simpleSelector = simpleSelector;
    this.condition = condition;
    this.type = Selector.SAC_CONDITIONAL_SELECTOR;
  }

  getSimpleSelector(): ElementSelector | PseudoElementSelector {
    return this.simpleSelector;
  }

  getCondition(): Condition {
    return this.condition;
  }

  override toString(): string {
    return this.simpleSelector.toString() + this.condition.toString();
  }
}

/** `a b` or `a > b`. */
export class DescendantSelector extends SelectorBase {
  /** @internal */
  constructor(
    readonly type: Types['SAC_DESCENDANT_SELECTOR' | 'SAC_CHILD_SELECTOR'],
    readonly left: Selector,
    readonly right: SimpleSelector,
  ) {
    super();
  }

  getAncestorSelector(): Selector {
    return this.left;
  }

  getSimpleSelector(): SimpleSelector {
    return this.right;
  }

  override toString(): string {
    return serializeComplex(this);
  }
}

/** `a + b` or `a ~ b`. */
export class SiblingSelector extends SelectorBase {
  static readonly ANY_NODE = 201;
  /** The DOM's type for elements, the only siblings that CSS counts. */
  static readonly ELEMENT_NODE = 1;

  /** @internal */
  constructor(
    readonly type: Types['SAC_DIRECT_ADJACENT_SELECTOR' | 'SAC_GENERAL_ADJACENT_SELECTOR'],
    readonly left: Selector,
    readonly right: SimpleSelector,
  ) {
    super();
  }

  getNodeType(): number {
    return SiblingSelector.ELEMENT_NODE;
  }

  getSelector(): Selector {
    return this.left;
  }

  getSiblingSelector(): SimpleSelector {
    return this.right;
  }

  override toString(): string {
    return serializeComplex(this);
  }
}

/**
 * The unwritten left end of a relative selector: the subject of `:has()`, the `&` of a nested
 * rule, or the `:where(:scope)` of a rule in `@scope`. `> a` is child(anchor, a), and a nested `a`
 * is descendant(anchor, a). A nested selector that starts with a compound and has an `&` of its
 * own (in `@scope`, an `&` or a `:scope`) has no anchor.
 */
export class AnchorSelector extends SelectorBase {
  readonly type = Selector.SAC_ANCHOR_SELECTOR;

  override toString(): string {
    return '';
  }
}

export class SelectorList implements Iterable<Selector> {
  constructor(readonly selectors: readonly Selector[]) {}

  getLength(): number {
    return this.selectors.length;
  }

  item(index: number): Selector | null {
    return this.selectors[index] ?? null;
  }

  [Symbol.iterator](): Iterator<Selector> {
    return this.selectors[Symbol.iterator]();
  }

  toString(): string {
    return this.selectors.join(', ');
  }
}

export function serializePrefix(prefix: string | null, namespaceURI: string | null): string {
  if (prefix === null) return '';
  return namespaceURI === null ? '*|' : `${serializeIdent(prefix)}|`;
}

export function serializePseudo(name: string, argument: LexicalUnit | null): string {
  return serializeIdent(name) + (argument === null ? '' : `(${argument.toString()})`);
}

export function isCombinator(selector: Selector): selector is DescendantSelector | SiblingSelector {
  return selector instanceof DescendantSelector || selector instanceof SiblingSelector;
}

export function selectsPseudoElement(selector: Selector): boolean {
  const last = isCombinator(selector) ? selector.right : selector;
  const head = last instanceof ConditionalSelector ? last.simpleSelector : last;
  return head instanceof PseudoElementSelector;
}

const COMBINATORS = {
  [Selector.SAC_DESCENDANT_SELECTOR]: ' ',
  [Selector.SAC_CHILD_SELECTOR]: ' > ',
  [Selector.SAC_DIRECT_ADJACENT_SELECTOR]: ' + ',
  [Selector.SAC_GENERAL_ADJACENT_SELECTOR]: ' ~ ',
};

/** A loop, because a chain of combinators may be longer than the call stack is deep. */
function serializeComplex(complex: Selector): string {
  let css = '';
  let selector = complex;
  for (; isCombinator(selector); selector = selector.left) {
    const { right, left } = selector;
    const combinator = selectsPseudoElement(selector) ? '' : COMBINATORS[selector.type];
    const shown = left instanceof AnchorSelector ? combinator.trimStart() : combinator;
    css = shown + right.toString() + css;
  }
  return selector.toString() + css;
}
