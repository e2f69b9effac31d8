import { SaccadeError } from '../core/errors.js';
import { nodeUtil } from '../core/platform.js';

/** What messages call the settings: options to a program, and flags to someone at a terminal. */
export interface Wording {
  readonly outputFolder: string;
  /** What to do about an input that has no file name. */
  readonly nameless: string;
  readonly overwrite: string;
  readonly strict: string;
  readonly time: string;
}

/** Node's own message repeats the system call and the path; only the cause is for the user. */
export function reasonFor(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  const known = errno === undefined ? undefined : nodeUtil().getSystemErrorMap().get(errno);
  return known?.[1] ?? error.message;
}

export function unwritable(what: string, cause: unknown): SaccadeError {
  return new SaccadeError('unwritable', `cannot write ${what}: ${reasonFor(cause)}`, { cause });
}

/** The inputs and outputs make no sense together, and nothing was done. */
export function invalidBatch(message: string): SaccadeError {
  return new SaccadeError('invalid-batch', message);
}

/** Under strictness, an input that had any problem has failed. */
export function refuseProblems(count: number, wording: Wording): void {
  if (count === 0) return;
  const problems = count === 1 ? '1 problem' : `${count} problems`;
  throw new SaccadeError('strict', `${problems}, and ${wording.strict} allows none`);
}
