import type { SourcePosition } from './errors.js';

/** Something that was dropped, guessed or not loaded, while the work went on. */
export interface Diagnostic extends SourcePosition {
  /** Stable and in kebab case, such as `invalid-value`. */
  readonly code: string;
  readonly message: string;
}

export type Reporter = (diagnostic: Diagnostic) => void;

const LONGEST_QUOTE = 60;

/** Quotes a piece of the input for a message, on one line and cut short if it is long. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${shown.replace(/[\s\p{Cc}]+/gu, ' ')}"`;
}
