import { parseValue } from '../../sac/parse-value.js';
import {
  isShorthand,
  parseSpecified,
  wideKeyword,
  type Declaration,
  type Property,
} from '../sheets/declaration.js';
import type { VariableResolver } from '../variables/resolver.js';
import { STEPS_OF_A_CHARACTER } from '../variables/substitute.js';
import { soleVariableOf } from '../variables/template.js';
import type { Candidate } from './candidates.js';
import type { StyleData } from './style-data.js';

/** A CSS-wide keyword, or else a specified value. With neither, the declaration is invalid. */
export type Resolved = Pick<Declaration, 'keyword' | 'specified'>;

/** Stands for a specified value where an animation has the computed one. */
export class Precomputed {
  constructor(readonly value: unknown) {}
}

export const INVALID: Resolved = { keyword: null, specified: undefined };

/** Neighbouring elements mostly substitute the same text, as do the parts of a shorthand. */
const lastResolved = new WeakMap<
  Declaration,
  { text: string; property: Property; resolved: Resolved }
>();

/** What a declaration says in a style that declares no variable, if that is known without a resolver. */
export function knownResolution(
  declaration: Declaration,
  property: Property | null,
  style: StyleData,
): Resolved | undefined {
  if (declaration.template === null) return declaration;
  const name = soleVariableOf(declaration.template);
  const last = lastResolved.get(declaration);
  if (name === undefined || last?.property !== property) return undefined;
  const isSame = last.text === style.variable(name);
  return isSame && last.text.length <= style.environment.limits.variableText
    ? last.resolved
    : undefined;
}

/** What a declaration says once its `var()` references are substituted. */
export function resolveDeclaration(
  { declaration, placed }: Candidate,
  resolver: VariableResolver,
  property = declaration.property,
): Resolved {
  const { template } = declaration;
  if (template === null || property === null) return declaration;
  const substituted = resolver.substitute(template);
  if (substituted === undefined) return INVALID;
  const last = lastResolved.get(declaration);
  // A text that has been read before has no siblings left to count.
  const text = last?.text === substituted ? substituted : resolver.withSiblingsCounted(substituted);
  if (last?.text === text && last.property === property) return last.resolved;

  resolver.budget?.spend(STEPS_OF_A_CHARACTER * text.length);
  const units = parseValue(text, resolver.limits);
  const keyword = units === undefined ? null : wideKeyword(units);
  // Once substituted, an attribute is read as CSS, in which a font size needs its unit.
  const { context } = placed.block;
  const isAsWritten = substituted === declaration.text;
  const mode = context.mode === 'attribute' && !isAsWritten ? 'standard' : context.mode;
  const reading = (isShorthand(property) && property.substituted) || property;
  const specified = units && parseSpecified(reading, units, { ...context, mode });
  const resolved = keyword === null && specified === undefined ? INVALID : { keyword, specified };
  lastResolved.set(declaration, { text, property, resolved });
  return resolved;
}
