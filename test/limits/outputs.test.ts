import { linkSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import * as assert from 'uvu/assert';
import { flatten, parseSvg } from '../../src/index.js';
import { commandSuite, listFiles, saccade, stdin, writeFiles } from '../cli/harness.js';
import { runModule, sourceUrl, svg } from './support.js';

const test = commandSuite();
const HOME = process.cwd();

/** Ends a CSS string, comment or rule, and every construct of XML. */
const BREAKOUT = `"');}*/]]>--></style><script x="1"/>&\u001b`;
const ESCAPED = [...BREAKOUT].map((each) => `\\${each.charCodeAt(0).toString(16)} `).join('');
const SHEET = `
  @font-face { font-family: "${ESCAPED}"; src: url("${ESCAPED}"), local("${ESCAPED}") }
  text, p, .${ESCAPED} {
    --${ESCAPED}: ${ESCAPED};
    font-family: "${ESCAPED}", var(--${ESCAPED});
    font-feature-settings: "\\5d ]><";
    fill: url("a${ESCAPED}#b");
    filter: url("a${ESCAPED}#b");
    mask-image: url("${ESCAPED}");
    cursor: url("${ESCAPED}"), auto;
  }`;

test('text from a sheet stays text when flattened', () => {
  const html = '<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">a</p></foreignObject>';
  const flat = flatten(parseSvg(svg(`<text>a</text>${html}`, SHEET)));
  const again = parseSvg(flat);
  assert.equal(again.querySelectorAll('script, [x="1"]'), []);
  assert.not.ok(again.diagnostics.some(({ code }) => code === 'invalid-css'));
  assert.is(again.styleOf(again.querySelectorAll('text')[0]).get('font-family').length, 2);
});

test('text from a sheet stays text when written as CSS', async () => {
  const { stdout } = await saccade('parse - --css', stdin(SHEET));
  const events = async (css: string): Promise<string> =>
    (await saccade('parse -', stdin(css))).stdout.replace(/,"line".*/g, '');
  assert.is(await events(stdout), await events(SHEET));
});

test('control characters do not reach the terminal', async () => {
  const source = svg('<a id="&#x9b;"/>', 'a{\\1b x:1;font-family:"\\1b\\9b"}@\\1b;@import "\\1b";');
  const { stdout, stderr } = await saccade('styles -', stdin(source));
  assert.not.match(stdout + stderr, /[^\P{Cc}\n]/u);
  assert.match(stderr, 'is ignored');
});

test('no other name of the input is written to', async () => {
  writeFiles({ 'in/a.svg': svg('') });
  symlinkSync('in/a.svg', 'soft.svg');
  symlinkSync('in', 'folder');
  linkSync('in/a.svg', 'hard.svg');
  const names = [
    'soft.svg',
    'hard.svg',
    'folder/a.svg',
    'folder',
    'in/../in/a.svg',
    'new/../in/a.svg',
  ];
  for (const name of names) await saccade(`flatten in/a.svg -o ${name}`);
  assert.is(readFileSync('in/a.svg', 'utf8'), svg(''));
  assert.is(readFileSync('hard.svg', 'utf8'), svg(''));
});

for (const [command, file] of [
  ['rasterize a.svg', 'a.png'],
  ['flatten a.svg -o b.svg', 'b.svg'],
]) {
  test(`${command} spares a file that the input refers to`, async () => {
    writeFiles({ 'a.svg': svg('<image href="a.png"/><use href="b.svg#a"/>'), [file]: svg('') });
    const { code, stderr } = await saccade(command);
    assert.is(code, 1);
    assert.match(stderr, `${file} is an input; add --overwrite`);
    assert.is(readFileSync(file, 'utf8'), svg(''));
    assert.is((await saccade(`${command} --overwrite`)).code, 0);
  });
}

if (process.platform !== 'win32') {
  test('a signal in the middle of a write leaves the whole file and no other', async () => {
    const folder = process.cwd();
    process.chdir(HOME);
    const { stdout, signal } = await runModule(`
      import fs from 'node:fs';
      import { saveFile } from ${sourceUrl('cli/save.ts')};
      const { renameSync } = fs;
      fs.renameSync = (...names) => (process.kill(process.pid, 'SIGTERM'), renameSync(...names));
      await saveFile(${JSON.stringify(path.join(folder, 'a.svg'))}, 'whole');
      console.log('went on');`);
    assert.equal([stdout, signal, listFiles(folder)], ['', 'SIGTERM', ['a.svg']]);
  });
}

test.run();
