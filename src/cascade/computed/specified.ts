import type { Limits } from '../../core/limits.js';
import { parseValue } from '../../sac/parse-value.js';
import { parseSpecified, wideKeyword, type Declaration } from '../sheets/declaration.js';
import { substitute } from '../variables/substitute.js';
import type { Candidate } from './candidates.js';

/** A CSS-wide keyword, or else a specified value. With neither, the declaration is invalid. */
export type Resolved = Pick<Declaration, 'keyword' | 'specified'>;

export const INVALID: Resolved = { keyword: null, specified: undefined };

/** Neighbouring elements mostly substitute the same text, as do the parts of a shorthand. */
const lastResolved = new WeakMap<Declaration, { text: string; resolved: Resolved }>();

/** What a declaration says once its `var()` references are substituted. */
export function resolveDeclaration(
  { declaration, placed }: Candidate,
  limits: Limits,
  valueOf: (name: string) => string | undefined,
): Resolved {
  const { template, property } = declaration;
  if (template === null || property === null) return declaration;
  const text = substitute(template, limits.variableText, valueOf);
  if (text === undefined) return INVALID;
  const last = lastResolved.get(declaration);
  if (last?.text === text) return last.resolved;

  const units = parseValue(text, limits);
  const keyword = units === undefined ? null : wideKeyword(units);
  const specified = units && parseSpecified(property, units, placed.block.context);
  const resolved = keyword === null && specified === undefined ? INVALID : { keyword, specified };
  lastResolved.set(declaration, { text, resolved });
  return resolved;
}
