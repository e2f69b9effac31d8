import { SaccadeError } from '../src/core/errors.js';

/** The message names the invariant alone, so that findings of one kind look alike. */
export function ensure(holds: boolean, invariant: string): void {
  if (!holds) throw new Error(invariant);
}

export function ensureSame(actual: unknown, expected: unknown, invariant: string): void {
  if (actual !== expected) throw new Error(invariant, { cause: { actual, expected } });
}

/** Refusing an input is no fault. Any other error goes on its way. */
export function unlessRefused<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    return ignoreRefusal(error);
  }
}

export function ignoreRefusal(error: unknown): undefined {
  if (error instanceof SaccadeError) return undefined;
  throw error;
}

/** Reads our own output, which we must never refuse as malformed. */
export async function readBack<Result>(
  what: string,
  read: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof SaccadeError) || error.code === 'limit-exceeded') throw error;
    throw new Error(`${what} cannot be read back (${error.code})`, { cause: error });
  }
}

export function textOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

export function* chunksOf<Whole extends string | Uint8Array>(
  whole: Whole,
  size: number,
): Generator<Whole> {
  for (let start = 0; start < whole.length; start += size) {
    yield whole.slice(start, start + size) as Whole;
  }
}
