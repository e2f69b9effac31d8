import type * as FileSystem from 'node:fs';
import type * as NodeOs from 'node:os';
import type * as NodePath from 'node:path';
import type * as NodeZlib from 'node:zlib';
import type * as NodeUrl from 'node:url';
import type * as NodeUtil from 'node:util';
import { SaccadeError } from './errors.js';

/** Bundlers see no import here, so that a build for browsers needs no shims. */
const node =
  typeof process === 'object' && typeof process.getBuiltinModule === 'function'
    ? process
    : undefined;

export const nodeProcess = node;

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

export function nodePath(): typeof NodePath {
  return requireNode().getBuiltinModule('node:path');
}

export function nodeUtil(): typeof NodeUtil {
  return requireNode().getBuiltinModule('node:util');
}

export function nodeZlib(): typeof NodeZlib {
  return requireNode().getBuiltinModule('node:zlib');
}

export function nodeOs(): typeof NodeOs {
  return requireNode().getBuiltinModule('node:os');
}

/** Resolves once Node's event loop has turned. */
export function nextTask(): Promise<void> {
  return requireNode().getBuiltinModule('node:timers/promises').setImmediate();
}

/** Stops work that we cannot count, such as a library's, and throws, once it has taken too long. */
export function runWithin<Result>(milliseconds: number, work: () => Result): Result {
  const vm = requireNode().getBuiltinModule('node:vm');
  return vm.runInNewContext('work()', { work }, { timeout: milliseconds }) as Result;
}

/** What decides where a system keeps its files. */
export interface HostFacts {
  readonly platform: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** Undefined in a browser. */
export function hostFacts(): HostFacts | undefined {
  return node && { platform: node.platform, env: node.env };
}

/** Whether the usual file system takes names that differ in case for the same. */
export function namesIgnoreCase(): boolean {
  return node?.platform === 'win32' || node?.platform === 'darwin';
}

/** The path of a file in `dist`. There is none when the code runs from source, or in a user's bundle. */
export function builtFile(name: string): string | undefined {
  const url = import.meta.url as string | undefined;
  if (url === undefined) return undefined;
  const folder = nodePath().dirname(nodeUrl().fileURLToPath(url));
  const isChunk = nodePath().basename(folder) === 'chunks';
  const file = nodePath().join(folder, isChunk ? '..' : '.', name);
  return fileSystem().existsSync(file) ? file : undefined;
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

let load: NodeJS.Require | undefined;

/** Loads a package that is installed beside us, unseen by bundlers. Browsers get undefined. */
export function requireInstalled(name: string): unknown {
  // In a bundle that is CommonJS, this module has a file name and no URL.
  load ??= node?.getBuiltinModule('node:module').createRequire(import.meta.url ?? __filename);
  return load?.(name);
}
