import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { noticesFor } from './notices.js';

/** The pages that the command writes, each with the entry of its one script. */
export const PAGE_ENTRIES = {
  player: '../src/slides/player/main.ts',
  inspector: '../src/inspector/view/main.ts',
};

export type PageName = keyof typeof PAGE_ENTRIES;

export async function bundlePage(name: PageName): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [fileURLToPath(new URL(PAGE_ENTRIES[name], import.meta.url))],
    absWorkingDir: process.cwd(),
    bundle: true,
    write: false,
    format: 'iife',
    target: 'es2023',
    minify: true,
    // Only the code for Node asks where it is.
    define: { 'import.meta.url': '""' },
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  // A page travels alone, so it carries the licences of the code in it.
  const notices = noticesFor([metafile]).replaceAll('*/', '* /').replaceAll('\r', '');
  return `/*! saccade (MIT), with:\n\n${notices}*/\n${outputFiles[0].text}`;
}
