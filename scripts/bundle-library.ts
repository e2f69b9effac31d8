import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { chunkByTier } from './chunk-tiers.js';
import { deferChunks, LAYOUT_STEPS, leaveLayoutStepsOutside } from './deferred-chunks.js';
import { ENTRIES } from './entries.js';
import {
  askProcessForBuiltins,
  buildGrammars,
  buildNodePackages,
  leavePackagesOutside,
} from './node-packages.js';

const WORKER = { in: 'src/raster/batch/worker.ts', out: 'raster-worker' };
const COMMAND = { in: 'src/cli/launcher.ts', out: 'cli' };
/** No one imports this. It keeps the canvas out of the chunks that need the cascade. */
const CANVAS = { in: 'src/canvas/canvas.ts', out: 'chunks/canvas' };
/** The command needs this only when it runs from source. */
const PAGE_BUNDLER = '../../scripts/bundle-page.js';
export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';
const BANNER = `/*! saccade (MIT). For the code bundled with it, see ${NOTICES_FILE}. */`;

/**
 * Dependencies are bundled because Node takes far longer to load their many files than we take to
 * style a document.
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
  banner: { js: BANNER },
  absWorkingDir: path.resolve(import.meta.dirname, '..'),
} satisfies BuildOptions;

/**
 * The line breaker and fontkit keep their tables in unicode-trie. They reach it through a script, since
 * a chunk cannot be deferred if it exports a module that starts on need.
 */
const wrapUnicodeTrie: Plugin = {
  name: 'wrap-unicode-trie',
  setup(bundler) {
    bundler.onResolve({ filter: /^#zlib$/ }, () => ({
      path: path.join(import.meta.dirname, 'native-inflate.ts'),
    }));
    bundler.onResolve({ filter: /^unicode-trie$/, namespace: 'file' }, ({ path, resolveDir }) => ({
      path,
      namespace: 'script',
      pluginData: resolveDir,
    }));
    bundler.onLoad({ filter: /./, namespace: 'script' }, ({ path, pluginData }) => ({
      contents: `module.exports = require('${path}');`,
      resolveDir: pluginData as string,
    }));
  },
};

/** The line breaker ships its table as a list of numbers, which takes 22 kB where base 64 takes 8. */
const packLineBreakTable: Plugin = {
  name: 'pack-line-break-table',
  setup: (bundler) =>
    bundler.onLoad({ filter: /classes-trie-data\.js$/ }, async ({ path: file }) => {
      const table = (await import(pathToFileURL(file).href)) as { default: Uint8Array };
      const packed = Buffer.from(table.default).toString('base64');
      return {
        contents: `export default Uint8Array.from(atob('${packed}'), (x) => x.charCodeAt(0));`,
      };
    }),
};

/**
 * esbuild has an entry import even the chunks that only other chunks use. Users' bundlers warn of such
 * an import, since the package declares that it has no side effects.
 */
function withoutBareImports(code: string): string {
  return code.replace(/^import "\.\/.+";\n/gm, '');
}

/**
 * esbuild leaves other characters in regular expressions and comments. For one of them, Node decodes
 * the whole file the slow way, and holds it in twice the memory.
 */
function inAscii(code: string): string {
  return code.replace(
    /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Writes the entry points, the command and the packages that they load into a folder. */
export async function bundleLibrary(outdir: string): Promise<Metafile[]> {
  const library = {
    ...BUNDLING,
    entryPoints: [
      ...ENTRIES.map(({ source }) => ({ in: source, out: path.parse(source).name })),
      WORKER,
      COMMAND,
      CANVAS,
      LAYOUT_STEPS,
    ],
    outdir,
    format: 'esm',
    // Shared chunks keep each class the same object whichever entry it is imported from.
    splitting: true,
    chunkNames: 'chunks/[hash]',
    external: ['node:*', PAGE_BUNDLER],
    logOverride: { 'ignored-bare-import': 'silent' },
    plugins: [
      leavePackagesOutside,
      leaveLayoutStepsOutside,
      askProcessForBuiltins,
      wrapUnicodeTrie,
      packLineBreakTable,
    ],
  } satisfies BuildOptions;
  const trial = await build({ ...library, write: false });
  const plugins = [...library.plugins, chunkByTier(trial.metafile, BUNDLING.absWorkingDir)];
  const { metafile } = await build({ ...library, plugins });
  const files = Object.keys(metafile.outputs).map((name) =>
    path.resolve(BUNDLING.absWorkingDir, name),
  );
  for (const file of files) {
    writeFileSync(file, inAscii(withoutBareImports(readFileSync(file, 'utf8'))));
  }
  deferChunks(outdir, files);
  const options = { ...BUNDLING, outdir };
  return [metafile, await buildNodePackages(options), await buildGrammars(options)];
}
