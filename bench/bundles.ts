import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The kilobytes of each entry point, bundled for a browser: minified, and then gzipped. */
export async function bundleSizes(): Promise<string[][]> {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const rows: string[][] = [];
  for (const [entry, { default: file }] of Object.entries<{ default?: string }>(exports)) {
    if (file === undefined) continue;
    const options = { bundle: true, minify: true, format: 'esm', write: false } as const;
    const [{ contents }] = (await build({ ...options, entryPoints: [file] })).outputFiles;
    const sizes = [contents, gzipSync(contents)].map(({ length }) => (length / 1024).toFixed(0));
    rows.push([entry.replace('.', 'saccade'), ...sizes]);
  }
  return rows;
}
