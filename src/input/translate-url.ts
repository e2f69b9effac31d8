/**
 * An internal `file:` URL spells a name in UTF-8; an external one spells it in the bytes that the
 * platform uses. Other URLs and relative references are the same in both forms.
 */
import { loadPackage } from '../core/packages.js';
import { localeCharset } from '../core/platform.js';
import { percentDecode } from './bytes.js';
import { createDecoder, encodingOfLabel, iconvName } from './encodings.js';
import { isUtf8 } from './guess.js';

type Convert = (name: Uint8Array, encoding: string) => Uint8Array | undefined;

/**
 * The UTF-8 form of a `file:` URL, or the empty string if it has none.
 * @param encoding The encoding of file names. The default is the locale's, or UTF-8.
 */
export function translateToInternal(externalUrl: string, encoding?: string): string {
  return translate(externalUrl, encoding, (name, platformEncoding) => {
    const text = decode(name, platformEncoding);
    return text.includes('\uFFFD') ? undefined : new TextEncoder().encode(text);
  });
}

/**
 * The platform's form of a `file:` URL, or the empty string if it has none.
 * @param encoding The encoding of file names. The default is the locale's, or UTF-8.
 */
export function translateToExternal(internalUrl: string, encoding?: string): string {
  return translate(internalUrl, encoding, (name, platformEncoding) => {
    if (!isUtf8(name, true)) return undefined;
    const iconv = loadPackage('iconv-lite');
    const codec = iconvName(platformEncoding);
    if (!iconv?.encodingExists(codec)) return undefined;
    const text = decode(name, 'utf-8');
    const bytes = iconv.encode(text, codec);
    return decode(bytes, platformEncoding) === text ? bytes : undefined;
  });
}

function translate(url: string, label: string | undefined, convert: Convert): string {
  const parts = /^(file:(?:\/\/[^/?#]*)?)([^?#]*)(.*)$/is.exec(url);
  if (parts === null) return url;
  const [, start, path, rest] = parts;
  const encoding = label === undefined ? localeEncoding() : encodingOfLabel(label);
  if (encoding === undefined || /%(?![\da-f]{2})|%00|\p{Cs}/iu.test(path)) return '';
  const names: string[] = [];
  for (const name of path.split('/').map(percentDecode)) {
    const bytes = encoding === 'utf-8' ? keepUtf8(name) : convert(name, encoding);
    if (bytes === undefined) return '';
    names.push(Array.from(bytes, escapeByte).join(''));
  }
  return start + names.join('/') + rest;
}

/** POSIX locales spell some labels their own way, as in `ja_JP.eucJP`. */
function localeEncoding(): string {
  const charset = localeCharset()?.replace(/^(euc|koi8)(?!-)/i, '$1-');
  return encodingOfLabel(charset ?? 'utf-8') ?? 'utf-8';
}

function keepUtf8(name: Uint8Array): Uint8Array | undefined {
  return isUtf8(name, true) ? name : undefined;
}

function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = createDecoder(encoding);
  return decoder.write(bytes) + decoder.end();
}

function escapeByte(byte: number): string {
  const character = String.fromCharCode(byte);
  if (/[\w!$&'()*+,.:;=@~-]/.test(character)) return character;
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}
