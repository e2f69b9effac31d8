/**
 * Lets Node read fonts, layout and the drawing only when `flatten` asks for them. `flatten` is
 * synchronous, and `require` of an ES module fails while some `import()` is loading it. So the chunks
 * that only src/flatten/layout-steps.ts brings into the main entry are written twice: as modules for
 * bundlers, and as scripts for Node. Every entry imports them as `#deferred/…`, for which package.json
 * chooses one of the two, so that a process has each class once.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'esbuild';

export const LAYOUT_STEPS = { in: 'src/flatten/layout-steps.ts', out: 'chunks/layout-steps' };

const STEPS_FILE = 'layout-steps.js';

/** A script cannot import modules, so it finds those that it needs in the exports of this one. */
const MODULES_FILE = 'modules.cjs';

/** The two statements, in the one form in which esbuild writes them. */
const IMPORT = /^import (\{[^}]*\}) from "(.+)";$/gm;
const EXPORT = /^export \{([^}]*)\};$/m;

/** The exports of a module that esbuild starts on need change later, which a script would not see. */
const STARTS_ON_NEED = /^ {2}init_\w+,?$/m;

export const leaveLayoutStepsOutside: Plugin = {
  name: 'leave-layout-steps-outside',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/layout-steps\.js$/ }, () => ({
      path: `#deferred/${STEPS_FILE}`,
      external: true,
    })),
};

const read = (file: string): string => readFileSync(file, 'utf8');

const specifiersIn = (file: string): string[] =>
  [...read(file).matchAll(IMPORT)].map((match) => match[2]);

/** Some files, and all that they import by a relative path. */
function withImports(files: Iterable<string>): Set<string> {
  const reached = new Set(files);
  for (const file of reached) {
    for (const specifier of specifiersIn(file)) {
      if (specifier.startsWith('.')) reached.add(path.resolve(file, '..', specifier));
    }
  }
  return reached;
}

function findDeferred(outdir: string): string[] {
  const needed = [...withImports([path.join(outdir, 'chunks', STEPS_FILE)])];
  if (needed.some((file) => specifiersIn(file).includes(`#deferred/${STEPS_FILE}`))) {
    throw new Error(`${LAYOUT_STEPS.in} leads back to a module that imports it`);
  }
  const live = needed.filter((file) => STARTS_ON_NEED.test(read(file)));
  const eager = withImports([path.join(outdir, 'index.js'), ...live]);
  return needed.filter((file) => !eager.has(file));
}

const scriptName = (file: string): string => `./${path.parse(file).name}.cjs`;

function asScript(file: string, isDeferred: (specifier: string) => boolean): string {
  const code = read(file)
    .replace(IMPORT, (_, names: string, specifier: string) => {
      const source = isDeferred(specifier)
        ? `require('${scriptName(specifier)}')`
        : `require('./${MODULES_FILE}')['${specifier}']`;
      return `const ${names.replaceAll(' as ', ': ')} = ${source};`;
    })
    .replace(EXPORT, (_, names: string) => {
      return `module.exports = {${names.replace(/(\S+) as ([^\s,]+)/g, '$2: $1')}};`;
    });
  return `'use strict';\n${code}`;
}

/** The module through which Node reaches a script. Bundlers follow its `require`, as in node-packages.ts. */
function facadeOf(file: string, modules: readonly string[]): string {
  const name = path.basename(file);
  const exported = EXPORT.exec(read(file))?.[1].replace(/\S+ as /g, '') ?? '';
  const imports = modules.map(
    (each, index) => `import * as m${index} from '${each.replace('./', '../chunks/')}';\n`,
  );
  const exports =
    name === STEPS_FILE
      ? 'let steps;\nexport const loadLayoutSteps = () => (steps ??= load().loadLayoutSteps());'
      : `export const {${exported}} = load();`;
  return `${imports.join('')}
function load() {
  const own = import.meta.url?.endsWith('/deferred/${name}')
    ? process.getBuiltinModule('node:module').createRequire(import.meta.url)
    : undefined;
  Object.assign(own ? own('./${MODULES_FILE}') : require('./${MODULES_FILE}'), {
${modules.map((each, index) => `    '${each}': m${index},\n`).join('')}  });
  return own ? own('${scriptName(file)}') : require('${scriptName(file)}');
}

${exports}
`;
}

/** `files` are all the modules that the build wrote into `outdir`. */
export function deferChunks(outdir: string, files: readonly string[]): void {
  const deferred = findDeferred(outdir);
  const names = new Set(deferred.map((file) => path.basename(file)));
  const isDeferred = (specifier: string): boolean => names.has(path.basename(specifier));
  const write = (name: string, code: string): void =>
    writeFileSync(path.join(outdir, 'deferred', name), code);
  mkdirSync(path.join(outdir, 'deferred'), { recursive: true });
  write(MODULES_FILE, 'module.exports = {};\n');
  for (const file of deferred) {
    const scripts = [...withImports([file])].filter(isDeferred);
    const modules = new Set(scripts.flatMap(specifiersIn).filter((each) => !isDeferred(each)));
    write(scriptName(file), asScript(file, isDeferred));
    write(path.basename(file), facadeOf(file, [...modules]));
  }
  for (const file of files.filter((each) => !deferred.includes(each))) {
    const code = read(file).replace(IMPORT, (whole, imported: string, specifier: string) =>
      isDeferred(specifier)
        ? `import ${imported} from "#deferred/${path.basename(specifier)}";`
        : whole,
    );
    writeFileSync(file, code);
  }
}
