import { parseUrl } from '../input/file-url.js';
import { LexicalUnit } from '../sac/lexical-unit.js';
import type { ValueReader } from './value-reader.js';
import type { ValueType } from './value-type.js';

/** What `url()` points at. */
export interface UrlReference {
  /** As it was written. */
  readonly href: string;
  /** Resolved against the base. It equals `href` for `#id`, and where it cannot be resolved. */
  readonly url: string;
}

/** https://drafts.csswg.org/css-values-4/#relative-urls */
export function resolveReference(href: string, baseUrl: string | undefined): UrlReference {
  if (href === '' || href.startsWith('#')) return { href, url: href };
  return { href, url: parseUrl(href, baseUrl)?.href ?? href };
}

export function readUrl(reader: ValueReader): UrlReference | undefined {
  const unit = reader.peek;
  if (unit?.type !== LexicalUnit.SAC_URI) return undefined;
  reader.next();
  return resolveReference(unit.text, reader.context.baseUrl);
}

/** https://drafts.csswg.org/cssom/#serialize-a-url */
export function printUrl({ url }: UrlReference): string {
  const escaped = url
    .replace(/["\\]/g, '\\$&')
    .replace(/[^ -~\x80-\uffff]/g, (control) => `\\${control.charCodeAt(0).toString(16)} `);
  return `url("${escaped}")`;
}

/** `none | <url>`, as the markers take it. */
export const URL_OR_NONE: ValueType<UrlReference | 'none'> = {
  parse: (reader) => readUrl(reader) ?? reader.keyword('none'),
  compute: (specified) => specified,
  print: (computed) => (computed === 'none' ? computed : printUrl(computed)),
  use: (computed) => computed,
};
