import * as assert from 'uvu/assert';
import { parseSvg } from '../../src/index.js';
import { commandSuite, saccade, svg, writeFiles } from './harness.js';

const test = commandSuite();

const REPEATED = svg('', '<rect width="1" height="1" style="stroke:12"/>\n'.repeat(3));
const FROM_EDITORS = svg(
  '@-ms-viewport { width: 1px } rect { -moz-transition: none; cursor: -moz-grab }',
  `<text style="-inkscape-font-specification:Sans;enable-background:new;
    -webkit-font-smoothing:antialiased">a</text>`,
);

async function linesOf(args: string): Promise<string[]> {
  const { stderr } = await saccade(args);
  return stderr.split('\n').filter((line) => line !== '' && !line.startsWith('wrote'));
}

for (const command of ['flatten', 'styles', 'rasterize']) {
  test(`${command} prints a repeated message once, at its first place, with a count`, async () => {
    writeFiles({ 'a.svg': REPEATED });
    assert.equal(await linesOf(`${command} a.svg`), [
      'a.svg:3:35: invalid value for stroke: "12" (3 times)',
    ]);
  });
}

test('--verbose prints each repeat at its own place', async () => {
  writeFiles({ 'a.svg': REPEATED });
  const lines = await linesOf('flatten a.svg --verbose');
  assert.equal(
    lines,
    [3, 4, 5].map((line) => `a.svg:${line}:35: invalid value for stroke: "12"`),
  );
});

test('the frames of an animation do not raise the count', async () => {
  const css = '@keyframes a { to { opacity: 0 } } g { animation: a 1s; mix-blend-mode: screen }';
  writeFiles({ 'a.svg': svg(css, '<g/>') });
  const lines = await linesOf('flatten a.svg --frames 3 -o out/');
  assert.is(lines.length, 1);
  assert.not.match(lines[0], 'times');
});

test('many messages of one kind share a line, which names what they quote', async () => {
  const names = [...'abcdefgha'].map((letter) => `fil${letter}: red`);
  writeFiles({ 'a.svg': svg(`rect { ${names.join('; ')}; stroke: 12 }`) });
  assert.equal(await linesOf('flatten a.svg'), [
    'a.svg:2:15: unknown property "fila" (likewise "filb", "filc", "fild", "file", "filf" and 2 more; 9 times in all)',
    'a.svg:2:114: invalid value for stroke: "12"',
  ]);
});

test("editors' and vendors' CSS is told only when asked for, and stays in the document", async () => {
  writeFiles({ 'a.svg': FROM_EDITORS });
  assert.equal(await linesOf('flatten a.svg'), []);
  assert.is((await linesOf('flatten a.svg --verbose')).length, 6);
  assert.is(parseSvg(FROM_EDITORS).diagnostics.length, 5);
});

test('--strict fails on harmless problems, and shows them', async () => {
  writeFiles({ 'a.svg': svg('rect { -moz-transition: none }') });
  const { code, stderr } = await saccade('flatten a.svg --strict');
  assert.is(code, 1);
  assert.match(stderr, /"-moz-transition"\n.*1 problem/);
});

test('a selector of another browser is told, since it takes its whole rule along', async () => {
  writeFiles({ 'a.svg': svg('rect, ::-moz-selection { fill: teal }') });
  assert.match((await linesOf('flatten a.svg'))[0], 'its rule is ignored');
});

test('a container whose queries have been answered is no problem', async () => {
  const css = 'svg { container: c; --a: 1 } @container c style(--a: 1) { rect { fill: teal } }';
  writeFiles({ 'a.svg': svg(css) });
  const { code, stdout } = await saccade('flatten a.svg --strict');
  assert.is(code, 0);
  assert.match(stdout, 'fill="#008080"');
});

test('a stream with very many different problems has them all counted', async () => {
  writeFiles({ 'a.css': Array.from({ length: 1500 }, (_, index) => `a{*b${index}}`).join('\n') });
  const counts = (await linesOf('parse a.css')).map((line) => /(\d+) times/.exec(line)?.[1]);
  assert.equal(counts, ['1000', '500']);
});

test.run();
