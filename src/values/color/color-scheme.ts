import { asciiLowerCase } from '../../core/text.js';
import { serializeIdent } from '../../syntax/serialize.js';
import type { ValueReader } from '../value-reader.js';
import type { ColorScheme, ValueType } from '../value-type.js';

/** The schemes that an element supports, then `only` if it was given. Empty for `normal`. */
export type SupportedSchemes = readonly string[];

const RESERVED = [
  'normal',
  'only',
  'default',
  'inherit',
  'initial',
  'unset',
  'revert',
  'revert-layer',
];

/** https://drafts.csswg.org/css-color-adjust-1/#color-scheme-prop */
export const COLOR_SCHEME: ValueType<SupportedSchemes> = {
  parse: (reader) => (reader.keyword('normal') ? [] : reader.attempt(readSchemes)),
  compute: (specified) => specified,
  print: (computed) => computed.map(serializeIdent).join(' ') || 'normal',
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
  const name = reader.keyword('light', 'dark') ?? reader.ident();
  return name === undefined || RESERVED.includes(asciiLowerCase(name)) ? undefined : name;
}
