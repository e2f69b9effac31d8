import { asciiLowerCase } from '../../core/text.js';
import { isReservedIdent, plainType } from '../keyword.js';
import { commaListType } from '../list.js';
import { printString } from '../print.js';
import type { ValueReader } from '../value-reader.js';

export interface FontFamily {
  readonly name: string;
  /** True for the keyword `serif`, and false for a font that is named "serif". */
  readonly generic: boolean;
}

const GENERIC_FAMILIES = [
  'serif',
  'sans-serif',
  'monospace',
  'cursive',
  'fantasy',
  'system-ui',
  'math',
  '-webkit-body',
];

const NEEDS_NO_QUOTES = /^-?[a-zA-Z_\x80-\uffff][\w\x80-\uffff-]*$/;

/** https://drafts.csswg.org/css-fonts-4/#font-family-prop */
export const FONT_FAMILY = commaListType(plainType(readFamily, printFamily));

export function namedFamily(name: string): FontFamily {
  return { name, generic: false };
}

function readFamily(reader: ValueReader): FontFamily | undefined {
  const generic = reader.keywordOf(GENERIC_FAMILIES);
  if (generic !== undefined) return { name: generic, generic: true };
  const name = reader.string() ?? reader.attempt(readUnquotedName);
  return name === undefined ? undefined : namedFamily(name);
}

function readUnquotedName(reader: ValueReader): string | undefined {
  const name = reader.spaceList(() => reader.ident())?.join(' ');
  return name === undefined || isReservedIdent(name) ? undefined : name;
}

export function printFamily({ name, generic }: FontFamily): string {
  if (generic) return name;
  const isKeyword = isReservedIdent(name) || GENERIC_FAMILIES.includes(asciiLowerCase(name));
  return NEEDS_NO_QUOTES.test(name) && !isKeyword ? name : printString(name);
}
