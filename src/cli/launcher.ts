#!/usr/bin/env node
/**
 * Starts the bundle that the build makes of main.ts. Compiling it takes longer than flattening an
 * icon does, so V8's bytecode is kept beside it from one run to the next, where that is permitted.
 */
import type { Script } from 'node:vm';

type Bundle = (require: (name: string) => unknown, moduleUrl: string) => void;

// An `import` would also load each part of these modules that Node leaves until it is needed.
const fs = process.getBuiltinModule('node:fs');
const vm = process.getBuiltinModule('node:vm');

const folder = `${import.meta.dirname}/cli`;

/** These draw nothing, so they have a smaller bundle. */
const STYLING_COMMANDS = ['flatten', 'styles', 'parse'];

/** Bytecode suits one build of Node, and holds only the functions that one command has run. */
function cacheFileFor(args: readonly string[]): string | undefined {
  const [command = ''] = args;
  const helpFlags = ['--help', command === 'rasterize' ? '-help' : '-h'];
  if (!/^[a-z]+$/.test(command) || args.some((arg) => helpFlags.includes(arg))) return undefined;
  return `${folder}/${command}-${process.version}-${process.platform}-${process.arch}.cache`;
}

function readCache(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

function writeCache(file: string, script: Script): void {
  const temporary = `${file}.${process.pid}`;
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    fs.writeFileSync(temporary, script.createCachedData(), { flag: 'wx' });
    fs.renameSync(temporary, file);
  } catch {
    // Without a cache the command only starts more slowly.
  }
}

const args = process.argv.slice(2);
const filename = `${folder}/${STYLING_COMMANDS.includes(args[0]) ? 'styling' : 'whole'}.js`;
const cacheFile = cacheFileFor(args);
const cachedData = cacheFile === undefined ? undefined : readCache(cacheFile);
const script = new vm.Script(fs.readFileSync(filename, 'utf8'), { filename, cachedData });

if (cacheFile !== undefined && (cachedData === undefined || script.cachedDataRejected)) {
  process.once('exit', (exitCode) => {
    if (exitCode === 0) writeCache(cacheFile, script);
  });
}

const start = script.runInThisContext() as Bundle;
start((name) => process.getBuiltinModule(name), import.meta.url);
