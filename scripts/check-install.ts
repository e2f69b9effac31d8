/**
 * Installs the package in empty folders as its users do, from a tarball and from git (the last
 * commit), and flattens a file by command and by import: `npm run check:install [-- FILE.svg]`.
 */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

/** Its encoding needs a package that is not bundled, which the install must therefore bring. */
const DEFAULT_SAMPLE = Buffer.from(
  `<?xml version="1.0" encoding="windows-1252"?>
<svg xmlns="http://www.w3.org/2000/svg"><style>text { fill: teal }</style><text>café</text></svg>`,
  'latin1',
);

const PROGRAM = `
import { flatten, InputSource, loadSvg } from 'saccade';
import { StyleEngine } from 'saccade/cascade';
import * as sac from 'saccade/sac';

if (sac.InputSource !== InputSource || !StyleEngine) throw new Error('The entries disagree.');
console.log(flatten(await loadSvg('sample.svg')));
`;

const TYPE_CHECK = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2023'];

const repository = path.resolve(import.meta.dirname, '..');
const sampleFile = process.argv.at(2);

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 2] });
}

function checkInstall(folder: string, specifier: string): void {
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(path.join(folder, 'program.js'), PROGRAM);
  writeFileSync(path.join(folder, 'program.ts'), PROGRAM);
  if (sampleFile === undefined) writeFileSync(path.join(folder, 'sample.svg'), DEFAULT_SAMPLE);
  else copyFileSync(sampleFile, path.join(folder, 'sample.svg'));

  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
  const byCommand = run(folder, 'node_modules/.bin/saccade', 'flatten', 'sample.svg');
  assert.match(byCommand, /<svg[^]* fill="#/);
  const fromCache = run(folder, 'node_modules/.bin/saccade', 'flatten', 'sample.svg');
  assert.equal(fromCache, byCommand);
  assert.equal(run(folder, process.execPath, 'program.js').trimEnd(), byCommand.trimEnd());
  run(folder, path.join(repository, 'node_modules/.bin/tsc'), ...TYPE_CHECK, 'program.ts');
  console.log(`From ${path.basename(folder)}: the command, the import and its types work.`);
}

const scratch = mkdtempSync(path.join(tmpdir(), 'saccade-install-'));
try {
  run(repository, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const [tarball] = readdirSync(scratch);
  checkInstall(path.join(scratch, 'tarball'), path.join(scratch, tarball));
  checkInstall(path.join(scratch, 'git'), `git+${pathToFileURL(repository).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
