import { checkTime } from '../../core/stopwatch.js';
import { rethrowLimit } from './allowance.js';
import type { ParsedFont } from './parsed-font.js';

/** Runs a task that should need no more than `steps`. Undefined if the font's damage ended it. */
export type FontGuard = <Result>(steps: number, task: () => Result) => Result | undefined;

export function guardOf(font: ParsedFont, onDamage: (() => void) | undefined): FontGuard {
  return (steps, task) => {
    // A loaded font serves later calls too, so only between its tasks may one be stopped.
    checkTime();
    font.stream.allowance.earn(steps);
    let result;
    let hasFailed = false;
    try {
      result = task();
    } catch (error) {
      rethrowLimit(error);
      hasFailed = true;
    }
    // This stands outside the `try`, since a caller's reporter may throw to stop the work.
    if (hasFailed || font.hasLostTables) onDamage?.();
    return result;
  };
}

/** Damaged data gives NaN or infinity more often than an error. */
export function finite(value: number): number {
  if (!(Math.abs(value) < 2 ** 31)) throw new RangeError('the font has a number out of range');
  return value;
}
