import type { SourcePosition } from './errors.js';
import { LimitError, type Limits } from './limits.js';
import { watchTime } from './stopwatch.js';

/** A running total that may not pass a limit. */
export class Budget {
  #left: number;

  constructor(
    private readonly limit: keyof Limits,
    private readonly limits: Limits,
    private readonly uri?: string,
    /** How much may be spent for each unit of the limit. */
    rate = 1,
  ) {
    this.#left = (limits[limit] ?? Infinity) * rate;
  }

  /** Whether that much can still be spent. */
  allows(amount: number): boolean {
    return amount <= this.#left;
  }

  spend(amount: number, position?: SourcePosition): void {
    watchTime();
    this.#left -= amount;
    if (this.#left < 0)
      throw new LimitError(this.limit, this.limits, position ?? { uri: this.uri });
  }
}
