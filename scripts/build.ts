/** Makes `dist`: the library's entry points with their types, and the command. */
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type Metafile } from 'esbuild';
import { bundlePlayer } from './bundle-player.js';
import { emitDeclarations } from './declarations.js';
import { ENTRIES } from './entries.js';
import { noticesFor } from './notices.js';

const LIBRARY_ENTRIES = ENTRIES.map(({ source }) => source);
const WORKER = { in: 'src/raster/batch/worker.ts', out: 'raster-worker' };
/** The modules of src/cli that the bundle of the styling commands goes without. */
const LARGER_COMMANDS = [
  './rasterize.js',
  './slides-tree.js',
  './slides-export.js',
  './slides-restyle.js',
  './slides-play.js',
];
/** The command needs this only when it runs from source. */
const PLAYER_BUNDLER = '../../scripts/bundle-player.js';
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
  alias: { 'brotli/decompress.js': './scripts/without-brotli.ts' },
  target: 'es2023',
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
} satisfies BuildOptions;

rmSync('dist', { recursive: true, force: true });

const library = await build({
  ...BUNDLING,
  entryPoints: [
    ...LIBRARY_ENTRIES.map((file) => ({ in: file, out: path.parse(file).name })),
    WORKER,
  ],
  outdir: 'dist',
  format: 'esm',
  // Shared chunks keep each class the same object whichever entry it is imported from.
  splitting: true,
  chunkNames: 'chunks/[hash]',
  banner: { js: BANNER },
});

// esbuild has an entry import even the chunks that only other chunks use. Users' bundlers warn of
// such an import, since the package declares that it has no side effects.
for (const file of Object.keys(library.metafile.outputs)) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^import "\.\/.+";\n/gm, ''));
}

/** V8 caches the bytecode of scripts, so a bundle of the command is one, whose value the launcher calls. */
async function buildCommand(name: string, leftOut: readonly string[]): Promise<Metafile> {
  const { metafile } = await build({
    ...BUNDLING,
    entryPoints: ['src/cli/main.ts'],
    outfile: `dist/cli/${name}.js`,
    format: 'cjs',
    external: ['node:*', PLAYER_BUNDLER, ...leftOut],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'moduleUrl' },
    minify: true,
    banner: { js: `${BANNER}\n(function (require, moduleUrl) { 'use strict';` },
    footer: { js: '})' },
  });
  return metafile;
}

await buildCommand('styling', LARGER_COMMANDS);
const command = await buildCommand('whole', []);

await build({ entryPoints: ['src/cli/launcher.ts'], outfile: 'dist/cli.js', format: 'esm' });
chmodSync('dist/cli.js', 0o755);

writeFileSync('dist/player.js', await bundlePlayer());

writeFileSync(`dist/${NOTICES_FILE}`, noticesFor([library.metafile, command]));
emitDeclarations(LIBRARY_ENTRIES);
