import { SaccadeError } from '../core/errors.js';
import { fileSystem } from '../core/platform.js';
import { byteString, percentDecode } from './bytes.js';
import { parseUrl, toAbsoluteUrl } from './file-url.js';
import { isMissingFile, pathOfFileUrl } from './files.js';
import { isHttpUrl } from './http.js';

/** Folders and URL prefixes that references may reach beside the default; `false` for none at all. */
export type Allow = false | readonly (string | URL)[];

/** Looking for the folder that exists takes quadratic time, and no real path is deeper. */
const MOST_NAMES = 256;

/** Which URLs a document may refer to: `data:`, its own folder or origin, and what `allow` adds. */
export class AllowList {
  readonly #roots: URL[];

  constructor(documentUrl: string | undefined, allow: Allow = []) {
    checkOption(allow);
    const roots =
      allow === false ? [] : [...defaultRoots(documentUrl), ...allow.map(toAbsoluteUrl)];
    this.#roots = roots.map((root) => new URL(root));
  }

  allows(url: URL): boolean {
    if (url.protocol === 'data:') return true;
    const roots = this.#roots.filter(
      (root) => root.protocol === url.protocol && root.host === url.host,
    );
    if (roots.length === 0) return false;
    if (url.protocol === 'file:') {
      const path = realPath(url);
      return roots.some((root) => isWithin(path, realPath(root)));
    }
    return roots.some(({ pathname }) => pathname === '/' || isUnderPrefix(url.pathname, pathname));
  }
}

function checkOption(allow: unknown): void {
  const isPlace = (place: unknown): boolean =>
    place instanceof URL || (typeof place === 'string' && place !== '');
  if (allow === false || (Array.isArray(allow) && allow.every(isPlace))) return;
  const message = 'allow must be false, or an array of folders and URL prefixes';
  throw new SaccadeError('invalid-option', message);
}

function defaultRoots(documentUrl: string | undefined): string[] {
  if (documentUrl === undefined) return [];
  const root = parseUrl(isHttpUrl(documentUrl) ? '/' : '.', documentUrl);
  return root === undefined ? [] : [root.href];
}

function isWithin(path: string | undefined, folder: string | undefined): boolean {
  if (path === undefined || folder === undefined) return false;
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

/** Some servers decode `%2F` or drop `;x` first, and then find a `..` that the URL did not have. */
function isUnderPrefix(path: string, prefix: string): boolean {
  return isWithin(path, prefix) && !/[/\\]\.\.(?:[/\\;]|$)/.test(byteString(percentDecode(path)));
}

/**
 * A path with its symbolic links resolved, as a byte string with `/` between names. A missing file
 * counts as its nearest folder that exists, so that a refusal tells nothing about what is outside.
 */
function realPath(url: URL): string | undefined {
  const { realpathSync } = fileSystem();
  const missing: string[] = [];
  const names = url.pathname.split('/');
  for (let count = names.length; count > 0 && names.length <= MOST_NAMES; count--) {
    try {
      const path = pathOfFileUrl(`file://${url.host}${names.slice(0, count).join('/') || '/'}`);
      const real = byteString(realpathSync.native(path, 'buffer'));
      const slashed = real.startsWith('/') ? real : real.replaceAll('\\', '/');
      return [slashed.replace(/\/$/, ''), ...missing].join('/');
    } catch (error) {
      if (!isMissingFile(error)) return undefined;
      missing.unshift(names[count - 1]);
    }
  }
  return undefined;
}
