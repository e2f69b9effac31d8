/** Makes `dist`: the library's entry points with their types, and the command. */
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { emitDeclarations } from './declarations.js';
import { noticesFor } from './notices.js';

const LIBRARY_ENTRIES = ['src/index.ts', 'src/sac.ts', 'src/cascade.ts'];
const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';
const BANNER = `/*! saccade (MIT). For the code bundled with it, see ${NOTICES_FILE}. */`;

/**
 * Dependencies are bundled because Node takes far longer to load their many files than we take to
 * style a document. Those that src/core/platform.ts loads on first need stay outside.
 */
const BUNDLING = {
  bundle: true,
  platform: 'neutral',
  mainFields: ['module', 'main'],
  target: 'es2023',
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
} satisfies BuildOptions;

rmSync('dist', { recursive: true, force: true });

const library = await build({
  ...BUNDLING,
  entryPoints: LIBRARY_ENTRIES,
  outdir: 'dist',
  format: 'esm',
  // Shared chunks keep each class the same object whichever entry it is imported from.
  splitting: true,
  chunkNames: 'chunks/[hash]',
  banner: { js: BANNER },
});

// V8 caches the bytecode of scripts, so the command is one, whose value the launcher calls.
const command = await build({
  ...BUNDLING,
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/cli/bundle.js',
  format: 'cjs',
  external: ['node:*'],
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'moduleUrl' },
  minify: true,
  banner: { js: `${BANNER}\n(function (require, moduleUrl) { 'use strict';` },
  footer: { js: '})' },
});

await build({ entryPoints: ['src/cli/launcher.ts'], outfile: 'dist/cli.js', format: 'esm' });
chmodSync('dist/cli.js', 0o755);

writeFileSync(`dist/${NOTICES_FILE}`, noticesFor([library.metafile, command.metafile]));
emitDeclarations(LIBRARY_ENTRIES);
