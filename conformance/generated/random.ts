/** A seeded source of choices, so that a case can be made again from its number. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** A whole number from 0 up to `bound`, by a counter through MurmurHash3's finalizer. */
  below(bound: number): number {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % bound;
  }

  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Calls one of the functions, each as often as its weight says. */
  weighted<Item>(...choices: (readonly [weight: number, make: () => Item])[]): Item {
    let rest = this.below(choices.reduce((sum, [weight]) => sum + weight, 0));
    const index = choices.findIndex(([weight]) => (rest -= weight) < 0);
    return choices[index][1]();
  }

  several<Item>(least: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}

/** The items of a list that is written with commas and bars, as `a | b, c | d`, cut at the bars. */
export function choices(text: string): string[] {
  return text.trim().split(/\s+\|\s+/);
}
