import { serializeIdent, serializeString } from '../syntax/serialize.js';
import type { LexicalUnit } from './lexical-unit.js';
import { type SelectorList, serializePrefix, serializePseudo } from './selectors.js';

/** The types of condition. Those from 100 up are additions to SAC. */
export const Condition = Object.freeze({
  SAC_AND_CONDITION: 0,
  SAC_OR_CONDITION: 1,
  SAC_NEGATIVE_CONDITION: 2,
  SAC_POSITIONAL_CONDITION: 3,
  SAC_ATTRIBUTE_CONDITION: 4,
  SAC_ID_CONDITION: 5,
  SAC_LANG_CONDITION: 6,
  SAC_ONE_OF_ATTRIBUTE_CONDITION: 7,
  SAC_BEGIN_HYPHEN_ATTRIBUTE_CONDITION: 8,
  SAC_CLASS_CONDITION: 9,
  SAC_PSEUDO_CLASS_CONDITION: 10,
  SAC_ONLY_CHILD_CONDITION: 11,
  SAC_ONLY_TYPE_CONDITION: 12,
  SAC_CONTENT_CONDITION: 13,
  SAC_PREFIX_ATTRIBUTE_CONDITION: 100,
  SAC_SUFFIX_ATTRIBUTE_CONDITION: 101,
  SAC_SUBSTRING_ATTRIBUTE_CONDITION: 102,
  SAC_IS_CONDITION: 103,
  SAC_WHERE_CONDITION: 104,
  SAC_NOT_CONDITION: 105,
  SAC_HAS_CONDITION: 106,
  SAC_NTH_CONDITION: 107,
  SAC_NESTING_CONDITION: 108,
});

export type Condition =
  | CombinatorCondition
  | AttributeCondition
  | IdCondition
  | ClassCondition
  | PseudoClassCondition
  | LangCondition
  | SelectorListCondition
  | NthCondition
  | NestingCondition;

abstract class ConditionBase {
  abstract readonly type: number;

  getConditionType(): this['type'] {
    return this.type;
  }
}

/** Conditions nest to the left: `.a.b.c` is and(and(.a, .b), .c). */
export class CombinatorCondition extends ConditionBase {
  readonly type = Condition.SAC_AND_CONDITION;

  /** @internal */
  constructor(
    readonly first: Condition,
    readonly second: Condition,
  ) {
    super();
  }

  getFirstCondition(): Condition {
    return this.first;
  }

  getSecondCondition(): Condition {
    return this.second;
  }

  override toString(): string {
    return conjuncts(this).join('');
  }
}

/** The conditions of a compound, in the order they were written in. */
export function conjuncts(condition: Condition): Exclude<Condition, CombinatorCondition>[] {
  const parts: Exclude<Condition, CombinatorCondition>[] = [];
  const pending = [condition];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next instanceof CombinatorCondition) pending.push(next.second, next.first);
    else parts.push(next);
  }
  return parts;
}

const OPERATORS = {
  [Condition.SAC_ATTRIBUTE_CONDITION]: '=',
  [Condition.SAC_ONE_OF_ATTRIBUTE_CONDITION]: '~=',
  [Condition.SAC_BEGIN_HYPHEN_ATTRIBUTE_CONDITION]: '|=',
  [Condition.SAC_PREFIX_ATTRIBUTE_CONDITION]: '^=',
  [Condition.SAC_SUFFIX_ATTRIBUTE_CONDITION]: '$=',
  [Condition.SAC_SUBSTRING_ATTRIBUTE_CONDITION]: '*=',
};

export class AttributeCondition extends ConditionBase {
  /** @internal */
  constructor(
    readonly type: keyof typeof OPERATORS,
    /** Null for any namespace; empty for none, which is what `[a]` means. */
    readonly namespaceURI: string | null,
    readonly localName: string,
    /** Null when the attribute only has to be present. */
    readonly value: string | null,
    readonly caseFlag: 'i' | 's' | null = null,
    /** What was written before `|`, or null if there was no `|`. */
    readonly prefix: string | null = null,
  ) {
    super();
  }

  /** Null without a prefix, as SAC has it, and `*` for any namespace. */
  getNamespaceURI(): string | null {
    return this.prefix === null ? null : (this.namespaceURI ?? '*');
  }

  getLocalName(): string {
    return this.localName;
  }

  getSpecified(): boolean {
    return this.value !== null;
  }

  getValue(): string | null {
    return this.value;
  }

  override toString(): string {
    const name = serializePrefix(this.prefix, this.namespaceURI) + serializeIdent(this.localName);
    if (this.value === null) return `[${name}]`;
    const flag = this.caseFlag === null ? '' : ` ${this.caseFlag}`;
    return `[${name}${OPERATORS[this.type]}${serializeString(this.value)}${flag}]`;
  }
}

/** SAC presents ids, classes and pseudo-classes as conditions on an attribute without a name. */
abstract class NameCondition extends ConditionBase {
  declare readonly value: string;

  /** @internal */
  constructor(value: string) {
    super();
    this.value = value;
  }

  getNamespaceURI(): null {
    return null;
  }

  getLocalName(): null {
    return null;
  }

  getSpecified(): boolean {
    return true;
  }

  getValue(): string {
    return this.value;
  }
}

export class IdCondition extends NameCondition {
  readonly type = Condition.SAC_ID_CONDITION;

  override toString(): string {
    return `#${serializeIdent(this.value)}`;
  }
}

export class ClassCondition extends NameCondition {
  declare readonly type: typeof Condition.SAC_CLASS_CONDITION;

  /** @internal */
  constructor(value: string) {
    super(value);
    this.type = Condition.SAC_CLASS_CONDITION;
  }

  override toString(): string {
    return `.${serializeIdent(this.value)}`;
  }
}

/** Any pseudo-class without a class of its own, such as `:hover`, `:dir(rtl)` or `:unheard-of`. */
export class PseudoClassCondition extends NameCondition {
  readonly type = Condition.SAC_PSEUDO_CLASS_CONDITION;

  /** @internal */
  constructor(
    /** In lower case, without the colon. */
    name: string,
    /** What is between the parentheses (`SAC_EMPTY` if nothing), or null if there are none. */
    readonly argument: LexicalUnit | null = null,
  ) {
    super(name);
  }

  override toString(): string {
    return `:${serializePseudo(this.value, this.argument)}`;
  }
}

export class LangCondition extends ConditionBase {
  readonly type = Condition.SAC_LANG_CONDITION;
  /** Which ranges are strings, for which some browsers drop the whole rule. */
  readonly #quoted: readonly boolean[];

  /** @internal */
  constructor(
    readonly ranges: readonly string[],
    quoted: readonly boolean[] = [],
  ) {
    super();
    this.#quoted = quoted;
  }

  /** @internal */
  get hasString(): boolean {
    return this.#quoted.includes(true);
  }

  /** The first of the ranges. */
  getLang(): string {
    return this.ranges[0];
  }

  override toString(): string {
    const ranges = this.ranges.map((range, index) =>
      range === '' || this.#quoted[index] ? serializeString(range) : serializeIdent(range),
    );
    return `:lang(${ranges.join(', ')})`;
  }
}

const LIST_PSEUDO_CLASSES = {
  [Condition.SAC_IS_CONDITION]: 'is',
  [Condition.SAC_WHERE_CONDITION]: 'where',
  [Condition.SAC_NOT_CONDITION]: 'not',
  [Condition.SAC_HAS_CONDITION]: 'has',
};

/** `:is()` and `:where()`, without their malformed items; `:not()`; and `:has()`, with anchors. */
export class SelectorListCondition extends ConditionBase {
  readonly #argument: string | undefined;

  /** @internal */
  constructor(
    readonly type: keyof typeof LIST_PSEUDO_CLASSES,
    readonly selectors: SelectorList,
    argument?: string,
  ) {
    super();
    this.#argument = argument;
  }

  /** @internal The argument as it was written, where its malformed items bear on the meaning. */
  get argument(): string | undefined {
    return this.#argument;
  }

  getSelectors(): SelectorList {
    return this.selectors;
  }

  override toString(): string {
    return `:${LIST_PSEUDO_CLASSES[this.type]}(${this.#argument ?? this.selectors.toString()})`;
  }
}

/** `:nth-child(An+B of S)`, `:nth-last-child()`, `:nth-of-type()` and `:nth-last-of-type()`. */
export class NthCondition extends ConditionBase {
  readonly type = Condition.SAC_NTH_CONDITION;

  /** @internal */
  constructor(
    readonly a: number,
    readonly b: number,
    readonly fromEnd: boolean,
    readonly ofType: boolean,
    /** The list after `of`. */
    readonly selectors: SelectorList | null = null,
  ) {
    super();
  }

  override toString(): string {
    const { a, b, selectors } = this;
    const name = `nth-${this.fromEnd ? 'last-' : ''}${this.ofType ? 'of-type' : 'child'}`;
    const step = `${a === 1 ? '' : a === -1 ? '-' : a}n`;
    const offset = b === 0 ? '' : `${b > 0 ? '+' : ''}${b}`;
    const filter = selectors === null ? '' : ` of ${selectors.toString()}`;
    return `:${name}(${a === 0 ? b : step + offset}${filter})`;
  }
}

/** `&`. */
export class NestingCondition extends ConditionBase {
  readonly type = Condition.SAC_NESTING_CONDITION;

  override toString(): string {
    return '&';
  }
}
