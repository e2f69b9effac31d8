/**
 * Installs the package in empty folders as its users do, from a tarball and from git (the last
 * commit), and flattens and rasterizes a file by command and by import. It also lints the tarball,
 * and tries `require` and a strict compiler on it:
 * `npm run check:install [-- FILE.svg]`.
 */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ENTRIES } from './entries.js';
import { INSTALLED_CHECKS } from './installed/checks.js';
import { COMMAND, install, run } from './installed/run.js';

/** Its encoding needs a file that is loaded on first need, which the install must bring. */
const DEFAULT_SAMPLE = Buffer.from(
  `<?xml version="1.0" encoding="windows-1252"?>
<svg xmlns="http://www.w3.org/2000/svg"><style>text { fill: teal }</style><text>café</text></svg>`,
  'latin1',
);

const FONT = path.resolve(import.meta.dirname, '../corpus/fonts/blocks.woff2');

const PROGRAM = `
import { flatten, InputSource, loadSvg } from 'saccade';
import { StyleEngine } from 'saccade/cascade';
import { loadFonts } from 'saccade/fonts';
import { rasterize } from 'saccade/render';
import * as sac from 'saccade/sac';
import * as slides from 'saccade/slides';

const isShared = sac.InputSource === InputSource && slides.InputSource === InputSource;
if (!isShared || !StyleEngine || !rasterize) throw new Error('The entries disagree.');
const fonts = await loadFonts([${JSON.stringify(FONT)}], { system: false });
if (fonts.faces()[0]?.family !== 'Blocks') throw new Error('The font was not read.');
console.log(flatten(await loadSvg('sample.svg')));
`;

const REQUIRING_PROGRAM = `
const assert = require('node:assert/strict');
for (const name of ${JSON.stringify(ENTRIES.map(({ specifier }) => specifier))}) {
  const required = require(name);
  assert.equal(required.SaccadeError, require('saccade').SaccadeError);
  import(name).then((imported) => assert.deepEqual({ ...required }, { ...imported }));
}
const { flatten, loadSvg } = require('saccade');
loadSvg('sample.svg').then((doc) => console.log(flatten(doc)));
`;

/** Many large pictures are slow enough to bring in the worker. */
const BATCH_PROGRAM = `
import { mkdirSync, copyFileSync } from 'node:fs';
import { rasterizeFiles } from 'saccade/render';

let workers = 0;
process.on('worker', () => workers++);
mkdirSync('batch');
for (let index = 0; index < 100; index++) copyFileSync('sample.svg', \`batch/\${index}.svg\`);
const results = await rasterizeFiles('batch', { width: 2000, height: 2000, threads: 2 });
console.log(results.filter(({ error }) => !error).length, 'files,', workers, 'worker');
`;

const TYPE_CHECK = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2023'];

const repository = path.resolve(import.meta.dirname, '..');
const sampleFile = process.argv.at(2);

function runTool(cwd: string, name: string, ...args: string[]): void {
  const tool = path.join(repository, 'node_modules/.bin', name);
  const { status, stdout, stderr } = spawnSync(tool, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `${name} failed:\n${stdout}${stderr}`);
}

function lintTarball(tarball: string): void {
  runTool(repository, 'publint', 'run', '--strict', tarball);
  // This rule judges by Node 16, which could not `require` an ES module. Node 20.19 can.
  runTool(repository, 'attw', tarball, '--ignore-rules', 'cjs-resolves-to-esm');
  console.log('publint and attw find no fault in the tarball.');
}

/** Types such as `URL` come from the DOM's library or from Node's, and either must be enough. */
function checkTypes(cwd: string): void {
  writeFileSync(path.join(cwd, 'program.ts'), PROGRAM);
  const check = [...TYPE_CHECK, '--skipLibCheck', 'false', 'program.ts'];
  const nodeTypes = [
    '--types',
    'node',
    '--typeRoots',
    path.join(repository, 'node_modules/@types'),
  ];
  runTool(cwd, 'tsc', ...check, '--lib', 'es2023,dom');
  runTool(cwd, 'tsc', ...check, '--lib', 'es2023', ...nodeTypes);
  console.log("The types compile with the DOM's library, and with Node's instead.");
}

function checkInstall(folder: string, specifier: string): void {
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(path.join(folder, 'program.js'), PROGRAM);
  writeFileSync(path.join(folder, 'program.cjs'), REQUIRING_PROGRAM);
  if (sampleFile === undefined) writeFileSync(path.join(folder, 'sample.svg'), DEFAULT_SAMPLE);
  else copyFileSync(sampleFile, path.join(folder, 'sample.svg'));

  install(folder, specifier);
  const byCommand = run(folder, COMMAND, 'flatten', 'sample.svg');
  assert.match(byCommand, /<svg[^]* fill="#/);
  for (const program of ['program.js', 'program.cjs']) {
    assert.equal(run(folder, process.execPath, program).trimEnd(), byCommand.trimEnd());
  }
  console.log(`From ${path.basename(folder)}: the command, import and require work.`);
}

/** Skia is an optional peer, so the folder has none at first. */
function checkRasterizing(cwd: string): void {
  const without = spawnSync(COMMAND, ['rasterize', 'sample.svg'], { cwd, encoding: 'utf8' });
  assert.equal(without.status, 1);
  assert.match(without.stderr, /^saccade: .*npm install @napi-rs\/canvas\n$/);

  install(cwd, '@napi-rs/canvas');
  writeFileSync(path.join(cwd, 'batch.js'), BATCH_PROGRAM);
  assert.equal(run(cwd, process.execPath, 'batch.js'), '100 files, 1 worker\n');
  run(cwd, COMMAND, 'rasterize', 'batch', '-o', 'tiff', '-m', 'tiff', '--quiet');
  assert.equal(readdirSync(path.join(cwd, 'tiff')).length, 100);
  console.log('Rasterizing asks for Skia, and with it works by command and on a worker.');
}

const scratch = mkdtempSync(path.join(tmpdir(), 'saccade-install-'));
try {
  run(repository, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const [tarball] = readdirSync(scratch);
  lintTarball(path.join(scratch, tarball));
  checkInstall(path.join(scratch, 'tarball'), path.join(scratch, tarball));
  checkTypes(path.join(scratch, 'tarball'));
  checkRasterizing(path.join(scratch, 'tarball'));
  for (const check of INSTALLED_CHECKS) check(path.join(scratch, 'tarball'));
  checkInstall(path.join(scratch, 'git'), `git+${pathToFileURL(repository).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
