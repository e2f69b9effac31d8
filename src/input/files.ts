import { SaccadeError } from '../core/errors.js';
import { fileSystem, nodeUrl } from '../core/platform.js';
import { percentDecode } from './bytes.js';
import { isUtf8 } from './guess.js';

const CHUNK_BYTES = 64 * 1024;

const FAILURES: ReadonlyMap<unknown, readonly [code: string, message: string]> = new Map([
  ['ENOENT', ['file-not-found', 'no such file']],
  ['ENOTDIR', ['file-not-found', 'no such file']],
  ['EISDIR', ['is-a-directory', 'this is a directory, not a file']],
  ['EACCES', ['permission-denied', 'permission to read the file is denied']],
  ['EPERM', ['permission-denied', 'permission to read the file is denied']],
]);

/** The path of a `file:` URL; as bytes if the URL is an external one that is not UTF-8. */
export function pathOfFileUrl(url: string): string | Buffer {
  const { fileURLToPath } = nodeUrl();
  const bytes = percentDecode(new URL(url).pathname);
  if (isUtf8(bytes, true)) return fileURLToPath(url.replace(/%(?![\da-f]{2})/gi, '%25'));
  const escapedPath = fileURLToPath(url.replace(/%(?!2f)/gi, '%25'));
  return Buffer.from(percentDecode(escapedPath));
}

export async function* readFileChunks(url: string): AsyncGenerator<Uint8Array> {
  try {
    const file = await fileSystem().promises.open(pathOfFileUrl(url));
    try {
      for (;;) {
        const { buffer, bytesRead } = await file.read(new Uint8Array(CHUNK_BYTES));
        if (bytesRead === 0) return;
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      await file.close();
    }
  } catch (error) {
    throw fileError(error, url);
  }
}

export function* readFileChunksSync(url: string): Generator<Uint8Array> {
  try {
    const { openSync, readSync, closeSync } = fileSystem();
    const file = openSync(pathOfFileUrl(url), 'r');
    try {
      for (;;) {
        const buffer = new Uint8Array(CHUNK_BYTES);
        const bytesRead = readSync(file, buffer);
        if (bytesRead === 0) return;
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      closeSync(file);
    }
  } catch (error) {
    throw fileError(error, url);
  }
}

/** Refuses a pipe or a device, on which a read could wait for ever. */
export function checkRegularFile(url: string): void {
  let stats;
  try {
    stats = fileSystem().statSync(pathOfFileUrl(url));
  } catch (error) {
    throw fileError(error, url);
  }
  if (stats.isFile() || stats.isDirectory()) return;
  throw new SaccadeError('unreadable-file', 'this is not a regular file', { uri: url });
}

export function isMissingFile(error: unknown): boolean {
  return FAILURES.get(systemCode(error))?.[0] === 'file-not-found';
}

function systemCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

function fileError(cause: unknown, uri: string): unknown {
  if (cause instanceof SaccadeError || !(cause instanceof Error)) return cause;
  const known = FAILURES.get(systemCode(cause));
  const [code, message] = known ?? ['unreadable-file', `the file cannot be read: ${cause.message}`];
  return new SaccadeError(code, message, { uri, cause });
}
