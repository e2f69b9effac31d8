import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const SUITES = process.env.SUITES ?? '../shared/suites';

export interface RealFile {
  readonly name: string;
  readonly text: string;
}

export function realFile(folder: string, name: string): RealFile {
  return { name, text: readFileSync(path.join(SUITES, folder, name), 'utf8') };
}

/** The SVG files of some suites in the order of their names, or `count` of them at even steps. */
export function realFiles(folders: readonly string[], count?: number): RealFile[] {
  const all = folders.flatMap((folder) =>
    readdirSync(path.join(SUITES, folder))
      .filter((name) => name.endsWith('.svg'))
      .sort()
      .map((name) => [folder, name] as const),
  );
  const length = count ?? all.length;
  return Array.from({ length }, (_, index) =>
    realFile(...all[Math.floor(((index + 0.5) * all.length) / length)]),
  );
}
