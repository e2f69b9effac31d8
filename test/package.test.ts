import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync, type Metafile } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { bundleLibrary } from '../scripts/bundle-library.js';
import { noticesFor } from '../scripts/notices.js';

const REPOSITORY = path.resolve(import.meta.dirname, '..');
/** Inside the repository, where Skia is found as an application's own dependency would be. */
const FOLDER = path.join(REPOSITORY, `out/application-${process.pid}`);
const INSTALLED = path.join(FOLDER, 'node_modules/saccade');

const PROGRAM = `
  import { flatten, InputSource, loadSvg } from 'saccade';
  import { rasterize } from 'saccade/render';

  const text = '<?xml version="1.0" encoding="iso-8859-1"?>' +
    '<!DOCTYPE svg PUBLIC "-//W3C//DTD XHTML 1.1 plus MathML 2.0 plus SVG 1.1//EN" "x.dtd">' +
    '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><desc>café&nbsp;</desc></svg>';
  loadSvg(InputSource.fromBytes(Buffer.from(text, 'latin1'))).then(async (doc) => {
    const tiff = await rasterize(doc, { format: 'tiff' });
    console.log(/<desc>(.*)<\\/desc>/.exec(flatten(doc))[1], String.fromCharCode(tiff[0], tiff[1]));
  });`;

/** It prints how many of the package's scripts Node has read, and what the label has become. */
const LABEL_PROGRAM = `
  import { createRequire } from 'node:module';
  import { flatten, parseSvg } from 'saccade';

  const svg = (content) => parseSvg('<svg xmlns="http://www.w3.org/2000/svg">' + content + '</svg>');
  const scripts = () => Object.keys(createRequire(import.meta.url).cache).length;
  const label = svg(
    '<foreignObject width="90" height="90"><p xmlns="http://www.w3.org/1999/xhtml">A</p></foreignObject>',
  );
  flatten(svg('<text>A</text><marker orient="1rad"/><linearGradient><stop/></linearGradient>'));
  const before = scripts();
  const hasTwin = flatten(label).includes('<text');
  const { loadFonts } = await import('saccade/fonts');
  const fonts = await loadFonts([process.argv[2]], { system: false });
  console.log(before, hasTwin, flatten(label, { fonts, text: 'outlines' }).includes('<path'));`;

const FONT = path.join(REPOSITORY, 'corpus/fonts/blocks.woff2');

let builds: Metafile[];

test.before(async () => {
  mkdirSync(INSTALLED, { recursive: true });
  copyFileSync(path.join(REPOSITORY, 'package.json'), path.join(INSTALLED, 'package.json'));
  builds = await bundleLibrary(path.join(INSTALLED, 'dist'));
  writeFileSync(path.join(FOLDER, 'package.json'), '{}');
  writeFileSync(path.join(FOLDER, 'program.mjs'), PROGRAM);
  writeFileSync(path.join(FOLDER, 'label.mjs'), LABEL_PROGRAM);
});

test.after(() => rmSync(FOLDER, { recursive: true }));

const run = (...args: string[]): string =>
  execFileSync(process.execPath, args, { cwd: FOLDER, encoding: 'utf8' });

for (const [format, name] of [
  ['esm', 'bundle.mjs'],
  ['cjs', 'bundle.cjs'],
] as const) {
  test(`an application that is bundled for Node as ${format} has what is loaded on need`, () => {
    buildSync({
      entryPoints: [path.join(FOLDER, 'program.mjs')],
      outfile: path.join(FOLDER, name),
      bundle: true,
      platform: 'node',
      format,
      logLevel: 'error',
    });
    assert.is(run(name), 'café\u00a0 MM\n');
  });
}

test('layout is read on first need, and shares its classes with the other entries', () => {
  assert.is(run('label.mjs', FONT), '0 true true\n');
});

test('the main entry imports no layout but that of CSS images', () => {
  const { metafile } = buildSync({
    entryPoints: [path.join(INSTALLED, 'dist/index.js')],
    bundle: true,
    format: 'esm',
    external: ['#*'],
    write: false,
    metafile: true,
  });
  const code = Object.keys(metafile.inputs).map((file) => readFileSync(file, 'utf8'));
  assert.match(code.join(''), /^\/\/ src\/flatten\//m);
  assert.not.match(code.join(''), /^\/\/ src\/(?:drawing|layout(?!\/images))\//m);
});

test('a bundler without the condition "module" takes layout along too', () => {
  buildSync({
    entryPoints: [path.join(FOLDER, 'label.mjs')],
    outfile: path.join(FOLDER, 'label-bundle.mjs'),
    bundle: true,
    platform: 'node',
    format: 'esm',
    conditions: [],
    logLevel: 'error',
  });
  assert.is(run('label-bundle.mjs', FONT), '0 true true\n');
});

test('the command changes nothing in the installed package', () => {
  const list = (): unknown => readdirSync(INSTALLED, { recursive: true });
  const before = list();
  writeFileSync(
    path.join(FOLDER, 'a.svg'),
    '<svg xmlns="http://www.w3.org/2000/svg"><rect style="fill:red" width="1" height="1"/></svg>',
  );
  assert.match(run(path.join(INSTALLED, 'dist/cli.js'), 'flatten', 'a.svg'), 'fill="#ff0000"');
  assert.equal(list(), before);
});

test('the notice of each bundled package holds the terms of its licence', () => {
  const notices = noticesFor(builds).split('-'.repeat(80));
  assert.ok(notices.some((notice) => notice.trim().startsWith('fflate ')));
  for (const notice of notices) assert.match(notice, /AS IS/);
});

test.run();
