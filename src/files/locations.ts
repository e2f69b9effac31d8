import { fileSystem, nodePath, nodeUrl } from '../core/platform.js';
import { InputSource } from '../input/input-source.js';

/** In place of a file, standard input or standard output. */
export const STANDARD_STREAM = '-';

interface Entry {
  readonly dev: bigint;
  readonly ino: bigint;
  isFile(): boolean;
  isDirectory(): boolean;
}

export function isUrl(location: string): boolean {
  return /^(?:(?:https?|file):\/\/|data:)/i.test(location);
}

export function sourceAt(location: string): InputSource {
  return isUrl(location) ? new InputSource(location) : InputSource.fromFile(location);
}

/** The path that an argument or a URI stands for, if it stands for one. */
export function localPathOf(location: string): string | undefined {
  if (location === STANDARD_STREAM) return undefined;
  if (!isUrl(location)) return location;
  try {
    return nodeUrl().fileURLToPath(location);
  } catch {
    return undefined;
  }
}

/** `missing/../a` names nothing yet, but would name `a` once its folders were made. */
export function settledPath(file: string): string {
  if (!file.includes('..') || fileSystem().existsSync(nodePath().dirname(file))) return file;
  return nodePath().resolve(file);
}

/** A file that cannot be examined is reported later, when it is read or written. */
export function examine(location: string): Entry | undefined {
  const file = localPathOf(location);
  try {
    return file === undefined
      ? undefined
      : fileSystem().statSync(settledPath(file), { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFolder(location: string): boolean {
  return !isUrl(location) && examine(location)?.isDirectory() === true;
}

/** The same for every name of a file, through links too. */
export function identityOf(location: string): string | undefined {
  const stats = examine(location);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}
