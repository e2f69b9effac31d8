import { parseValue } from '../../sac/parse-value.js';
import { serializeString } from '../../syntax/serialize.js';
import type { Conditional } from '../conditions/if-syntax.js';
import { ConditionJudge } from '../conditions/style-match.js';
import { asDimension, asSyntax, withoutUrls, type AttributeType } from './attribute-type.js';
import { OUTSIDE_CALLS, variableIn, type CallScope } from './call-scope.js';
import type { ElementSources } from './element-sources.js';
import { callResult } from './function-call.js';
import { parseTemplate, type Placeholder, type Reference, type Template } from './template.js';

/** A call, a local or the like. It runs on the resolver's stack, where cycles are found. */
export class SubstitutionTask {
  isDone = false;
  value: string | undefined;

  constructor(
    readonly steps: Substitution,
    /** The attribute that it reads, if it stands for one. */
    readonly attribute?: string,
  ) {}
}

/** Yields each task, custom property or attribute that it needs as CSS, and is sent that. */
export type Asking<Result> = Generator<string | SubstitutionTask, Result, string | undefined>;

export type Substitution = Asking<string | undefined>;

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
export function* substitution(
  template: Template,
  sources: ElementSources,
  scope = OUTSIDE_CALLS,
): Substitution {
  let text = '';
  let lastPiece = '';
  let isValid = true;
  for (const part of template) {
    let piece = typeof part === 'string' ? part : yield* replacement(part, sources, scope);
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
  sources.spend(STEPS_OF_A_CHARACTER * (template.length + (template.length > 1 ? text.length : 0)));
  return isValid ? text : undefined;
}

function* replacement(part: Placeholder, sources: ElementSources, scope: CallScope): Substitution {
  if (part.kind === 'if') return yield* chosenBranch(part, sources, scope);
  if (part.kind === 'call') return yield* callResult(part, sources, scope);
  const { kind, name, type } = part;
  if (kind === 'var') {
    const value =
      scope.locals === null ? yield name : yield* variableIn(scope.locals, name, sources);
    return value ?? (yield* fallbackOf(part, sources, scope));
  }
  if (type === null)
    return ZERO_INSETS.test(name) ? '0px' : yield* fallbackOf(part, sources, scope);
  const { openAttributes } = sources;
  const value = yield* attribute(part, type, sources, scope);
  if (openAttributes.has(name)) return undefined;
  openAttributes.add(name);
  const text = value ?? (yield* fallbackOf(part, sources, scope));
  openAttributes.delete(name);
  return text && withoutUrls(text);
}

/** https://drafts.csswg.org/css-values-5/#replace-an-if-function */
function* chosenBranch(
  { branches }: Conditional,
  sources: ElementSources,
  scope: CallScope,
): Substitution {
  const judge = new ConditionJudge(sources, scope);
  let tellsOfAttribute = false;
  for (const { condition, readsAttribute, value } of branches) {
    tellsOfAttribute ||= readsAttribute;
    if ((yield* judge.truthOf(condition)) !== true) continue;
    const text = yield* substitution(value, sources, scope);
    return text && tellsOfAttribute ? withoutUrls(text) : text;
  }
  return undefined;
}

function* fallbackOf(
  { fallback }: Reference,
  sources: ElementSources,
  scope: CallScope,
): Substitution {
  if (fallback === null || sources.isInCycle) return undefined;
  const text = yield* substitution(fallback, sources, scope);
  // The white space that a branch or an argument ends in does not get out of a fallback.
  return typeof fallback.at(-1) === 'string' ? text : text?.trimEnd();
}

/** https://drafts.csswg.org/css-values-5/#replace-an-attr-function */
function* attribute(
  { name, fallback }: Reference,
  type: AttributeType,
  sources: ElementSources,
  scope: CallScope,
): Substitution {
  const written = sources.node?.getAttribute(name) ?? null;
  if (written === null) return type.kind === 'implicit' && fallback === null ? "''" : undefined;
  sources.spend(written.length);
  if (type.kind === 'number') return asDimension(written, type.unit);
  if (type.kind !== 'syntax') return serializeString(written);
  // In a call the attribute may refer to locals, so the element's value of it will not do.
  const text = yield scope.call === null
    ? name
    : new SubstitutionTask(attributeAsCss(name, sources, scope), name);
  if (text === undefined) return undefined;
  sources.spend(STEPS_OF_A_CHARACTER * text.length);
  return asSyntax(text, type.syntax, sources.limits);
}

export function* attributeAsCss(
  name: string,
  sources: ElementSources,
  scope = OUTSIDE_CALLS,
): Substitution {
  const text = sources.node?.getAttribute(name) ?? '';
  sources.spend(STEPS_OF_A_CHARACTER * text.length);
  const template = parseValue(text, sources.limits) && parseTemplate(text);
  return template && (yield* substitution(template, sources, scope));
}

const RUNS_ON = /^(?:[\w\-.#@+\u0080-\uffff][\w\-.%(\\\u0080-\uffff]|\d\+|\/\*)$/;

/** References stand for tokens and not for text: `var(--n)px` is not a length. */
function wouldMerge(before: string, after: string): boolean {
  return before !== '' && RUNS_ON.test(before[before.length - 1] + after[0]);
}
