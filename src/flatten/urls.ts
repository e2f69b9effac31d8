import { TokenType } from '../../grammar/token-type.js';
import { asciiLowerCase } from '../core/text.js';
import { hasScheme, parseUrl } from '../input/file-url.js';
import { Scanner } from '../syntax/scanner.js';
import { serializeString, serializeUnquotedUrl } from '../syntax/serialize.js';

const SAFE_SCHEME = /^(?:https?|ftps?|mailto|tel|sms|file)$/i;

/** An embedded font is too long to be scanned for nothing. */
const MOVABLE_URL = /[uU][rR][lL]\((?!["']?(?:data:|#))/;

/** The scheme of a link that might run a script or a program, as `javascript:` and `data:` can. */
export function unsafeSchemeOf(href: string): string | undefined {
  // Browsers skip spaces and control characters before a scheme, and some of them inside it.
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(href.replace(/[\s\p{Cc}]/gu, ''))?.[1];
  return scheme === undefined || SAFE_SCHEME.test(scheme) ? undefined : scheme;
}

/** A reference that was relative to `base`, as the document at `home` must write it. */
export function relocate(href: string, base: string | undefined, home: string | undefined): string {
  if (href === '' || href.startsWith('#') || href.startsWith('data:')) return href;
  if (base === home && !hasScheme(href)) return href;
  const target = parseUrl(href, base);
  if (target === undefined) return href;
  const from = home === undefined ? undefined : parseUrl(home);
  const isSameSite = from?.protocol === target.protocol && from.host === target.host;
  if (!isSameSite || !target.pathname.startsWith('/')) return target.href;
  if (driveOf(from) !== driveOf(target)) return target.href;
  return relativePath(from.pathname, target.pathname) + target.search + target.hash;
}

/** On Windows, no relative path leads from one drive to another. */
function driveOf({ protocol, pathname }: URL): string | undefined {
  return protocol === 'file:' ? /^\/[a-z]:/i.exec(pathname)?.[0].toLowerCase() : undefined;
}

function relativePath(from: string, to: string): string {
  const folders = from.split('/').slice(0, -1);
  const steps = to.split('/');
  let common = 0;
  while (common < steps.length - 1 && folders[common] === steps[common]) common++;
  const path = '../'.repeat(folders.length - common) + steps.slice(common).join('/');
  return path === '' || /^[^/]*:/.test(path) ? `./${path}` : path;
}

/** Does the same to each `url()` of a CSS value. */
export function relocateUrls(
  css: string,
  base: string | undefined,
  home: string | undefined,
): string {
  if (!MOVABLE_URL.test(css)) return css;
  const scanner = new Scanner(css);
  let result = '';
  let copied = 0;
  let isInUrl = false;
  for (let type = scanner.next(); type !== TokenType.EOF; type = scanner.next()) {
    if (type === TokenType.WHITESPACE) continue;
    if (type === TokenType.URL || (type === TokenType.STRING && isInUrl)) {
      const href = scanner.getStringValue();
      const changed = relocate(href, base, home);
      if (changed !== href) {
        const write = isInUrl ? serializeString : serializeUnquotedUrl;
        result += css.slice(copied, scanner.getStart()) + write(changed);
        copied = scanner.getEnd();
      }
    }
    isInUrl = type === TokenType.FUNCTION && asciiLowerCase(scanner.getStringValue()) === 'url';
  }
  return result + css.slice(copied);
}
