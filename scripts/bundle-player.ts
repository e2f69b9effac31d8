import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { noticesFor } from './notices.js';

const ENTRY = fileURLToPath(new URL('../src/slides/player/main.ts', import.meta.url));

/** The one script of the pages that `saccade slides play` writes. */
export async function bundlePlayer(): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [ENTRY],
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
