import type { Budget } from '../../core/budget.js';
import type { Limits } from '../../core/limits.js';
import { parseValue } from '../../sac/parse-value.js';
import { rollBack, type Candidate } from '../computed/candidates.js';
import type { StyleData } from '../computed/style-data.js';
import { isRollback, wideKeywordOfText, type WideKeyword } from '../sheets/declaration.js';
import { countSiblings } from '../tree/siblings.js';
import type { StyleNode } from '../tree/style-node.js';
import { computeRegistered, measuresFont } from './registration.js';
import { substitution, type Sources, type Substitution } from './substitute.js';
import { isCustomProperty, parseTemplate, type Template } from './template.js';

/** A custom property or attribute whose value is being worked out. */
interface Frame {
  readonly name: string;
  readonly steps: Substitution;
  /** The lowest place in the stack that it refers back to. At or below its own, it is in a cycle. */
  reachesBack: number;
}

/** Substitutes references on an element whose style has been computed. */
export function resolverOf(node: StyleNode, style: StyleData = node.data): VariableResolver {
  return new VariableResolver(undefined, style, style, node, undefined);
}

/** Computes the custom properties that one element declares, each when it is first needed. */
export class VariableResolver implements Sources {
  /** The units that the longhand being computed gives their size, so that it cannot use them. */
  #circularUnits: RegExp | undefined;
  /** The properties that the font depends on and that depend on the font. */
  #circular: Set<string> | undefined;
  /** Whether a value has measured the font, which may not have been final then. */
  #hasMeasuredFont = false;
  #hasCountedSiblings = false;
  /** Made on first use, because most styles substitute nothing. */
  #values: Map<string, string | undefined> | undefined;
  #places: Map<string, number> | undefined;
  #openAttributes: Set<string> | undefined;
  readonly #stack: Frame[] = [];

  constructor(
    /** The declarations of each property, the winner first. */
    private readonly declared: ReadonlyMap<string, readonly Candidate[]> | undefined,
    private readonly style: StyleData,
    private readonly parent: StyleData,
    readonly node: StyleNode | null,
    readonly budget: Budget | undefined,
  ) {}

  get limits(): Limits {
    return this.style.environment.limits;
  }

  get isInCycle(): boolean {
    return (this.#stack.at(-1)?.reachesBack ?? Infinity) < Infinity;
  }

  get hasReadAttributes(): boolean {
    return this.#openAttributes !== undefined || this.#hasCountedSiblings;
  }

  /** To be called on a text whose references are substituted, before it is read as a typed value. */
  withSiblingsCounted(text: string): string {
    const counted = countSiblings(text, this.node, this.limits);
    this.#hasCountedSiblings ||= counted !== text;
    return counted;
  }

  get openAttributes(): Set<string> {
    return (this.#openAttributes ??= new Set());
  }

  /** To be called before each longhand of the font is computed, and once after them all. */
  moveOn(circularUnits?: RegExp): void {
    if (this.#hasMeasuredFont) this.#values = undefined;
    this.#hasMeasuredFont = false;
    this.#circularUnits = circularUnits;
  }

  substitute(template: Template): string | undefined {
    const plain = this.#plainVariable(template);
    if (plain !== undefined && plain.length <= this.limits.variableText) return plain;
    const circular = this.#circular?.size;
    const steps = substitution(template, this);
    let step = steps.next();
    while (!step.done) step = steps.next(this.#valueOf(step.value));
    return circular === this.#circular?.size ? step.value : undefined;
  }

  /** Most values are one `var()` of a property that comes from an ancestor. */
  #plainVariable(template: Template): string | undefined {
    const part = template.length === 1 ? template[0] : '';
    if (typeof part === 'string' || part.kind !== 'var' || this.declared?.has(part.name))
      return undefined;
    return this.style.variable(part.name);
  }

  #valueOf(name: string): string | undefined {
    let value = this.#request(name);
    for (let frame = this.#stack.at(-1); frame !== undefined; frame = this.#stack.at(-1)) {
      const step = frame.steps.next(value);
      value = step.done ? this.#close(frame, step.value) : this.#request(step.value);
    }
    return value;
  }

  /** Stores every declared property in the style. */
  finish(): void {
    const { style, parent, declared } = this;
    if (declared === undefined) return;
    const inherited = new Map<string, string | undefined>();
    const local = new Map<string, string | undefined>();
    for (const name of declared.keys()) {
      const inherits = style.environment.registry.get(name)?.inherits ?? true;
      (inherits ? inherited : local).set(name, this.#valueOf(name));
    }
    style.variables = parent.variables.with(inherited);
    style.localVariables = style.localVariables.with(local);
  }

  /** Gives a value that is known, or else opens a frame that will work it out. */
  #request(name: string): string | undefined {
    if (this.#values?.has(name)) return this.#values.get(name);
    if (this.#circular?.has(name)) return this.#whenInvalid(name);
    const candidates = this.declared?.get(name);
    if (candidates === undefined && isCustomProperty(name)) return this.style.variable(name);
    const place = this.#places?.get(name);
    if (place === undefined) {
      (this.#places ??= new Map()).set(name, this.#stack.length);
      const steps = candidates ? this.#cascade(name, candidates) : this.#attribute(name);
      this.#stack.push({ name, steps, reachesBack: Infinity });
    } else this.#referBack(place);
    return undefined;
  }

  #referBack(place: number): void {
    const top = this.#stack[this.#stack.length - 1];
    top.reachesBack = Math.min(top.reachesBack, place);
  }

  #close({ name, reachesBack }: Frame, result: string | undefined): string | undefined {
    this.#stack.pop();
    this.#places?.delete(name);
    const place = this.#stack.length;
    if (reachesBack < place) this.#referBack(reachesBack);
    const value = reachesBack <= place ? this.#whenInvalid(name) : result;
    (this.#values ??= new Map()).set(name, value);
    // The rest of a cycle must not see the value that a registered property fell back on.
    return reachesBack < place ? undefined : value;
  }

  *#attribute(name: string): Substitution {
    const text = this.node?.getAttribute(name) ?? '';
    const template = parseValue(text, this.limits) && parseTemplate(text);
    return template && (yield* substitution(template, this));
  }

  *#cascade(name: string, candidates: readonly Candidate[]): Substitution {
    for (let index = 0; index < candidates.length;) {
      const candidate = candidates[index];
      const { template, text: written } = candidate.declaration;
      const text = template === null ? written : yield* substitution(template, this);
      if (text === undefined) return this.#whenInvalid(name);
      const keyword = template === null ? candidate.declaration.keyword : wideKeywordOfText(text);
      if (keyword === null) return this.#compute(name, text, candidate);
      if (!isRollback(keyword)) return this.#byKeyword(name, keyword);
      index = rollBack(candidates, index, candidates.length, keyword);
    }
    return this.#byKeyword(name, 'unset');
  }

  #compute(name: string, text: string, { placed }: Candidate): string | undefined {
    const { registry, limits } = this.style.environment;
    const registered = registry.get(name);
    if (registered === undefined || registered.type === null) return text;
    const context = { mode: 'standard', baseUrl: placed.block.context.baseUrl } as const;
    const value = computeRegistered(
      registered,
      this.withSiblingsCounted(text),
      context,
      this.style,
    );
    const units = parseValue(text, limits) ?? null;
    this.#hasMeasuredFont ||= measuresFont(units);
    if (this.#circularUnits !== undefined && measuresFont(units, this.#circularUnits)) {
      const circular = (this.#circular ??= new Set()).add(name);
      // A value that does not fit its syntax spoils the font alone.
      if (value === undefined) return this.#whenInvalid(name);
      for (const frame of this.#stack) circular.add(frame.name);
      this.#referBack(0);
    }
    return value ?? this.#whenInvalid(name);
  }

  /** https://drafts.csswg.org/css-values-5/#invalid-at-computed-value-time */
  #whenInvalid(name: string): string | undefined {
    const type = this.style.environment.registry.get(name)?.type ?? null;
    return type === null ? undefined : this.#byKeyword(name, 'unset');
  }

  #byKeyword(name: string, keyword: WideKeyword): string | undefined {
    const registered = this.style.environment.registry.get(name);
    const inherits = keyword === 'unset' ? (registered?.inherits ?? true) : keyword === 'inherit';
    return inherits ? this.parent.variable(name) : registered?.initial;
  }
}
