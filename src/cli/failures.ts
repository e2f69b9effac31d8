import { SaccadeError } from '../core/errors.js';

/** The arguments make no sense together, and nothing was done. */
export class UsageError extends Error {}

/** Whoever read standard output has had enough, as `head` does. */
export class OutputClosed extends Error {}

/** The library's errors that blame an argument, not the input. */
const USAGE_CODES = new Set([
  'invalid-batch',
  'invalid-option',
  'invalid-selector',
  'unknown-property',
]);

export function isWrongUsage(error: unknown): boolean {
  return (
    error instanceof UsageError || (error instanceof SaccadeError && USAGE_CODES.has(error.code))
  );
}
