import type * as FileSystem from 'node:fs';
import type * as NodeUrl from 'node:url';
import type * as Iconv from 'iconv-lite';
import { SaccadeError } from './errors.js';

/** Bundlers see no import here, so that a build for browsers needs no shims. */
const node =
  typeof process === 'object' && typeof process.getBuiltinModule === 'function'
    ? process
    : undefined;

export const isNode = node !== undefined;

function requireNode(): NodeJS.Process {
  if (node !== undefined) return node;
  throw new SaccadeError('no-file-system', 'files can be read only in Node 20.19 or later');
}

export function fileSystem(): typeof FileSystem {
  return requireNode().getBuiltinModule('node:fs');
}

export function nodeUrl(): typeof NodeUrl {
  return requireNode().getBuiltinModule('node:url');
}

/** The URL that relative paths start from: the working folder, or the page in a browser. */
export function workingUrl(): string | undefined {
  if (node !== undefined) return nodeUrl().pathToFileURL(`${node.cwd()}/`).href;
  return typeof location === 'object' ? location.href : undefined;
}

/** Packages that few inputs need and that would slow every start. */
interface LazyPackages {
  'iconv-lite': typeof Iconv;
}

/** Loads a package on first need. Browsers get undefined, and use what they have built in. */
export function loadPackage<Name extends keyof LazyPackages>(
  name: Name,
): LazyPackages[Name] | undefined {
  const load = node?.getBuiltinModule('node:module').createRequire(import.meta.url);
  return load?.(name) as LazyPackages[Name] | undefined;
}
