import { LimitError } from '../../core/limits.js';
import type { TextWork } from '../work.js';

/** Enough for the tables of any real font, in steps that are each about one number read. */
const [FIRST_STEPS, STEPS_PER_BYTE] = [1_000_000, 4];

/**
 * Bounds the work that one font file can cause. Tables can point to the same data over and over, so
 * their size is no bound. A loaded font may serve documents for ever, and therefore each task earns
 * it some steps back.
 */
export class FontAllowance {
  readonly #most: number;
  readonly #work: TextWork | undefined;
  #left: number;

  /** `work` is that of the document that brings the font. */
  constructor(bytes: number, work?: TextWork) {
    this.#work = work;
    this.#left = this.#most = FIRST_STEPS + STEPS_PER_BYTE * bytes;
  }

  earn(steps: number): void {
    this.#left = Math.min(Math.max(this.#left, 0) + steps, this.#most);
  }

  spend(steps: number): void {
    if ((this.#left -= steps) < 0) throw new RangeError('the font takes too much work');
    this.#work?.spend(steps, 'step');
  }
}

/** Any error in reading a font means that it is damaged, but for one that ends the whole call. */
export function rethrowLimit(error: unknown): void {
  if (error instanceof LimitError) throw error;
}
