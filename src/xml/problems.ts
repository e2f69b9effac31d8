import type { Reporter } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { LimitError, type Limits } from '../core/limits.js';
import type { SourceText } from './source-text.js';

/** Where the parts of the reader say what is wrong, about the place that is being read. */
export class Problems {
  /** The offset of the tag, declaration or reference that is being read. */
  offset = 0;
  readonly limits: Limits;
  readonly #source: SourceText;
  readonly #report: Reporter | undefined;
  readonly #reported = new Set<string>();

  constructor(source: SourceText, limits: Limits, report: Reporter | undefined) {
    this.#source = source;
    this.limits = limits;
    this.#report = report;
  }

  malformed(message: string, offset = this.offset): SaccadeError {
    return new SaccadeError('malformed-xml', message, this.#source.positionAt(offset));
  }

  exceeded(limit: keyof Limits): LimitError {
    return new LimitError(limit, this.limits, this.#source.positionAt(this.offset));
  }

  /** Reports a repair, at the first place that needs it. */
  warn(code: string, message: string): void {
    if (this.#reported.has(message)) return;
    this.#reported.add(message);
    this.#report?.({ code, message, ...this.#source.positionAt(this.offset) });
  }

  lineAt(offset: number): number | undefined {
    return this.#source.positionAt(offset).line;
  }
}
