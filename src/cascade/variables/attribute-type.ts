import { TokenType } from '../../../grammar/token-type.js';
import type { Limits } from '../../core/limits.js';
import { asciiLowerCase } from '../../core/text.js';
import type { LexicalUnit } from '../../sac/lexical-unit.js';
import { parseValue } from '../../sac/parse-value.js';
import { Scanner } from '../../syntax/scanner.js';
import { isAbsolute, type SpecifiedColor } from '../../values/color/expression.js';
import { printColor } from '../../values/color/output.js';
import { printNumber } from '../../values/print.js';
import { colorOfChoice } from '../../values/registered-syntax.js';
import { ValueReader } from '../../values/value-reader.js';
import type { ValueType } from '../../values/value-type.js';
import { wideKeywordOfText } from '../sheets/declaration.js';

/** How `attr()` reads an attribute: https://drafts.csswg.org/css-values-5/#attr-notation */
export type AttributeType =
  /** `implicit` is a string for which no type was written. */
  | { readonly kind: 'implicit' | 'raw-string' }
  /** The unit is empty for `number`. */
  | { readonly kind: 'number'; readonly unit: string }
  | { readonly kind: 'syntax'; readonly syntax: Syntax };

type Syntax = ValueType<unknown, unknown, unknown> | 'universal';

const UNITS =
  /^(|%|r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)([whib]|min|max)|px|cm|mm|q|in|pt|pc|deg|g?rad|turn|m?s|k?hz|dpi|dpcm|dppx|x|fr)$/;

/** The text of an attribute with a unit, if it is one number and nothing else. */
export function asDimension(text: string, unit: string): string | undefined {
  const scanner = new Scanner(text);
  const type = scanner.next();
  const isNumber = type === TokenType.NUMBER && scanner.next() === TokenType.EOF;
  return isNumber && UNITS.test(unit) ? `${Number(text)}${unit}` : undefined;
}

/** The text of an attribute as a value, if it fits the syntax. */
export function asSyntax(text: string, syntax: Syntax, limits: Limits): string | undefined {
  if (syntax === 'universal') return wideKeywordOfText(text) === null ? text : undefined;
  const units = parseValue(text, limits);
  if (units === undefined) return undefined;
  const reader = new ValueReader(units, { mode: 'standard', baseUrl: undefined });
  const specified = reader.parseAll(syntax);
  if (specified === undefined) return undefined;
  const color = colorOfChoice(specified);
  return (units.next === null ? usualSpelling(units, color) : undefined) ?? units.toString();
}

/** Chromium substitutes what it has parsed, so a number or a plain colour loses its spelling. */
function usualSpelling(unit: LexicalUnit, color: SpecifiedColor | undefined): string | undefined {
  if (unit.isDimension()) return printNumber(unit.getFloatValue()) + asciiLowerCase(unit.text);
  if (color === undefined) return undefined;
  if (unit.isIdent()) return asciiLowerCase(unit.text);
  const isPlain = unit.token === TokenType.HASH || /^(?:rgba?|hsla?|hwb)$/i.test(unit.text);
  return isPlain && isAbsolute(color) ? printColor(color) : undefined;
}

/**
 * Browsers never take a URL from `attr()`, since fetching it would give the attribute away. Of a
 * paint, Chromium keeps the fallback colour; any other value with a URL is invalid.
 */
export function withoutUrls(text: string): string | undefined {
  const rest = text.replace(/^url\([^)]*\)\s+/i, '');
  return rest.startsWith('"') || !/\b(url|src|image-set)\(/i.test(rest) ? rest : undefined;
}
