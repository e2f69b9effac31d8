/**
 * Builds what stands for src/core/packages.ts in `dist`. Each package becomes a file that needs no
 * other, which Node reads on first need, and which a user's bundler takes along for Node alone.
 * The same goes for grammar/load.ts with Chevrotain, except that every bundler takes that along.
 */
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import type { PackageName } from '../src/core/packages.js';

const FILES: Readonly<Record<PackageName, string>> = {
  'entities/decode': 'entities',
  'iconv-lite': 'iconv-lite',
  jschardet: 'jschardet',
  picomatch: 'picomatch',
  utif2: 'utif2',
};

/** Bundlers follow `require` even in a module, where Node itself has none. */
const FOR_NODE = `const BUNDLED = {
${Object.entries({ ...FILES, grammars: 'grammars' })
  .map(
    ([name, file]) =>
      `  '${name}': ['./packages/${file}.cjs', () => require('./packages/${file}.cjs')],`,
  )
  .join('\n')}
};

export function loadPackage(name) {
  const [file, bundled] = BUNDLED[name];
  if (!import.meta.url?.endsWith('/node-packages.js')) return bundled();
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)(file);
}

let grammars;

export function loadGrammars() {
  return (grammars ??= loadPackage('grammars').loadGrammars());
}
`;

/** `imports` in package.json chooses the module for each of these names. */
export const leavePackagesOutside: Plugin = {
  name: 'leave-packages-outside',
  setup(bundler) {
    bundler.onResolve({ filter: /\/core\/packages\.js$/ }, () => ({
      path: '#packages',
      external: true,
    }));
    bundler.onResolve({ filter: /\/grammar\/load\.js$/ }, () => ({
      path: '#grammars',
      external: true,
    }));
  },
};

const leaveUnusedPartsOut: Plugin = {
  name: 'leave-unused-parts-out',
  setup(bundler) {
    bundler.onResolve({ filter: /\/lexer_public\.js$/ }, () => ({
      path: path.join(import.meta.dirname, 'without-lexer.ts'),
    }));
    bundler.onResolve({ filter: /\/(?:checks|errors_public|cst_visitor)\.js$/ }, ({ importer }) =>
      importer.includes('chevrotain')
        ? { path: path.join(import.meta.dirname, 'without-validation.ts') }
        : undefined,
    );
  },
};

/** A `require` of one of Node's modules would fail in a bundle that is an ES module. */
export const askProcessForBuiltins: Plugin = {
  name: 'ask-process-for-builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) =>
      kind === 'require-call' && process.getBuiltinModule(path)
        ? { path, namespace: 'builtin' }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
  },
};

export async function buildNodePackages(
  options: BuildOptions & { metafile: true; outdir: string },
): Promise<Metafile> {
  writeFileSync(`${options.outdir}/node-packages.js`, FOR_NODE);
  writeFileSync(`${options.outdir}/no-packages.js`, 'export function loadPackage() {}\n');
  const { metafile } = await build({
    ...options,
    entryPoints: Object.entries(FILES).map(([name, file]) => ({ in: name, out: file })),
    outdir: `${options.outdir}/packages`,
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    platform: 'node',
    mainFields: ['main'],
    minify: true,
    plugins: [askProcessForBuiltins],
  });
  return metafile;
}

/** Writes the grammars twice: as a module for bundlers, and as a script that Node can load in a call. */
export async function buildGrammars(
  options: BuildOptions & { metafile: true; outdir: string },
): Promise<Metafile> {
  const grammars = {
    ...options,
    entryPoints: [{ in: 'grammar/load.ts', out: 'grammars' }],
    outdir: `${options.outdir}/packages`,
    alias: { 'lodash-es': './scripts/plain-lodash.ts' },
    plugins: [leaveUnusedPartsOut],
  };
  await build({ ...grammars, format: 'cjs', outExtension: { '.js': '.cjs' }, minify: true });
  return (await build({ ...grammars, format: 'esm' })).metafile;
}
