import type { Diagnostic } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { isHarmless } from '../core/harmless.js';
import { LimitError } from '../core/limits.js';
import { reasonFor, refuseProblems } from '../files/failures.js';
import { Digest } from './digest.js';
import { isWrongUsage, OutputClosed } from './failures.js';
import { COMMAND_WORDING, type InputFlags } from './flags.js';
import { displayName, displayPlace } from './inputs.js';
import { tell, type Streams } from './terminal.js';

/** A stream may have any number of problems, so only so many are checked for repeats. */
const MOST_REMEMBERED = 100_000;
const MOST_WAITING = 1000;

/** Says on standard error what happens to one input. Problems wait, so that repeats can be counted. */
export class Report {
  readonly #input: string;
  readonly #flags: InputFlags;
  readonly #streams: Streams;
  /** The frames of an animation mostly have the same problems. */
  readonly #problems = new Set<string>();
  readonly #waiting = new Digest();
  #count = 0;

  constructor(input: string, flags: InputFlags, streams: Streams) {
    this.#input = input;
    this.#flags = flags;
    this.#streams = streams;
  }

  note(line: string): void {
    this.flush();
    if (!this.#flags.quiet) tell(this.#streams, line);
  }

  problem(diagnostic: Diagnostic): void {
    if (this.advise(diagnostic)) this.#count++;
  }

  /** Says something that `--strict` does not count. False if it has been said before. */
  advise(diagnostic: Diagnostic): boolean {
    const line = this.#locate(diagnostic);
    if (this.#problems.has(line)) return false;
    if (this.#problems.size < MOST_REMEMBERED) this.#problems.add(line);
    const { verbose, strict } = this.#flags;
    // What is harmless fails `--strict` all the same, so then it must be shown.
    if (verbose) this.note(line);
    else if (strict || !isHarmless(diagnostic)) this.#waiting.add(diagnostic);
    if (this.#waiting.size >= MOST_WAITING) this.flush();
    return true;
  }

  /** Says the problems that are waiting. */
  flush(): void {
    const problems = this.#waiting.take();
    if (this.#flags.quiet) return;
    for (const problem of problems) tell(this.#streams, this.#locate(problem));
  }

  /** Under `--strict`, an input that had any problem has failed. */
  enforceStrictness(): void {
    if (this.#flags.strict) refuseProblems(this.#count, COMMAND_WORDING);
  }

  /** Does the work for the input. Resolves to false, after saying why, if that fails. */
  async attempt(work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      if (error instanceof OutputClosed || isWrongUsage(error)) throw error;
      this.failure(error);
      return false;
    } finally {
      this.flush();
    }
  }

  failure(error: unknown): void {
    this.flush();
    tell(this.#streams, this.#describe(error));
  }

  #describe(error: unknown): string {
    if (error instanceof LimitError && error.code === 'limit-exceeded') {
      return `${this.#locate(error)}; change it with --limit ${error.limit}=N`;
    }
    if (error instanceof SaccadeError) return this.#locate(error);
    return `${displayName(this.#input)}: unexpected error: ${reasonFor(error)}`;
  }

  #locate(diagnostic: Diagnostic): string {
    return `${displayPlace(this.#input, diagnostic)}: ${diagnostic.message}`;
  }
}

export function tellFailures(streams: Streams, failures: number, total: number): void {
  if (failures > 0 && total > 1) tell(streams, `saccade: ${failures} of ${total} files failed`);
}
