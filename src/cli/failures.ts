import { getSystemErrorMap } from 'node:util';
import { SaccadeError } from '../core/errors.js';

/** The arguments make no sense together, and nothing was done. */
export class UsageError extends Error {}

/** Whoever read standard output has had enough, as `head` does. */
export class OutputClosed extends Error {}

/** Node's own message repeats the system call and the path; only the cause is for the user. */
export function reasonFor(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

export function unwritable(what: string, cause: unknown): SaccadeError {
  return new SaccadeError('unwritable', `cannot write ${what}: ${reasonFor(cause)}`, { cause });
}
