import type * as FileSystem from 'node:fs';
import type * as NodeUrl from 'node:url';
import type * as Skia from '@napi-rs/canvas';
import type * as HtmlEntities from 'entities/decode';
import type * as Iconv from 'iconv-lite';
import type * as Chardet from 'jschardet';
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

/** The locale's character set, such as `UTF-8` of `en_GB.UTF-8`, in which POSIX names files. */
export function localeCharset(): string | undefined {
  const locale = node?.env.LC_ALL || node?.env.LC_CTYPE || node?.env.LANG;
  return /\.([^@]+)/.exec(locale ?? '')?.[1];
}

/** Packages that few inputs need and that would slow every start. */
interface LazyPackages {
  '@napi-rs/canvas': typeof Skia;
  'entities/decode': typeof HtmlEntities;
  'iconv-lite': typeof Iconv;
  jschardet: typeof Chardet;
}

let load: NodeJS.Require | undefined;

/** Loads a package on first need. Browsers get undefined, and use what they have built in. */
export function loadPackage<Name extends keyof LazyPackages>(
  name: Name,
): LazyPackages[Name] | undefined {
  load ??= node?.getBuiltinModule('node:module').createRequire(import.meta.url);
  return load?.(name) as LazyPackages[Name] | undefined;
}
