import type { Template } from './template.js';

/** Yields the name of each custom property that it needs, and is sent the value. */
export type Substitution = Generator<string, string | undefined, string | undefined>;

/** A screen without notches or a virtual keyboard. */
const ZERO_INSETS = /^(safe-area-(max-)?inset|keyboard-inset)-(top|right|bottom|left)$/;

/**
 * https://drafts.csswg.org/css-variables-2/#substitute-a-var
 *
 * It is a generator so that a chain of thousands of custom properties needs no deep recursion.
 * The result is undefined if a reference has no value, or if the text grows past `maxLength`.
 */
export function* substitution(template: Template, maxLength: number): Substitution {
  let text = '';
  let lastPiece = '';
  let isValid = true;
  for (const part of template) {
    let piece: string | undefined;
    if (typeof part === 'string') piece = part;
    else {
      if (part.kind === 'var') piece = yield part.name;
      else if (ZERO_INSETS.test(part.name)) piece = '0px';
      if (piece === undefined && part.fallback !== null) {
        piece = yield* substitution(part.fallback, maxLength);
      }
      if (piece !== undefined && text.length + piece.length > maxLength) piece = undefined;
    }
    // The other references are still followed, because they may close a cycle.
    if (piece === undefined) isValid = false;
    else if (isValid && piece !== '') {
      text += wouldMerge(lastPiece, piece) ? `/**/${piece}` : piece;
      lastPiece = piece;
    }
  }
  return isValid ? text : undefined;
}

export function substitute(
  template: Template,
  maxLength: number,
  valueOf: (name: string) => string | undefined,
): string | undefined {
  const steps = substitution(template, maxLength);
  let step = steps.next();
  while (!step.done) step = steps.next(valueOf(step.value));
  return step.value;
}

const RUNS_ON = /^(?:[\w\-.#@+\u0080-\uffff][\w\-.%(\\\u0080-\uffff]|\d\+|\/\*)$/;

/** References stand for tokens and not for text: `var(--n)px` is not a length. */
function wouldMerge(before: string, after: string): boolean {
  return before !== '' && RUNS_ON.test(before[before.length - 1] + after[0]);
}
