import { Budget } from '../core/budget.js';
import type { Limits } from '../core/limits.js';
import { checkTime } from '../core/stopwatch.js';

/** In paint operations. Each is about as much time and memory as one box or one run of text takes. */
const PRICES = {
  /** A box, a line, a run of text, a shape or the like. */
  piece: 1,
  character: 1 / 8,
  /** All the characters of a label or of a long text are held at once, in several forms. */
  heldCharacter: 1 / 2,
  /** A segment of an outline, or a stop of a gradient. */
  segment: 1 / 8,
  /** A member of a list that is only looked through, or a step in reading a font. */
  step: 1 / 32,
  face: 16,
  fontByte: 1 / 512,
  /** One turn of a tight loop. */
  comparison: 1 / 4096,
} as const;

/** Before work of this price, the clock is read at once. */
const COSTLY = 64;

/** Counts all that one call spends on fonts, text and HTML, with that of its SVG images. */
export class TextWork {
  readonly #newBudget: () => Budget;
  #budget: Budget;

  constructor(limits: Limits, uri?: string) {
    this.#newBudget = () => new Budget('paintOperations', limits, uri);
    this.#budget = this.#newBudget();
  }

  spend(count: number, kind: keyof typeof PRICES = 'piece'): void {
    const price = count * PRICES[kind];
    if (price > COSTLY) checkTime();
    this.#budget.spend(price);
  }

  /** For the next call, where fonts outlast one. */
  renew(): void {
    this.#budget = this.#newBudget();
  }
}
