import * as assert from 'uvu/assert';
import { optionsFrom } from '../../src/cli/style-options.js';
import { commandSuite, saccade, svg, writeFiles } from './harness.js';

const test = commandSuite();

const SHEETS = {
  'teal.css': 'rect { fill: teal }',
  'red.css': 'rect { fill: red }',
  'important.css': 'rect { fill: teal !important }',
  'art/red.css': 'rect { fill: red }',
};

/** Each document's rectangle is teal with the flags, and not without them. */
const FLAGS: [flags: string, document: string][] = [
  ['--css red.css --css teal.css', svg('rect { fill: red }')],
  ['--user-css important.css', svg('rect { fill: red !important }')],
  ['--var a=teal --var b=red', svg('rect { fill: var(--a) }')],
  ['--var=--a=teal', svg('rect { fill: var(--a) }')],
  ['--color teal', svg('rect { fill: currentColor }')],
  ['--color-scheme dark', svg('@media (prefers-color-scheme: dark) { rect { fill: teal } }')],
  ['--media print', svg('@media print { rect { fill: teal } }')],
  ['--viewport 999x10', svg('@media (width: 999px) and (height: 10px) { rect { fill: teal } }')],
  ['--allow .', svg('@import "../teal.css";')],
  ['--allow-none', svg('@import "red.css"; @layer { rect { fill: teal } }')],
  [
    '--alternate Sea',
    `<?xml-stylesheet href="data:text/css,rect{fill:teal}" title="Sea" alternate="yes"?>${svg('')}`,
  ],
];

for (const [flags, document] of FLAGS) {
  test(flags, async () => {
    writeFiles({ ...SHEETS, 'art/a.svg': document });
    assert.not.match((await saccade('flatten art/a.svg')).stdout, 'fill="#008080"');
    assert.match((await saccade(`flatten art/a.svg ${flags}`)).stdout, 'fill="#008080"');
  });
}

test('--lang', () => {
  assert.is(optionsFrom({ lang: 'fr', guessEncoding: true }).lang, 'fr');
});

test('a value that the library refuses is wrong usage', async () => {
  writeFiles({ 'a.svg': svg('') });
  const { code, stderr } = await saccade('flatten a.svg --color tael');
  assert.is(code, 2);
  assert.match(stderr, /^saccade: .*tael/);
});

test('a missing extra sheet is a failure', async () => {
  writeFiles({ 'a.svg': svg('') });
  assert.equal(await saccade('flatten a.svg --css none.css'), {
    code: 1,
    stdout: '',
    stderr: 'saccade: cannot read the sheet none.css: no such file or directory\n',
  });
});

test.run();
