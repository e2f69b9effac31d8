import { DEFAULT_LIMITS, LimitError } from '../core/limits.js';

/**
 * Runs a recursive parser. Conditions outgrow the call stack only under a raised `limits.cssDepth`;
 * selectors, whose grammar takes more calls a level, do so at about 200 levels.
 */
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
  return Object.assign(new LimitError('cssDepth', DEFAULT_LIMITS, {}, { message }), { cause });
}
