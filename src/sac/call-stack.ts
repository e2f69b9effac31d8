import { SaccadeError } from '../core/errors.js';

/** Runs a recursive parser. Only a raised `limits.cssDepth` lets one outgrow the call stack. */
export function withinCallStack<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (cause) {
    throw explainOverflow(cause);
  }
}

/** What to throw for an error out of a recursive parser. */
export function explainOverflow(cause: unknown): unknown {
  if (!(cause instanceof RangeError)) return cause;
  const message = 'a selector or condition is nested more deeply than the call stack allows';
  return new SaccadeError('limit-exceeded', message, { cause });
}
