import type { Stats } from 'node:fs';
import { fileSystem, nodePath } from '../../core/platform.js';

export interface FontFile {
  /** Absolute, so that it can be opened after the working folder has changed. */
  readonly path: string;
  /** It names the file, and changes when the file does. */
  readonly key: string;
}

export function fontFileAt(name: string, { size, mtimeMs }: Stats): FontFile {
  const path = nodePath().resolve(name);
  return { path, key: `${size} ${mtimeMs} ${path}` };
}

/** The files in and below some folders, in order of name. What cannot be read is passed over. */
export function listFontFiles(folders: readonly string[], names: RegExp): FontFile[] {
  const fs = fileSystem();
  const files: FontFile[] = [];
  // Links can lead to a folder twice, or in a circle.
  const seen = new Set<string>();
  const visit = (path: string): void => {
    try {
      const stats = fs.statSync(path, { throwIfNoEntry: false });
      if (stats?.isFile() && names.test(path)) files.push(fontFileAt(path, stats));
      if (!stats?.isDirectory()) return;
      const real = fs.realpathSync.native(path);
      if (seen.has(real)) return;
      seen.add(real);
      const children = fs.readdirSync(path, { withFileTypes: true });
      for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        if (!child.isFile() || names.test(child.name)) visit(nodePath().join(path, child.name));
      }
    } catch {
      // One forbidden folder or broken link must not hide the other fonts.
    }
  };
  folders.forEach(visit);
  return files;
}
