import type { Budget } from '../../core/budget.js';
import { obtain } from '../../core/maps.js';
import type { FeatureTest, FunctionTest, RangeTest } from '../../sac/queries.js';
import type { StyleData } from '../computed/style-data.js';
import { PROPERTIES } from '../properties/table.js';
import type { StyleNode } from '../tree/style-node.js';
import { inlineSideOf, matchesSize } from './container-features.js';
import type { ContainerNeed, ContainerQuestion } from './container-query.js';
import { isDeclaredContainer } from './container-use.js';
import { matchesStyleQuery } from './style-match.js';
import { truthOf } from './truth.js';

const NAME = PROPERTIES['container-name'];
const TYPE = PROPERTIES['container-type'];

/** An answer is kept, and may have to parse a value. */
const STEPS_OF_AN_ANSWER = 50;

/** The `@container` rules around a style rule, the innermost first. */
export interface ContainerChain {
  readonly questions: readonly ContainerQuestion[];
  readonly outer: ContainerChain | null;
}

/** Answers `@container` rules, while the styles of the ancestors that it is asked about stay. */
export class ContainerMatcher {
  readonly #budget: Budget;
  readonly #styleOf: (node: StyleNode) => StyleData;
  /** For each node, the nearest one at or above it that has a name or a type. */
  readonly #declared = new Map<StyleNode, StyleNode | null>();
  /** By the first node that could be the container. */
  readonly #answers = new Map<StyleNode, Map<ContainerQuestion, boolean>>();

  constructor(budget: Budget, styleOf = (node: StyleNode): StyleData => node.data) {
    this.#budget = budget;
    this.#styleOf = styleOf;
  }

  /** Whether a rule holds for the children of `parent`, its instance and its pseudo-elements. */
  holdsInside(parent: StyleNode | null, questions: readonly ContainerQuestion[]): boolean {
    if (parent === null) return false;
    parent.tree.containerUse.isAsked = true;
    return questions.some((question) => {
      this.#budget.spend(1);
      const takesAny = question.name === null && question.needs.size === 0;
      const first = takesAny ? parent : this.#nearestDeclared(parent);
      if (first === null) return false;
      const answers = obtain(this.#answers, first, () => new Map());
      return obtain(answers, question, () => this.#ask(question, first));
    });
  }

  #nearestDeclared(start: StyleNode | null): StyleNode | null {
    const passed: StyleNode[] = [];
    let node = start;
    for (; node !== null && !this.#declared.has(node); node = node.styleParent) {
      node.tree.containerUse.isAsked = true;
      if (isDeclaredContainer(this.#styleOf(node))) {
        this.#declared.set(node, node);
        break;
      }
      passed.push(node);
    }
    this.#budget.spend(passed.length);
    const found = (node && this.#declared.get(node)) ?? null;
    for (const each of passed) this.#declared.set(each, found);
    return found;
  }

  /** https://drafts.csswg.org/css-conditional-5/#container-rule */
  #ask(question: ContainerQuestion, first: StyleNode): boolean {
    const { name, needs } = question;
    this.#budget.spend(STEPS_OF_AN_ANSWER);
    for (let node: StyleNode | null = first; node; node = this.#nearestDeclared(node.styleParent)) {
      const style = this.#styleOf(node);
      const names = style.get(NAME);
      this.#budget.spend(1 + names.length);
      if (name !== null && !names.includes(name)) continue;
      if ([...needs].every((need) => offers(style, need)))
        return this.#answer(question, node, style);
    }
    return false;
  }

  #answer(question: ContainerQuestion, container: StyleNode, style: StyleData): boolean {
    const { condition, functions, needs } = question;
    if (condition === null) return true;
    const { containerUse, dialect } = container.tree;
    this.#budget.spend(condition.text.length);
    containerUse.readsElements ||= question.readsElement;
    const size = needs.size > 0 ? dialect.containerSizeOf?.(container) : undefined;
    if (size === 'unknown') containerUse.unmeasured ??= question.position;
    const truth = truthOf<FeatureTest | RangeTest | FunctionTest>(condition, (test) => {
      if (test.type !== 'function')
        return typeof size === 'object' ? matchesSize(test, size, style) : undefined;
      const query = functions.get(test);
      return typeof query === 'object' ? matchesStyleQuery(query, container, style) : query;
    });
    return truth === true;
  }
}

function offers(style: StyleData, need: ContainerNeed): boolean {
  const types = style.get(TYPE);
  if (need === 'scroll-state' || need === 'anchored') return types.includes(need);
  const isInline = need === 'inline-size' || need === inlineSideOf(style);
  return types.includes('size') || (isInline && types.includes('inline-size'));
}

/** Whether a rule holds for one node, whose ancestors have been styled. */
export function holdsContainerRule(
  questions: readonly ContainerQuestion[],
  node: StyleNode,
  budget: Budget = node.tree.newBudget(),
): boolean {
  return new ContainerMatcher(budget).holdsInside(node.styleParent, questions);
}
