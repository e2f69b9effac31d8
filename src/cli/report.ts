import type { Diagnostic } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { LimitError } from '../core/limits.js';
import { OutputClosed, reasonFor, UsageError } from './failures.js';
import type { InputFlags } from './flags.js';
import { displayName, displayPlace } from './inputs.js';
import { tell, type Streams } from './terminal.js';

/** The library's errors that blame an argument, not the input. */
const USAGE_CODES = new Set(['invalid-option', 'invalid-selector', 'unknown-property']);

/** Says on standard error what happens to one input. */
export class Report {
  readonly #input: string;
  readonly #flags: InputFlags;
  readonly #streams: Streams;
  /** The frames of an animation mostly have the same problems. */
  readonly #problems = new Set<string>();

  constructor(input: string, flags: InputFlags, streams: Streams) {
    this.#input = input;
    this.#flags = flags;
    this.#streams = streams;
  }

  note(line: string): void {
    if (!this.#flags.quiet) tell(this.#streams, line);
  }

  problem(diagnostic: Diagnostic): void {
    const line = this.#locate(diagnostic);
    if (!this.#problems.has(line)) this.note(line);
    this.#problems.add(line);
  }

  /** Under `--strict`, an input that had any problem has failed. */
  enforceStrictness(): void {
    if (!this.#flags.strict || this.#problems.size === 0) return;
    const problems = this.#problems.size === 1 ? '1 problem' : `${this.#problems.size} problems`;
    throw new SaccadeError('strict', `${problems}, and --strict allows none`);
  }

  /** Does the work for the input. Resolves to false, after saying why, if that fails. */
  async attempt(work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      if (error instanceof OutputClosed || error instanceof UsageError) throw error;
      if (error instanceof SaccadeError && USAGE_CODES.has(error.code)) {
        throw new UsageError(error.message);
      }
      tell(this.#streams, this.#describe(error));
      return false;
    }
  }

  #describe(error: unknown): string {
    if (error instanceof LimitError) {
      return `${this.#locate(error)}; change it with --limit ${error.limit}=N`;
    }
    if (error instanceof SaccadeError) return this.#locate(error);
    return `${displayName(this.#input)}: unexpected error: ${reasonFor(error)}`;
  }

  #locate(diagnostic: Diagnostic): string {
    return `${displayPlace(this.#input, diagnostic)}: ${diagnostic.message}`;
  }
}
