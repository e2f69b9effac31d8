import { readCustomIdent } from '../keyword.js';
import { printIdent } from '../print.js';
import type { ValueReader } from '../value-reader.js';
import type { ColorScheme, ValueType } from '../value-type.js';

/** The schemes that an element supports, then `only` if it was given. Empty for `normal`. */
export type SupportedSchemes = readonly string[];

/** https://drafts.csswg.org/css-color-adjust-1/#color-scheme-prop */
export const COLOR_SCHEME: ValueType<SupportedSchemes> = {
  parse: (reader) => (reader.keyword('normal') ? [] : reader.attempt(readSchemes)),
  compute: (specified) => specified,
  print: (computed) => computed.map(printIdent).join(' ') || 'normal',
  use: (computed) => computed,
};

/** https://drafts.csswg.org/css-color-adjust-1/#used-color-scheme */
export function usedColorScheme(supported: SupportedSchemes, preference: ColorScheme): ColorScheme {
  if (!supported.includes('dark')) return 'light';
  return supported.includes('light') ? preference : 'dark';
}

function readSchemes(reader: ValueReader): SupportedSchemes | undefined {
  const leadingOnly = reader.keyword('only');
  const schemes = reader.spaceList(readScheme);
  const only = leadingOnly ?? reader.keyword('only');
  return schemes && only ? [...schemes, only] : schemes;
}

function readScheme(reader: ValueReader): string | undefined {
  if (reader.keyword('normal', 'only')) return undefined;
  return reader.keyword('light', 'dark') ?? readCustomIdent(reader);
}
