import type { Budget } from '../../core/budget.js';
import type { Limits } from '../../core/limits.js';
import type { ComputeContext } from '../../values/value-type.js';
import { StyleData } from '../computed/style-data.js';
import { holdsContainerRule } from '../conditions/container-match.js';
import type { ContainerQuestion } from '../conditions/container-query.js';
import type { Device } from '../rules/media.js';
import type { WideKeyword } from '../sheets/declaration.js';
import { countSiblings } from '../tree/siblings.js';
import type { StyleNode } from '../tree/style-node.js';
import { computeRegistered, type SyntaxType } from './registration.js';
import { STEPS_OF_A_CHARACTER } from './substitute.js';

/**
 * What one reading may cost outside a styling, before it counts against the budget of the last.
 * So reading ordinary values again and again never uses that up.
 */
const FREE_STEPS = 5000;

/** One reading may ask many containers. */
const FREE_STEPS_OF_A_CONTAINER = 200;

/** What a substitution reads of its element and the document, beside custom properties. */
export abstract class ElementSources {
  /** The element whose attributes `attr()` reads, if there is one. */
  readonly node: StyleNode | null;
  /** Its style, which may not be complete yet. */
  readonly style: StyleData;
  /** That of the styling under way, if this is part of one. */
  readonly budget: Budget | undefined;
  /** What relative units measure in the value being substituted. */
  units: ComputeContext;
  /** Whether the element is asked as a container. Its calls then ask none, which bounds the depth. */
  isContainer = false;
  readonly #parent: StyleData;
  #hasReadPlace = false;
  #openAttributes: Set<string> | undefined;
  #device: Device | undefined;
  /** Undefined until `startCounting`. */
  #freeSteps: number | undefined;

  constructor(node: StyleNode | null, style: StyleData, budget: Budget | undefined) {
    this.node = node;
    this.style = style;
    this.units = style;
    this.budget = budget;
    this.#parent = style.parent ?? style;
  }

  /** Whether the value being substituted has turned out to depend on itself. */
  abstract get isInCycle(): boolean;

  get limits(): Limits {
    return this.style.environment.limits;
  }

  get device(): Device {
    const { environment } = this.style;
    return (this.#device ??= { ...environment, units: new StyleData(environment) });
  }

  /** Whether a value has depended on the element's attributes, siblings or containers. */
  get hasReadAttributes(): boolean {
    return this.#openAttributes !== undefined || this.#hasReadPlace;
  }

  /** The attributes whose `attr()` is being substituted, which may not be read again inside it. */
  get openAttributes(): Set<string> {
    return (this.#openAttributes ??= new Set());
  }

  /** To be called on a text whose references are substituted, before it is read as a typed value. */
  withSiblingsCounted(text: string): string {
    const counted = countSiblings(text, this.node, this.limits);
    this.#hasReadPlace ||= counted !== text;
    return counted;
  }

  isInContainer(questions: readonly ContainerQuestion[]): boolean {
    const { node } = this;
    this.#hasReadPlace = true;
    return node !== null && !this.isContainer && holdsContainerRule(questions, node, this.#payer);
  }

  /** Calls and conditions can take long and make no text, so they count even outside a styling. */
  startCounting(): void {
    this.#freeSteps ??= this.isContainer ? FREE_STEPS_OF_A_CONTAINER : FREE_STEPS;
  }

  /** Counts work against `limits.styleSteps`. */
  spend(steps: number): void {
    if (this.#freeSteps !== undefined) this.#freeSteps -= steps;
    this.#payer?.spend(steps);
  }

  get #payer(): Budget | undefined {
    return this.budget ?? ((this.#freeSteps ?? 0) < 0 ? this.node?.tree.budget : undefined);
  }

  /** The computed text of a value, or undefined if it is not of the type. */
  computeAs(type: SyntaxType, text: string, baseUrl?: string): string | undefined {
    if (type === null) return text;
    this.spend(STEPS_OF_A_CHARACTER * text.length);
    const context = { mode: 'standard', baseUrl } as const;
    return computeRegistered(
      { type },
      this.withSiblingsCounted(text),
      context,
      this.style,
      this.units,
    );
  }

  /** What a custom property of the element would be if it were declared with a keyword. */
  valueByKeyword(name: string, keyword: WideKeyword): string | undefined {
    const registered = this.style.environment.registry.get(name);
    const inherits = keyword === 'unset' ? (registered?.inherits ?? true) : keyword === 'inherit';
    return inherits ? this.#parent.variable(name) : registered?.initial;
  }
}
