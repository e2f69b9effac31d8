import { SaccadeError } from '../core/errors.js';

/** Runs a recursive parser. Only a raised `limits.cssDepth` lets one outgrow the call stack. */
export function withinCallStack<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const message = 'a selector or condition is nested more deeply than the call stack allows';
    throw new SaccadeError('limit-exceeded', message, { cause });
  }
}
