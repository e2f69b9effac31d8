import { parseValue } from '../../sac/parse-value.js';
import { rollBack, type Candidate } from '../computed/candidates.js';
import type { StyleData } from '../computed/style-data.js';
import { wideKeywordOfText, type WideKeyword } from '../sheets/declaration.js';
import { computeRegistered, measuresFont } from './registration.js';
import { substitution, type Substitution } from './substitute.js';

/** A custom property whose value is being worked out. */
interface Frame {
  readonly name: string;
  readonly steps: Substitution;
  /** The lowest place in the stack that it refers back to. At or below its own, it is in a cycle. */
  reachesBack: number;
}

/** Computes the custom properties that one element declares, each when it is first needed. */
export class VariableResolver {
  /** While this is set, a registered length in `em` would depend on itself. */
  isComputingFont = true;
  readonly #values = new Map<string, string | undefined>();
  readonly #stack: Frame[] = [];
  readonly #places = new Map<string, number>();

  constructor(
    /** The declarations of each property, the winner first. */
    private readonly declared: ReadonlyMap<string, readonly Candidate[]>,
    private readonly style: StyleData,
    private readonly parent: StyleData,
  ) {}

  valueOf(name: string): string | undefined {
    let value = this.#request(name);
    for (let frame = this.#stack.at(-1); frame !== undefined; frame = this.#stack.at(-1)) {
      const step = frame.steps.next(value);
      value = step.done ? this.#close(frame, step.value) : this.#request(step.value);
    }
    return value;
  }

  /** Stores every declared property in the style. */
  finish(): void {
    const { style, parent } = this;
    const inherited = new Map<string, string | undefined>();
    const local = new Map<string, string | undefined>();
    for (const name of this.declared.keys()) {
      const inherits = style.environment.registry.get(name)?.inherits ?? true;
      (inherits ? inherited : local).set(name, this.valueOf(name));
    }
    style.variables = parent.variables.with(inherited);
    style.localVariables = style.localVariables.with(local);
  }

  /** Gives a value that is known, or else opens a frame that will work it out. */
  #request(name: string): string | undefined {
    if (this.#values.has(name)) return this.#values.get(name);
    const candidates = this.declared.get(name);
    if (candidates === undefined) return this.#byKeyword(name, 'unset');
    const place = this.#places.get(name);
    if (place === undefined) {
      this.#places.set(name, this.#stack.length);
      this.#stack.push({ name, steps: this.#cascade(name, candidates), reachesBack: Infinity });
    } else this.#referBack(place);
    return undefined;
  }

  #referBack(place: number): void {
    const top = this.#stack[this.#stack.length - 1];
    top.reachesBack = Math.min(top.reachesBack, place);
  }

  #close({ name, reachesBack }: Frame, result: string | undefined): string | undefined {
    this.#stack.pop();
    this.#places.delete(name);
    const place = this.#stack.length;
    if (reachesBack < place) this.#referBack(reachesBack);
    const value = reachesBack <= place ? this.#whenInvalid(name) : result;
    this.#values.set(name, value);
    // The rest of a cycle must not see the value that a registered property fell back on.
    return reachesBack < place ? undefined : value;
  }

  *#cascade(name: string, candidates: readonly Candidate[]): Substitution {
    for (let index = 0; index < candidates.length;) {
      const candidate = candidates[index];
      const { template, text: written } = candidate.declaration;
      const { limits } = this.style.environment;
      const text = template === null ? written : yield* substitution(template, limits.variableText);
      if (text === undefined) return this.#whenInvalid(name);
      const keyword = template === null ? candidate.declaration.keyword : wideKeywordOfText(text);
      if (keyword === null) return this.#compute(name, text, candidate);
      if (keyword !== 'revert' && keyword !== 'revert-layer') return this.#byKeyword(name, keyword);
      index = rollBack(candidates, index, candidates.length, keyword);
    }
    return this.#byKeyword(name, 'unset');
  }

  #compute(name: string, text: string, { placed }: Candidate): string | undefined {
    const { registry, limits } = this.style.environment;
    const registered = registry.get(name);
    if (registered === undefined || registered.type === null) return text;
    if (this.isComputingFont && measuresFont(parseValue(text, limits) ?? null)) {
      this.#referBack(0);
      return undefined;
    }
    const context = { mode: 'standard', baseUrl: placed.block.context.baseUrl } as const;
    return computeRegistered(registered, text, context, this.style) ?? this.#whenInvalid(name);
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
