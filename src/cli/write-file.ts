import {
  chmodSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { unwritable } from './failures.js';

function replaceFile(file: string, content: string | Uint8Array, mode?: number): void {
  const unique = Math.random().toString(36).slice(2);
  const temporary = path.join(path.dirname(file), `.saccade-${unique}.tmp`);
  try {
    writeFileSync(temporary, content, { flag: 'wx', mode });
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes a file whole or not at all, with the folders that lead to it. */
export function writeWholeFile(file: string, content: string | Uint8Array): void {
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing === undefined) {
      mkdirSync(path.dirname(file), { recursive: true });
      replaceFile(file, content);
    } else if (existing.isFile()) {
      replaceFile(realpathSync(file), content, existing.mode);
    } else {
      // Renaming would put a plain file in the place of a pipe or a device.
      writeFileSync(file, content);
    }
  } catch (error) {
    throw unwritable(file, error);
  }
}
