import { closersOf } from '../syntax/complete.js';
import type { LexicalUnit } from './lexical-unit.js';

/** The functions that put off parsing a value until an element needs it. */
const SUBSTITUTION = /(?<![\w-])(?:var|env|attr|if|inherit|--[^\s(]{1,256})\(/i;

/**
 * CSS for the value of a declaration. Where a browser keeps the text and not what it parses to, the
 * text is part of the meaning: https://drafts.csswg.org/css-variables/#serializing-custom-props
 */
export function serializeValue(name: string, value: LexicalUnit): string {
  const { source } = value;
  const css = value.toString();
  if (source === undefined || source === css) return css;
  const isText =
    name.startsWith('--') ||
    name === 'initial-value' ||
    name === 'unicode-range' ||
    SUBSTITUTION.test(css);
  if (!isText) return css;
  // A backslash is a delimiter only before a line break, which is not part of the source.
  const text = source.endsWith('\\') && /\\\n[)\]}]*$/.test(css) ? `${source}\n` : source;
  return text + closersOf(text);
}
