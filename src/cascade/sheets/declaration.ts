import { quote } from '../../core/diagnostics.js';
import { DEFAULT_LIMITS } from '../../core/limits.js';
import { asciiLowerCase } from '../../core/text.js';
import type { LexicalUnit } from '../../sac/lexical-unit.js';
import { parseValue } from '../../sac/parse-value.js';
import { ValueReader } from '../../values/value-reader.js';
import type { ParseContext } from '../../values/value-type.js';
import { isBrowserProperty } from '../properties/known.js';
import type { Longhand, Shorthand } from '../properties/property.js';
import { findShorthand, isBoxProperty } from '../properties/shorthands.js';
import { findLonghand, LONGHANDS } from '../properties/table.js';
import { countSiblings } from '../tree/siblings.js';
import {
  hasReferences,
  isCustomProperty,
  parseTemplate,
  type Template,
} from '../variables/template.js';

const ROLLBACKS = ['revert', 'revert-layer', 'revert-rule'] as const;
const WIDE_KEYWORDS = ['initial', 'inherit', 'unset', ...ROLLBACKS] as const;

export type Rollback = (typeof ROLLBACKS)[number];
export type WideKeyword = (typeof WIDE_KEYWORDS)[number];
export type Property = Longhand | Shorthand;

/** A declaration as it was written. Its line and column count from the start of its CSS text. */
export interface WrittenDeclaration {
  readonly name: string;
  readonly text: string;
  readonly important: boolean;
  readonly line: number;
  readonly column: number;
}

/** A valid declaration. Its value is in `keyword`, or else in `template`, or else in `specified`. */
export interface Declaration extends WrittenDeclaration {
  /** Null for a custom property, and for one that browsers know but saccade does not compute. */
  readonly property: Property | null;
  readonly keyword: WideKeyword | null;
  readonly template: Template | null;
  /** For a shorthand, an array with an item for each of its longhands. */
  readonly specified: unknown;
}

/** Why something was dropped. */
export interface Problem {
  readonly code: string;
  readonly message: string;
}

/** https://drafts.csswg.org/css-cascade-5/#all-shorthand */
export const ALL: Shorthand = {
  name: 'all',
  longhands: LONGHANDS.filter(({ name }) => name !== 'direction' && name !== 'unicode-bidi'),
  parse: () => undefined,
  print: () => '',
};

export function findProperty(name: string): Property | undefined {
  return findLonghand(name) ?? (name === 'all' ? ALL : findShorthand(name));
}

export function isShorthand(property: Property): property is Shorthand {
  return 'longhands' in property;
}

export function isRollback(keyword: WideKeyword | null): keyword is Rollback {
  return keyword !== null && ROLLBACKS.includes(keyword as Rollback);
}

export function wideKeyword(value: LexicalUnit): WideKeyword | null {
  return value.next === null && value.isIdent() ? wideKeywordOfText(value.text) : null;
}

export function wideKeywordOfText(text: string): WideKeyword | null {
  if (text.length > 128) return null;
  const index = WIDE_KEYWORDS.indexOf(asciiLowerCase(text.trim()) as WideKeyword);
  return index < 0 ? null : WIDE_KEYWORDS[index];
}

export function parseSpecified(
  property: Property,
  value: LexicalUnit,
  context: ParseContext,
): unknown {
  const reader = new ValueReader(value, context);
  return isShorthand(property) ? reader.parseAll(property) : reader.parseAll(property.type);
}

export function parseDeclaration(
  written: WrittenDeclaration,
  value: LexicalUnit,
  context: ParseContext,
  property: Property | null = findProperty(written.name) ?? null,
): Declaration | Problem {
  const { name, text } = written;
  if (property === null && !isCustomProperty(name) && !isBrowserProperty(name)) {
    return { code: 'unknown-property', message: `unknown property ${quote(name)}` };
  }
  const keyword = wideKeyword(value);
  if (keyword !== null) return declare(written, property, { keyword });
  if (hasReferences(value)) {
    const template = parseTemplate(text);
    return template ? declare(written, property, { template }) : invalidValue(written);
  }
  const counted = isCustomProperty(name) ? text : countSiblings(text, null, DEFAULT_LIMITS);
  if (counted !== text) {
    // What is valid for an only child is taken to be valid, and is read again for each element.
    const units = parseValue(counted) ?? value;
    const trial = parseDeclaration({ ...written, text: counted }, units, context, property);
    if (isProblem(trial)) return invalidValue(written);
    return declare(written, trial.property, { template: [text] });
  }
  if (property === null) {
    return text === '' && !isCustomProperty(name)
      ? invalidValue(written)
      : declare(written, null, {});
  }
  const specified = parseSpecified(property, value, context);
  if (specified !== undefined) return declare(written, property, { specified });
  // Browsers know more values of box properties than we compute, such as `anchor()`.
  return isBoxProperty(property) && text !== ''
    ? declare(written, null, {})
    : invalidValue(written);
}

export function declare(
  { name, text, important, line, column }: WrittenDeclaration,
  property: Property | null,
  value: Partial<Pick<Declaration, 'keyword' | 'template' | 'specified'>>,
): Declaration {
  const { keyword = null, template = null, specified } = value;
  return { name, text, important, line, column, property, keyword, template, specified };
}

export function invalidValue({ name, text }: WrittenDeclaration): Problem {
  return { code: 'invalid-value', message: `invalid value for ${name}: ${quote(text)}` };
}

export function isProblem(result: Declaration | Problem): result is Problem {
  return 'code' in result;
}
