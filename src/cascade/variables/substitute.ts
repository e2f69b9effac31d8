import type { Budget } from '../../core/budget.js';
import type { Limits } from '../../core/limits.js';
import { serializeString } from '../../syntax/serialize.js';
import type { StyleNode } from '../tree/style-node.js';
import { asDimension, asSyntax, withoutUrls, type AttributeType } from './attribute-type.js';
import type { Reference, Template } from './template.js';

/** What a substitution reads for itself. */
export interface Sources {
  readonly limits: Limits;
  /** That of the styling under way, if this is part of one. */
  readonly budget: Budget | undefined;
  /** The element whose attributes `attr()` reads, if there is one. */
  readonly node: StyleNode | null;
  /** Whether the value being substituted has turned out to depend on itself. */
  readonly isInCycle: boolean;
  /** The attributes whose `attr()` is being substituted, which may not be read again inside it. */
  readonly openAttributes: Set<string>;
}

/** Yields the name of each custom property or attribute that it needs as CSS, and is sent that. */
export type Substitution = Generator<string, string | undefined, string | undefined>;

/** Text that is put together is kept, and mostly parsed into several objects. */
export const STEPS_OF_A_CHARACTER = 4;

/** A screen without notches or a virtual keyboard. */
const ZERO_INSETS = /^(safe-area-(max-)?inset|keyboard-inset)-(top|right|bottom|left)$/;

/**
 * https://drafts.csswg.org/css-variables-2/#substitute-a-var
 *
 * It is a generator so that a chain of thousands of custom properties needs no deep recursion.
 * The result is undefined if a reference has no value, or if the text grows past its limit.
 */
export function* substitution(template: Template, sources: Sources): Substitution {
  let text = '';
  let lastPiece = '';
  let isValid = true;
  for (const part of template) {
    let piece = typeof part === 'string' ? part : yield* replacement(part, sources);
    if (
      typeof part !== 'string' &&
      text.length + (piece?.length ?? 0) > sources.limits.variableText
    )
      piece = undefined;
    // The other references are still followed, because they may close a cycle.
    if (piece === undefined) isValid = false;
    else if (isValid && piece !== '') {
      text += wouldMerge(lastPiece, piece) ? `/**/${piece}` : piece;
      lastPiece = piece;
    }
  }
  sources.budget?.spend(template.length > 1 ? STEPS_OF_A_CHARACTER * text.length : 1);
  return isValid ? text : undefined;
}

function* replacement(reference: Reference, sources: Sources): Substitution {
  const { kind, name, type } = reference;
  if (kind === 'var') return (yield name) ?? (yield* fallbackOf(reference, sources));
  if (type === null) return ZERO_INSETS.test(name) ? '0px' : yield* fallbackOf(reference, sources);
  const { openAttributes } = sources;
  const value = yield* attribute(reference, type, sources);
  if (openAttributes.has(name)) return undefined;
  openAttributes.add(name);
  const text = value ?? (yield* fallbackOf(reference, sources));
  openAttributes.delete(name);
  return text && withoutUrls(text);
}

function* fallbackOf({ fallback }: Reference, sources: Sources): Substitution {
  return fallback === null || sources.isInCycle
    ? undefined
    : yield* substitution(fallback, sources);
}

/** https://drafts.csswg.org/css-values-5/#replace-an-attr-function */
function* attribute(
  { name, fallback }: Reference,
  type: AttributeType,
  { node, limits }: Sources,
): Substitution {
  const written = node?.getAttribute(name) ?? null;
  if (written === null) return type.kind === 'implicit' && fallback === null ? "''" : undefined;
  if (type.kind === 'number') return asDimension(written, type.unit);
  if (type.kind !== 'syntax') return serializeString(written);
  const text = yield name;
  return text === undefined ? undefined : asSyntax(text, type.syntax, limits);
}

const RUNS_ON = /^(?:[\w\-.#@+\u0080-\uffff][\w\-.%(\\\u0080-\uffff]|\d\+|\/\*)$/;

/** References stand for tokens and not for text: `var(--n)px` is not a length. */
function wouldMerge(before: string, after: string): boolean {
  return before !== '' && RUNS_ON.test(before[before.length - 1] + after[0]);
}
