import type { Budget } from '../../core/budget.js';
import { parseValue } from '../../sac/parse-value.js';
import { rollBack, type Candidate } from '../computed/candidates.js';
import type { StyleData } from '../computed/style-data.js';
import { PROPERTIES } from '../properties/table.js';
import {
  isRollback,
  isShorthand,
  wideKeywordOfText,
  type Property,
} from '../sheets/declaration.js';
import type { StyleNode } from '../tree/style-node.js';
import { ElementSources } from './element-sources.js';
import { measuresFont } from './registration.js';
import {
  attributeAsCss,
  substitution,
  type Asking,
  type Substitution,
  type SubstitutionTask,
} from './substitute.js';
import { isCustomProperty, soleVariableOf, type Template } from './template.js';

/** A custom property, attribute or task whose value is being worked out. */
interface Frame {
  readonly subject: string | SubstitutionTask;
  readonly steps: Substitution;
  /** The lowest place in the stack that it refers back to. At or below its own, it is in a cycle. */
  reachesBack: number;
}

/** Substitutes references on an element whose style has been computed. */
export function resolverOf(node: StyleNode, style: StyleData = node.data): VariableResolver {
  return new VariableResolver(undefined, style, node, undefined);
}

/** The same for the value of one property. In those of the font, units measure the parent's. */
export function resolverFor(
  property: Property | null,
  node: StyleNode,
  style: StyleData = node.data,
): VariableResolver {
  const resolver = resolverOf(node, style);
  const isOfFont =
    property !== null &&
    (isShorthand(property) ? property.name === 'font' : property.id < PROPERTIES['line-height'].id);
  if (isOfFont) resolver.units = style.parent ?? style;
  return resolver;
}

/** Computes the custom properties that one element declares, each when it is first needed. */
export class VariableResolver extends ElementSources {
  /** The units that the longhand being computed gives their size, so that it cannot use them. */
  #circularUnits: RegExp | undefined;
  /** The properties that the font depends on and that depend on the font. */
  #circular: Set<string> | undefined;
  /** Whether a value has measured the font, which may not have been final then. */
  #hasMeasuredFont = false;
  /** Whether the longhand being substituted has turned out to be in a cycle with the font. */
  #isLonghandInCycle = false;
  /** Made on first use, because most styles substitute nothing. */
  #values: Map<string, string | undefined> | undefined;
  #places: Map<Frame['subject'], number> | undefined;
  readonly #stack: Frame[] = [];

  constructor(
    /** The declarations of each property, the winner first. */
    private readonly declared: ReadonlyMap<string, readonly Candidate[]> | undefined,
    style: StyleData,
    node: StyleNode | null,
    budget: Budget | undefined,
  ) {
    super(node, style, budget);
  }

  get isInCycle(): boolean {
    const top = this.#stack.at(-1);
    return top === undefined ? this.#isLonghandInCycle : top.reachesBack < Infinity;
  }

  /** To be called before each longhand of the font is computed, and once after them all. */
  moveOn(circularUnits?: RegExp): void {
    if (this.#hasMeasuredFont) this.#values = undefined;
    this.#hasMeasuredFont = false;
    this.#isLonghandInCycle = false;
    this.#circularUnits = circularUnits;
  }

  substitute(template: Template): string | undefined {
    const plain = this.#plainVariable(template);
    if (plain !== undefined && plain.length <= this.limits.variableText) return plain;
    return this.answer(substitution(template, this));
  }

  /** Gives a generator all that it asks for. */
  answer<Result>(steps: Asking<Result>): Result {
    this.#isLonghandInCycle = false;
    let step = steps.next();
    while (!step.done) {
      const circular = this.#circular?.size;
      const value = this.#valueOf(step.value);
      this.#isLonghandInCycle ||= circular !== this.#circular?.size;
      // A call that has no part in the cycle still gives its result.
      const isSpoiled = this.#isLonghandInCycle && typeof step.value === 'string';
      step = steps.next(isSpoiled ? undefined : value);
    }
    return step.value;
  }

  /** Most values are one `var()` of a property that comes from an ancestor. */
  #plainVariable(template: Template): string | undefined {
    const name = soleVariableOf(template);
    return name === undefined || this.declared?.has(name) ? undefined : this.style.variable(name);
  }

  #valueOf(subject: Frame['subject']): string | undefined {
    let value = this.#request(subject);
    for (let frame = this.#stack.at(-1); frame !== undefined; frame = this.#stack.at(-1)) {
      const step = frame.steps.next(value);
      value = step.done ? this.#close(frame, step.value) : this.#request(step.value);
    }
    return value;
  }

  /** Stores every declared property in the style. */
  finish(): void {
    const { style, declared } = this;
    if (declared === undefined) return;
    const inherited = new Map<string, string | undefined>();
    const local = new Map<string, string | undefined>();
    for (const name of declared.keys()) {
      const inherits = style.environment.registry.get(name)?.inherits ?? true;
      (inherits ? inherited : local).set(name, this.#valueOf(name));
    }
    style.variables = style.variables.with(inherited);
    style.localVariables = style.localVariables.with(local);
  }

  /** Gives a value that is known, or else opens a frame that will work it out. */
  #request(subject: Frame['subject']): string | undefined {
    if (typeof subject !== 'string') {
      if (!subject.isDone) this.#open(subject, subject.steps);
      return subject.value;
    }
    if (this.#values?.has(subject)) return this.#values.get(subject);
    if (this.#circular?.has(subject)) return this.#whenInvalid(subject);
    const candidates = this.declared?.get(subject);
    if (candidates === undefined && isCustomProperty(subject)) return this.style.variable(subject);
    this.#open(
      subject,
      candidates ? this.#cascade(subject, candidates) : attributeAsCss(subject, this),
    );
    return undefined;
  }

  #open(subject: Frame['subject'], steps: Substitution): void {
    const place = this.#places?.get(keyOf(subject));
    // Chromium knows one cycle at a time, so a second joins that of the longhand with all between them.
    if (place !== undefined) return this.#referBack(this.#isLonghandInCycle ? 0 : place);
    (this.#places ??= new Map()).set(keyOf(subject), this.#stack.length);
    this.#stack.push({ subject, steps, reachesBack: Infinity });
  }

  #referBack(place: number): void {
    const top = this.#stack[this.#stack.length - 1];
    top.reachesBack = Math.min(top.reachesBack, place);
  }

  #close({ subject, reachesBack }: Frame, result: string | undefined): string | undefined {
    this.#stack.pop();
    this.#places?.delete(keyOf(subject));
    const place = this.#stack.length;
    if (reachesBack < place) this.#referBack(reachesBack);
    if (typeof subject !== 'string') {
      subject.isDone = true;
      return (subject.value = reachesBack <= place ? undefined : result);
    }
    const value = reachesBack <= place ? this.#whenInvalid(subject) : result;
    (this.#values ??= new Map()).set(subject, value);
    // The rest of a cycle must not see the value that a registered property fell back on.
    return reachesBack < place ? undefined : value;
  }

  *#cascade(name: string, candidates: readonly Candidate[]): Substitution {
    for (let index = 0; index < candidates.length;) {
      const candidate = candidates[index];
      const { template, text: written } = candidate.declaration;
      const text = template === null ? written : yield* substitution(template, this);
      if (text === undefined) return this.#whenInvalid(name);
      const keyword = template === null ? candidate.declaration.keyword : wideKeywordOfText(text);
      if (keyword === null) return this.#compute(name, text, candidate);
      if (!isRollback(keyword)) return this.valueByKeyword(name, keyword);
      index = rollBack(candidates, index, candidates.length, keyword);
    }
    return this.valueByKeyword(name, 'unset');
  }

  #compute(name: string, text: string, { placed }: Candidate): string | undefined {
    const { registry, limits } = this.style.environment;
    const registered = registry.get(name);
    if (registered === undefined || registered.type === null) return text;
    const value = this.computeAs(registered.type, text, placed.block.context.baseUrl);
    const units = parseValue(text, limits) ?? null;
    this.#hasMeasuredFont ||= measuresFont(units);
    if (this.#circularUnits !== undefined && measuresFont(units, this.#circularUnits)) {
      const circular = (this.#circular ??= new Set()).add(name);
      // A value that does not fit its syntax spoils the font alone.
      if (value === undefined) return this.#whenInvalid(name);
      for (const { subject } of this.#stack) if (typeof subject === 'string') circular.add(subject);
      this.#referBack(0);
    }
    return value ?? this.#whenInvalid(name);
  }

  /** https://drafts.csswg.org/css-values-5/#invalid-at-computed-value-time */
  #whenInvalid(name: string): string | undefined {
    const type = this.style.environment.registry.get(name)?.type ?? null;
    return type === null ? undefined : this.valueByKeyword(name, 'unset');
  }
}

/** An attribute is in a cycle with itself, in whichever call it is read. */
function keyOf(subject: Frame['subject']): Frame['subject'] {
  return typeof subject === 'string' ? subject : (subject.attribute ?? subject);
}
