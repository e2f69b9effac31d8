import { OUTPUTS_BY_NAME } from './outputs.js';
import type { ContextPaints } from './paint.js';
import type { Plan } from './plan.js';

export interface Surroundings {
  /** The text of each output as the flattened file would hand it down, by the output's index. */
  readonly values: readonly string[];
  /** The paints of the `<use>` or the marked shape, inside an instance or a marker's copy. */
  readonly context: ContextPaints | undefined;
  /** Inside the target of a `<use>`, where what is inherited differs from one use to the next. */
  readonly isShared: boolean;
  /** Inside something that is drawn only through a reference, such as `<defs>`. */
  readonly isTemplate: boolean;
  /** Whether an element may differ from `values` even in what it does not declare. */
  readonly isDetached: boolean;
}

/** What an element of the result is written into. Look-alike elements in one scope share a plan. */
export class Scope implements Surroundings {
  readonly values: readonly string[];
  readonly context: ContextPaints | undefined;
  readonly isShared: boolean;
  readonly isTemplate: boolean;
  readonly isDetached: boolean;
  #plans: Map<string, Map<number, Plan | null>> | undefined;
  #shared: Scope | undefined;

  private constructor(surroundings: Surroundings) {
    this.values = surroundings.values;
    this.context = surroundings.context;
    this.isShared = surroundings.isShared;
    this.isTemplate = surroundings.isTemplate;
    this.isDetached = surroundings.isDetached;
  }

  static outermost(values: readonly string[]): Scope {
    const flags = { isShared: false, isTemplate: false, isDetached: true };
    return new Scope({ values, context: undefined, ...flags });
  }

  with(changes: Partial<Surroundings>): Scope {
    const { values, context, isShared, isTemplate, isDetached } = this;
    return new Scope({ values, context, isShared, isTemplate, isDetached, ...changes });
  }

  /** The text that a child inherits for an attribute. */
  textOf(name: string): string {
    return this.values[OUTPUTS_BY_NAME.get(name)?.index ?? -1] ?? '';
  }

  /** Those of some attributes that a child would not inherit anyway. */
  changes(attributes: Readonly<Record<string, string>>): Record<string, string> {
    const entries = Object.entries(attributes);
    return Object.fromEntries(entries.filter(([name, value]) => this.textOf(name) !== value));
  }

  /** The scope inside a new group with these attributes. */
  under(attributes: Readonly<Record<string, string>>): Scope {
    const values = this.values.slice();
    for (const [name, value] of Object.entries(attributes)) {
      const output = OUTPUTS_BY_NAME.get(name);
      if (output?.inherited) values[output.index] = value;
    }
    return this.with({ values, isDetached: true });
  }

  get shared(): Scope {
    return this.isShared ? this : (this.#shared ??= this.with({ isShared: true }));
  }

  /** By the serial of their style. Null stands for a style that has been met once. */
  plansFor(localName: string): Map<number, Plan | null> {
    this.#plans ??= new Map();
    let plans = this.#plans.get(localName);
    if (plans === undefined) this.#plans.set(localName, (plans = new Map<number, Plan | null>()));
    return plans;
  }
}
