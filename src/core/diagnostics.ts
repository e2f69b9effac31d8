import type { SourcePosition } from './errors.js';
import { watchMemory } from './memory.js';

/** Something that was dropped, guessed or not loaded, while the work went on. */
export interface Diagnostic extends SourcePosition {
  /** Stable and in kebab case, such as `invalid-value`. */
  readonly code: string;
  readonly message: string;
}

export type Reporter = (diagnostic: Diagnostic) => void;

/** Passes on the first of all diagnostics that say the same, wherever they arise. */
export function oncePerMessage(report: Reporter | undefined): Reporter {
  const reported = new Set<string>();
  return (diagnostic) => {
    if (reported.has(diagnostic.message)) return;
    reported.add(diagnostic.message);
    report?.(diagnostic);
  };
}

/** Diagnostics in the order they were reported, each once. */
export class DiagnosticLog implements Iterable<Diagnostic> {
  readonly #diagnostics = new Map<string, Diagnostic>();

  readonly report: Reporter = (diagnostic) => {
    watchMemory();
    const { uri, line, column, message } = diagnostic;
    this.#diagnostics.set(`${uri}:${line}:${column}: ${message}`, diagnostic);
  };

  withdraw(code: string): void {
    for (const [key, diagnostic] of this.#diagnostics) {
      if (diagnostic.code === code) this.#diagnostics.delete(key);
    }
  }

  [Symbol.iterator](): Iterator<Diagnostic> {
    return this.#diagnostics.values();
  }
}

const LONGEST_QUOTE = 60;

/** Quotes a piece of the input for a message, on one line and cut short if it is long. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${shown.replace(/[\s\p{Cc}]+/gu, ' ')}"`;
}
