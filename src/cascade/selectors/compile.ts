import { watchMemory } from '../../core/memory.js';
import {
  Condition,
  conjuncts,
  type CombinatorCondition,
  type NthCondition,
  type SelectorListCondition,
} from '../../sac/conditions.js';
import {
  isCombinator,
  Selector,
  type AnchorSelector,
  type SelectorList,
  type SimpleSelector,
} from '../../sac/selectors.js';
import { attributeTest } from './attribute.js';
import {
  addSpecificity,
  Specificity,
  type Combinator,
  type ComplexSelector,
  type Compound,
  type SelectorGroup,
  type Test,
} from './compiled.js';
import { hasTest } from './has.js';
import { matchesGroup } from './match.js';
import { nthChildTest, nthOfSelectorTest, nthOfTypeTest } from './nth.js';
import {
  isPseudoElement,
  isState,
  languageTest,
  NEVER,
  pseudoClassTests,
  SCOPE,
} from './pseudo-classes.js';

/** Where a selector stands. */
interface Place {
  /** What `&` refers to. Without a parent rule it is `:where(:scope)`. */
  readonly parent: SelectorGroup | null;
  readonly inHas: boolean;
  readonly inFunction: boolean;
  /** Whether an anchor is the subject of `:has()`, rather than an unwritten `&`. */
  readonly relative: boolean;
  /** Whether `:is()` and `:where()` drop what they do not know. They do not for `@supports`. */
  readonly forgiving: boolean;
}

const COMBINATORS = {
  [Selector.SAC_DESCENDANT_SELECTOR]: 'descendant',
  [Selector.SAC_CHILD_SELECTOR]: 'child',
  [Selector.SAC_DIRECT_ADJACENT_SELECTOR]: 'next-sibling',
  [Selector.SAC_GENERAL_ADJACENT_SELECTOR]: 'later-sibling',
} as const satisfies Record<number, Combinator>;

/** Each search is a level of recursion in matching. No tree of allowed depth can satisfy more. */
const MOST_SEARCHES = 1024;

/** `:where(:scope)`, which declarations directly inside `@scope` apply to. */
export const SCOPING_ROOT: SelectorGroup = {
  selectors: [
    { subject: { ...emptyCompound(), tests: [SCOPE] }, specificity: 0, source: ':scope' },
  ],
  specificity: 0,
  isNested: false,
  searchDepth: 0,
};

/** Undefined if any selector is one that Chromium rejects, which invalidates the whole list. */
export function compileSelectors(
  list: SelectorList,
  parent: SelectorGroup | null = null,
  forgiving = true,
): SelectorGroup | undefined {
  return compileGroup(list, {
    parent,
    inHas: false,
    inFunction: false,
    relative: false,
    forgiving,
  });
}

function compileGroup(
  list: SelectorList,
  place: Place,
  dropsInvalid = false,
): SelectorGroup | undefined {
  const selectors: ComplexSelector[] = [];
  const group = { selectors, specificity: 0, isNested: false, searchDepth: 0 };
  for (const source of list.selectors) {
    const compiler = new ComplexCompiler(place);
    const subject = compiler.compile(source);
    if (subject === undefined && !dropsInvalid) return undefined;
    if (subject === undefined) continue;
    trim(subject);
    selectors.push({ subject, specificity: compiler.specificity, source });
    // `&` cannot stand for a pseudo-element, and takes no specificity from one.
    if (!compiler.hasPseudoElement) {
      group.specificity = Math.max(group.specificity, compiler.specificity);
    }
    group.searchDepth = Math.max(group.searchDepth, compiler.searchDepth);
    group.isNested ||= compiler.isNested;
  }
  group.selectors = selectors.slice();
  return group;
}

/** An array that has grown keeps room for many more items, which adds up over a large sheet. */
function trim(subject: Compound): void {
  for (let compound: Compound | null = subject; compound !== null; compound = compound.left) {
    compound.classes = compound.classes.slice();
    compound.tests = compound.tests.slice();
  }
}

/** Compiles one complex selector, and adds up what it learns on the way. */
class ComplexCompiler {
  specificity = 0;
  isNested = false;
  hasPseudoElement = false;
  #searches = 0;
  #innerSearchDepth = 0;

  constructor(private readonly place: Place) {}

  get searchDepth(): number {
    return this.#searches + this.#innerSearchDepth;
  }

  compile(source: Selector): Compound | undefined {
    const subject = emptyCompound();
    let compound = subject;
    let selector = source;
    for (; isCombinator(selector); selector = selector.left) {
      if (!this.#addSimple(selector.right, compound)) return undefined;
      const combinator = COMBINATORS[selector.type];
      const searches = combinator === 'descendant' || combinator === 'later-sibling';
      if (searches || this.place.relative) this.#searches++;
      compound.combinator = combinator;
      compound = compound.left = emptyCompound();
    }
    const isValid = this.#addSimple(selector, compound) && this.searchDepth <= MOST_SEARCHES;
    return isValid ? subject : undefined;
  }

  #addSimple(selector: SimpleSelector | AnchorSelector, compound: Compound): boolean {
    switch (selector.type) {
      case Selector.SAC_ANCHOR_SELECTOR:
        return this.place.relative || this.#addNesting(compound);
      case Selector.SAC_ELEMENT_NODE_SELECTOR:
        compound.localName = selector.localName;
        compound.namespaceURI = selector.namespaceURI;
        return selector.localName === null || this.#count(Specificity.TYPE);
      case Selector.SAC_PSEUDO_ELEMENT_SELECTOR:
        compound.tests.push(NEVER);
        this.hasPseudoElement = true;
        return !this.place.inFunction && isPseudoElement(selector);
      case Selector.SAC_CONDITIONAL_SELECTOR:
        return (
          this.#addSimple(selector.simpleSelector, compound) &&
          conjuncts(selector.condition).every(
            (part) =>
              mayFollow(selector.simpleSelector, part) && this.#addCondition(part, compound),
          )
        );
    }
  }

  #addCondition(condition: Exclude<Condition, CombinatorCondition>, compound: Compound): boolean {
    switch (condition.type) {
      case Condition.SAC_ID_CONDITION:
        compound.id ??= condition.value;
        if (compound.id !== condition.value) compound.tests.push(NEVER);
        return this.#count(Specificity.ID);
      case Condition.SAC_CLASS_CONDITION:
        compound.classes.push(condition.value);
        return this.#count(Specificity.CLASS);
      case Condition.SAC_PSEUDO_CLASS_CONDITION:
        return this.#addTests(pseudoClassTests(condition), compound);
      case Condition.SAC_LANG_CONDITION:
        if (condition.ranges.length > 1 || condition.hasString) return false;
        return this.#addTests([languageTest(condition.ranges[0])], compound);
      case Condition.SAC_NTH_CONDITION:
        return this.#addTests(this.#nthTests(condition), compound);
      case Condition.SAC_NESTING_CONDITION:
        return this.#addNesting(compound);
      case Condition.SAC_IS_CONDITION:
      case Condition.SAC_WHERE_CONDITION:
      case Condition.SAC_NOT_CONDITION:
      case Condition.SAC_HAS_CONDITION:
        return this.#addLogical(condition, compound);
      default:
        // Chromium does not know the `s` flag.
        return condition.caseFlag !== 's' && this.#addTests([attributeTest(condition)], compound);
    }
  }

  #addTests(tests: readonly Test[] | undefined, compound: Compound): boolean {
    if (tests === undefined) return false;
    compound.tests.push(...tests);
    return this.#count(Specificity.CLASS);
  }

  #nthTests({ a, b, fromEnd, ofType, selectors }: NthCondition): Test[] | undefined {
    const nth = { a, b, fromEnd };
    if (selectors === null) return [ofType ? nthOfTypeTest(nth) : nthChildTest(nth)];
    const group = compileGroup(selectors, { ...this.place, inFunction: true, relative: false });
    if (group === undefined) return undefined;
    this.#nest(group, group.specificity);
    return [nthOfSelectorTest(nth, group)];
  }

  #addLogical({ type, selectors }: SelectorListCondition, compound: Compound): boolean {
    const { place } = this;
    const isHas = type === Condition.SAC_HAS_CONDITION;
    const isNot = type === Condition.SAC_NOT_CONDITION;
    if (isHas && place.inHas) return false;
    const inside = { ...place, inFunction: true, relative: isHas, inHas: isHas || place.inHas };
    const group = compileGroup(selectors, inside, place.forgiving && !isHas && !isNot);
    if (group === undefined) return false;
    compound.tests.push(isHas ? hasTest(group) : groupTest(group, isNot));
    return this.#nest(group, type === Condition.SAC_WHERE_CONDITION ? 0 : group.specificity);
  }

  /** https://drafts.csswg.org/css-nesting-1/#nest-selector */
  #addNesting(compound: Compound): true {
    const { parent } = this.place;
    compound.tests.push(parent === null ? SCOPE : groupTest(parent, false));
    return parent === null || this.#nest(parent, parent.specificity);
  }

  #nest(group: SelectorGroup, specificity: number): true {
    this.isNested = true;
    this.#innerSearchDepth = Math.max(this.#innerSearchDepth, group.searchDepth);
    return this.#count(specificity);
  }

  #count(specificity: number): true {
    this.specificity = addSpecificity(this.specificity, specificity);
    return true;
  }
}

/** Pseudo-elements that are parts of controls, and so have states of their own. */
const STATEFUL = /^(-webkit-.*|part|cue|file-selector-button|details-content|picker|scroll-.*)$/;

/** https://drafts.csswg.org/selectors-4/#pseudo-element-states */
function mayFollow(selector: SimpleSelector, condition: Condition): boolean {
  if (selector.type !== Selector.SAC_PSEUDO_ELEMENT_SELECTOR) return true;
  const { type } = condition;
  if (type === Condition.SAC_IS_CONDITION || type === Condition.SAC_WHERE_CONDITION) return true;
  if (type === Condition.SAC_NOT_CONDITION) return STATEFUL.test(selector.localName);
  if (type !== Condition.SAC_PSEUDO_CLASS_CONDITION) return false;
  const isInactive = selector.localName === 'selection' && condition.value === 'window-inactive';
  return isInactive || (STATEFUL.test(selector.localName) && isState(condition.value));
}

function emptyCompound(): Compound {
  watchMemory();
  return {
    localName: null,
    namespaceURI: null,
    id: null,
    classes: [],
    tests: [],
    combinator: 'child',
    left: null,
  };
}

/** Groups within groups remember their answers, or `& &` nested n deep would cost 2ⁿ. */
function groupTest(group: SelectorGroup, negated: boolean): Test {
  const input = { kind: negated ? 'not' : 'is', group } as const;
  if (!group.isNested) {
    return { input, matches: (node, context) => matchesGroup(group, node, context) !== negated };
  }
  return {
    input,
    matches(node, context) {
      const memo = context.memo<boolean>(group);
      let answer = memo.get(node);
      if (answer === undefined) memo.set(node, (answer = matchesGroup(group, node, context)));
      return answer !== negated;
    },
  };
}
