import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import * as assert from 'uvu/assert';
import { BLOCKS, EMBEDDED } from '../flatten/harness.js';
import {
  commandSuite,
  failingStdout,
  listFiles,
  saccade,
  stdin,
  svg,
  writeFiles,
} from './harness.js';

const test = commandSuite();

const TEAL = svg('rect { fill: teal }');
const FLAT_TEAL = /<rect[^>]* fill="#008080"/;
const INVALID = svg('rect { stroke: 12; fill: teal }');
const MALFORMED = '<svg xmlns="http://www.w3.org/2000/svg">\n<g></svg>';

test('--text outlines takes glyphs from --font, and advice does not fail --strict', async () => {
  writeFiles({
    'blocks.ttf': BLOCKS,
    'given.svg': svg('', '<text font-family="Blocks" font-size="10">A</text>'),
    'own.svg': svg(EMBEDDED, '<text font-family="Own">A</text>'),
  });
  const outlined = await saccade('flatten given.svg --text outlines --font blocks.ttf');
  assert.match(outlined.stdout, 'd="M0 0l0-8 10 0 0 8z"');
  const kept = await saccade('flatten own.svg --strict');
  assert.is(kept.code, 0);
  assert.match(kept.stderr, /^own\.svg:3:1: .*--text outlines/);
  assert.is((await saccade('flatten given.svg --font missing.ttf')).code, 1);
  assert.is((await saccade('flatten given.svg --text paths')).code, 2);
});

test('--portable measures text, and does not go with --keep-current-color', async () => {
  const css = `${EMBEDDED} text { font: 10px Own; text-anchor: end }`;
  writeFiles({ 'a.svg': svg(css, '<text x="22" y="8">AA</text>') });
  assert.match((await saccade('flatten a.svg --portable')).stdout, '<text x="2" y="8"');
  assert.is((await saccade('flatten a.svg --portable --keep-current-color')).code, 2);
});

test('finds fonts by itself for what needs the size of text', async () => {
  const css = `${EMBEDDED} text { font: 10px Own; transform-box: fill-box; translate: 100% }`;
  writeFiles({ 'a.svg': svg(css, '<text>AA</text>') });
  assert.match((await saccade('flatten a.svg')).stdout, 'transform="translate(20 0)"');
});

test('writes a file, a file URL or standard input to standard output', async () => {
  writeFiles({ 'a #1.svg': TEAL });
  const result = await saccade(['flatten', 'a #1.svg']);
  assert.equal([result.code, result.stderr], [0, '']);
  assert.match(result.stdout, FLAT_TEAL);
  assert.equal(await saccade(['flatten', pathToFileURL('a #1.svg').href]), result);
  assert.equal(await saccade('flatten - -o -', stdin(TEAL)), result);
});

test('says what it wrote, unless quiet', async () => {
  writeFiles({ 'a.svg': TEAL });
  const result = await saccade('flatten a.svg -o new/b.svg');
  assert.equal(result, { code: 0, stdout: '', stderr: 'wrote new/b.svg from a.svg\n' });
  assert.match(readFileSync('new/b.svg', 'utf8'), FLAT_TEAL);
  assert.is((await saccade('flatten a.svg -o new -q')).stderr, '');
  assert.equal(listFiles('new'), ['a.svg', 'b.svg']);
});

test('a folder keeps its shape, and .svgz stays gzipped', async () => {
  writeFiles({
    'in/a.SVG': TEAL,
    'in/sub/b.svgz': gzipSync(TEAL),
    'in/.c.svg': '',
    'in/d.txt': '',
  });
  assert.is((await saccade('flatten in -o out')).code, 0);
  assert.equal(listFiles('out'), ['a.SVG', 'sub/b.svgz']);
  assert.match(gunzipSync(readFileSync('out/sub/b.svgz')).toString(), FLAT_TEAL);
});

test('the results of an earlier run are not inputs', async () => {
  writeFiles({ 'a.svg': TEAL });
  await saccade('flatten . -o flat');
  assert.is((await saccade('flatten . -o flat')).code, 0);
  assert.equal(listFiles('.'), ['a.svg', 'flat/a.svg']);
});

test('one bad file does not stop the others, or replace its old result', async () => {
  writeFiles({ 'bad.svg': MALFORMED, 'good.svg': TEAL, 'out/bad.svg': 'old' });
  const { code, stderr } = await saccade('flatten bad.svg none.svg good.svg -o out');
  assert.is(code, 1);
  assert.match(
    stderr,
    /^bad\.svg:2:\d+: .+\nnone\.svg: .+\nwrote .+\nsaccade: 2 of 3 files failed\n$/,
  );
  assert.equal(listFiles('out'), ['bad.svg', 'good.svg']);
  assert.is(readFileSync('out/bad.svg', 'utf8'), 'old');
});

const REFUSALS: [args: string | string[], message: string][] = [
  ['flatten a.svg b/a.svg', 'several files need -o FOLDER'],
  ['flatten b', 'several files need -o FOLDER'],
  ['flatten b -o new.svg', 'new.svg names a file'],
  ['flatten b -o c/a.css', 'c/a.css names a file'],
  ['flatten c -o out', 'there is no .svg or .svgz file in c'],
  ['flatten a.svg b -o out', 'a.svg and b/a.svg would both be written to out/a.svg'],
  ['flatten - -o out/', 'standard input has no file name'],
  ['flatten a.svg -o ./a.svg', 'add --overwrite'],
  ['flatten a.svg -o link.svg', 'add --overwrite'],
  ['flatten b -o b', 'add --overwrite'],
  ['flatten a.svg --css c/a.css -o c/a.css', 'add --overwrite'],
  [['flatten', 'a.svg', '-o', ''], '-o needs the name'],
];

for (const [args, message] of REFUSALS) {
  test(`refuses "${args}" before writing anything`, async () => {
    writeFiles({ 'a.svg': TEAL, 'b/a.svg': TEAL, 'c/a.css': '' });
    symlinkSync('a.svg', 'link.svg');
    const { code, stderr } = await saccade(args);
    assert.is(code, 2);
    assert.match(stderr, message);
    assert.equal(listFiles('.'), ['a.svg', 'b/a.svg', 'c/a.css']);
    assert.is(readFileSync('a.svg', 'utf8'), TEAL);
  });
}

test('--overwrite keeps links and permissions', async () => {
  writeFiles({ 'a.svg': TEAL });
  chmodSync('a.svg', 0o660);
  symlinkSync('a.svg', 'link.svg');
  assert.is((await saccade('flatten link.svg -o link.svg --overwrite')).code, 0);
  assert.match(readFileSync('a.svg', 'utf8'), FLAT_TEAL);
  assert.ok(lstatSync('link.svg').isSymbolicLink());
  assert.is(statSync('a.svg').mode & 0o777, 0o660);
});

test('an output that cannot be written is a failure', async () => {
  writeFiles({ 'a.svg': TEAL });
  const { code, stderr } = await saccade('flatten a.svg -o a.svg/b.svg');
  assert.equal([code, stderr], [1, 'a.svg: cannot write a.svg/b.svg: not a directory\n']);
});

test('invalid CSS is reported, and fails only under --strict', async () => {
  writeFiles({ 'a.svg': INVALID });
  const lenient = await saccade('flatten ./a.svg');
  assert.is(lenient.code, 0);
  assert.match(lenient.stderr, /^\.\/a\.svg:2:15: .+\n$/);
  assert.match(lenient.stdout, FLAT_TEAL);
  assert.equal(await saccade('flatten - --strict --quiet -o b.svg', stdin(INVALID)), {
    code: 1,
    stdout: '',
    stderr: '<stdin>: 1 problem, and --strict allows none\n',
  });
  assert.equal(listFiles('.'), ['a.svg']);
});

test('a problem in an imported sheet names that sheet', async () => {
  writeFiles({ 'art/a.svg': svg('@import "a b.css";'), 'art/a b.css': '\nrect { fill: 12 }' });
  assert.match((await saccade('flatten art/a.svg')).stderr, /^art\/a b\.css:2:8: /);
});

test('a limit names the flag that changes it', async () => {
  const { code, stderr } = await saccade('flatten - --limit elements=2', stdin(TEAL));
  assert.is(code, 1);
  assert.match(stderr, /^<stdin>.*--limit elements=N\n$/);
});

test('--keep-current-color', async () => {
  const icon = svg('rect { fill: currentColor }');
  assert.match((await saccade('flatten - --color teal', stdin(icon))).stdout, FLAT_TEAL);
  const { stdout } = await saccade('flatten - --keep-current-color', stdin(icon));
  assert.match(stdout, 'fill="currentColor"');
});

test('is quiet when its reader has left', async () => {
  const { code, stderr } = await saccade('flatten -', {
    ...stdin(TEAL),
    ...failingStdout('EPIPE'),
  });
  assert.equal([code, stderr], [0, '']);
});

test.run();
