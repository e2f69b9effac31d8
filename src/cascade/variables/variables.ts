import { obtain } from '../../core/maps.js';

/** The computed text of custom properties; undefined is the guaranteed-invalid value. */
export type VariableValues = ReadonlyMap<string, string | undefined>;

/** Custom properties as a chain of changes, so that inheriting thousands of them copies none. */
export class Variables {
  static readonly NONE = new Variables(new Map(), null);

  readonly #length: number;
  /** Restyling asks the same question for element after element. */
  #differences: WeakMap<Variables, readonly string[]> | undefined;

  private constructor(
    private readonly own: VariableValues,
    private readonly parent: Variables | null,
  ) {
    this.#length = parent === null ? 0 : parent.#length + 1;
  }

  get(name: string): string | undefined {
    return this.#valuesWith(name)?.get(name);
  }

  has(name: string): boolean {
    return this.#valuesWith(name) !== undefined;
  }

  /** The same object if nothing changes, which keeps chains short under rules for `*`. */
  with(changes: VariableValues): Variables {
    for (const [name, value] of changes) {
      if (!this.#holds(name, value)) return new Variables(changes, this);
    }
    return this;
  }

  namesDifferingFrom(other: Variables): readonly string[] {
    if (other === this) return [];
    return obtain((this.#differences ??= new WeakMap()), other, () =>
      Variables.#namesNotShared(this, other).filter(
        (name) => !this.has(name) || !other.#holds(name, this.get(name)),
      ),
    );
  }

  #holds(name: string, value: string | undefined): boolean {
    const values = this.#valuesWith(name);
    return values !== undefined && values.get(name) === value;
  }

  #valuesWith(name: string): VariableValues | undefined {
    if (this.own.has(name)) return this.own;
    let link = this.parent;
    while (link !== null && !link.own.has(name)) link = link.parent;
    return link?.own;
  }

  static #namesNotShared(first: Variables, second: Variables): string[] {
    const names: string[] = [];
    let [longer, shorter] = [first, second];
    while (longer !== shorter) {
      if (longer.#length < shorter.#length) [longer, shorter] = [shorter, longer];
      for (const name of longer.own.keys()) names.push(name);
      longer = longer.parent ?? Variables.NONE;
    }
    return names;
  }
}
