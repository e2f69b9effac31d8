import { SaccadeError } from '../core/errors.js';
import { isNode, nodeUrl, workingUrl } from '../core/platform.js';

/** One letter before the colon is a Windows drive, not a scheme. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i;

export function hasScheme(reference: string): boolean {
  return SCHEME.test(reference);
}

/** The absolute `file:` URL of a path, in which `#`, `?` and `%` are ordinary characters. */
export function pathToFileUrl(path: string): string {
  return nodeUrl().pathToFileURL(path).href;
}

/** The absolute URL of what a user named: a URL, or else a path (in a browser, a relative URL). */
export function toAbsoluteUrl(location: string | URL): string {
  if (location instanceof URL) return location.href;
  if (isNode && !hasScheme(location)) return pathToFileUrl(location);
  const url = parseUrl(location, isNode ? undefined : workingUrl());
  if (url === undefined) throw new SaccadeError('invalid-url', `"${location}" is not a valid URL`);
  return url.href;
}

export function parseUrl(reference: string, base?: string): URL | undefined {
  try {
    return new URL(reference, base);
  } catch {
    return undefined;
  }
}
