/**
 * esbuild makes a chunk for each set of entries that share a module, and Node takes over a millisecond
 * for each, however small. So modules are sorted into a few tiers, and an entry that needs a part of a
 * tier is made to reach all of it. That leaves one chunk for each tier.
 */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Metafile, Plugin } from 'esbuild';
import { LAYOUT_STEPS } from './deferred-chunks.js';

const MAIN = 'src/index.ts';
const FONTS = 'src/fonts.ts';
const CANVAS = 'src/canvas/canvas.ts';
const SLIDES = 'src/slides.ts';

/** A module belongs to the first tier whose entries all need it. */
const TIERS: readonly (readonly string[])[] = [
  ['src/sac.ts', FONTS],
  ['src/sac.ts'],
  [MAIN, FONTS],
  [MAIN, CANVAS],
  ['src/cascade.ts'],
  [MAIN, SLIDES],
  [MAIN, LAYOUT_STEPS.in],
  [LAYOUT_STEPS.in, FONTS],
  [LAYOUT_STEPS.in, CANVAS],
  [LAYOUT_STEPS.in, 'src/drawing.ts'],
  [FONTS],
  [CANVAS],
  ['src/render.ts', SLIDES],
  ['src/render.ts'],
];

/** For each entry, the modules that it must import as well. All paths start at the repository. */
function missingImports({ inputs, outputs }: Metafile): Map<string, string[]> {
  const live = new Set(Object.values(outputs).flatMap((output) => Object.keys(output.inputs)));
  const importsOf = (file: string): string[] =>
    inputs[file].imports
      .filter(({ kind, external }) => kind !== 'dynamic-import' && !external)
      .map((each) => each.path);
  const addWithImports = (reached: Set<string>, file: string): Set<string> => {
    if (reached.has(file)) return reached;
    reached.add(file);
    for (const each of importsOf(file)) addWithImports(reached, each);
    return reached;
  };
  const entries = Object.values(outputs).flatMap(({ entryPoint }) => entryPoint ?? []);
  const needs = new Map(entries.map((entry) => [entry, addWithImports(new Set(), entry)]));
  const tierOf = (file: string): number =>
    TIERS.findIndex((tier) => tier.every((entry) => needs.get(entry)?.has(file)));
  // Importing a package's module might start it. The metafile has importers after what they import.
  const own = Object.keys(inputs)
    .filter((file) => live.has(file) && file.endsWith('.ts') && !entries.includes(file))
    .reverse();
  const tiers = TIERS.map((_, index) => own.filter((file) => tierOf(file) === index)).reverse();
  return new Map(
    entries.map((entry) => {
      const reached = addWithImports(new Set(), entry);
      const added: string[] = [];
      for (const tier of tiers) {
        if (!tier.some((file) => reached.has(file))) continue;
        for (const file of tier) {
          if (!reached.has(file)) added.push(file);
          addWithImports(reached, file);
        }
      }
      return [entry, added];
    }),
  );
}

/** `trial` describes the same build without this plugin. */
export function chunkByTier(trial: Metafile, repository: string): Plugin {
  const missing = missingImports(trial);
  return {
    name: 'chunk-by-tier',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
        const added = missing.get(path.relative(repository, file).replaceAll(path.sep, '/'));
        if (added === undefined) return undefined;
        // The package has no side effects, so these imports add no code.
        const lines = added.map((each) => `import ${JSON.stringify(path.join(repository, each))};`);
        return { contents: [readFileSync(file, 'utf8'), ...lines].join('\n'), loader: 'ts' };
      }),
  };
}
