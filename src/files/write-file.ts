import { fileSystem, nodePath } from '../core/platform.js';
import { unwritable } from './failures.js';
import { settledPath } from './locations.js';

function replaceFile(file: string, content: string | Uint8Array, mode?: number): void {
  const [fs, path] = [fileSystem(), nodePath()];
  const unique = Math.random().toString(36).slice(2);
  const temporary = path.join(path.dirname(file), `.saccade-${unique}.tmp`);
  try {
    fs.writeFileSync(temporary, content, { flag: 'wx', mode });
    if (mode !== undefined) fs.chmodSync(temporary, mode);
    fs.renameSync(temporary, file);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes a file whole or not at all, with the folders that lead to it. */
export function writeWholeFile(name: string, content: string | Uint8Array): void {
  const fs = fileSystem();
  const file = settledPath(name);
  try {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    if (existing === undefined) {
      const folder = nodePath().dirname(file);
      // Where a file has the folder's name, writing tells the reason better than this would.
      if (!fs.existsSync(folder)) fs.mkdirSync(folder, { recursive: true });
      replaceFile(file, content);
    } else if (existing.isFile()) {
      replaceFile(fs.realpathSync.native(file), content, existing.mode);
    } else {
      // Renaming would put a plain file in the place of a pipe or a device.
      fs.writeFileSync(file, content);
    }
  } catch (error) {
    throw unwritable(name, error);
  }
}
