import { closersOf } from '../syntax/complete.js';
import { tokenizeAgain } from '../syntax/token-list.js';
import type { LexicalUnit } from './lexical-unit.js';
import { readUnits } from './read-units.js';

/** The functions that put off parsing a value until an element needs it. */
const SUBSTITUTION = /(?<![\w-])(?:var|env|attr|if|inherit|--[^\s(]{1,256})\(/i;

/** Whether a browser goes by the text of this property's value, whatever is in it. */
export function keepsText(name: string): boolean {
  return name.startsWith('--') || isTextDescriptor(name);
}

/** Both names have the same length, which is quicker to compare than a newly sliced string. */
export function isTextDescriptor(name: string): boolean {
  if (name.length !== 'unicode-range'.length) return false;
  return name === 'initial-value' || name === 'unicode-range';
}

/**
 * CSS for the value of a declaration. Where a browser keeps the text and not what it parses to, the
 * text is part of the meaning: https://drafts.csswg.org/css-variables/#serializing-custom-props
 */
export function serializeValue(name: string, value: LexicalUnit): string {
  const { source } = value;
  const css = value.toString();
  if (source === undefined || source === css) return css;
  if (!keepsText(name) && !SUBSTITUTION.test(css)) return css;
  // A backslash is a delimiter only before a line break, which is not part of the source.
  const text = source.endsWith('\\') && /\\\n[)\]}]*$/.test(css) ? `${source}\n` : source;
  const tokens = tokenizeAgain(text);
  // JavaScript lets a filter change a unit in place, which outdates the source.
  return readUnits(tokens, 0, tokens.length).toString() === css ? text + closersOf(text) : css;
}
