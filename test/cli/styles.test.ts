import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { commandSuite, saccade, stdin, svg, writeFiles } from './harness.js';

const test = commandSuite();

const CHART = svg(
  '.bar { fill: teal; --gap: 2px }\n@layer base { g { fill: red !important } }',
  '<g id="bars" class="bar wide" fill="blue" stroke-width="1">\n<a opacity=".5"/></g>',
);

test.before.each(() => writeFiles({ 'a.svg': CHART }));

async function linesOf(args: string): Promise<string[]> {
  const { code, stdout, stderr } = await saccade(`styles a.svg ${args}`);
  assert.equal([code, stderr], [0, '']);
  return stdout.trimEnd().split('\n');
}

test('shows the values that are not initial', async () => {
  assert.equal(await linesOf('g,a'), [
    'g#bars.bar.wide (a.svg:4:1)',
    '  fill  rgb(255, 0, 0)',
    '',
    'a (a.svg:5:1)',
    '  fill     rgb(255, 0, 0)',
    '  opacity  0.5',
  ]);
});

test('--property chooses, initial or not', async () => {
  assert.equal((await linesOf('a -p stroke,--gap -p overflow')).slice(1), [
    '  stroke    none',
    '  --gap     2px',
    '  overflow  visible',
  ]);
});

test('--json lists every element, without a selector', async () => {
  const entries = JSON.parse((await linesOf('--json')).join(''));
  assert.is(entries.length, 4);
  assert.equal(entries[2], {
    element: 'g',
    id: 'bars',
    class: 'bar wide',
    uri: pathToFileURL('a.svg').href,
    line: 4,
    column: 1,
    styles: { fill: 'rgb(255, 0, 0)' },
  });
});

test('--explain shows the winner and why each other lost', async () => {
  assert.equal(await linesOf('a --explain fill'), [
    'a (a.svg:5:1)',
    '  fill: rgb(255, 0, 0), inherited from g#bars.bar.wide (a.svg:4:1)',
    '    wins            fill: red !important  g (0,0,1) @layer base   a.svg:3:19',
    '    not !important  fill: teal            .bar (0,1,0)            a.svg:2:15',
    '    not !important  fill: blue            presentation attribute  a.svg:4:37',
  ]);
  assert.is((await linesOf('a --explain stroke'))[1], '  stroke: none, which no declaration sets');
});

test('--explain as JSON', async () => {
  const [entry] = JSON.parse((await linesOf('a --explain fill --json')).join(''));
  assert.equal(
    [entry.inheritedFrom.id, entry.winner.layer, entry.beaten[0].reason],
    ['bars', 'base', 'importance'],
  );
});

test('says when nothing matches', async () => {
  assert.equal(await saccade('styles a.svg .none --json'), {
    code: 0,
    stdout: '[]\n',
    stderr: 'saccade: no element matches .none\n',
  });
});

test('control characters do not reach the terminal', async () => {
  const { stdout } = await saccade('styles - g', stdin(svg('', '<g id="a&#x9b;b&#10;c"/>')));
  assert.is(stdout, 'g#a\uFFFDb c (<stdin>:3:1)\n');
});

for (const [args, message] of [
  ['g[', 'invalid selector'],
  ['-p fil', '"fil" is not a property'],
  ['--explain font', 'font is a shorthand'],
]) {
  test(`"${args}" is wrong usage`, async () => {
    const { code, stdout, stderr } = await saccade(`styles a.svg ${args}`);
    assert.equal([code, stdout], [2, '']);
    assert.match(stderr, message);
  });
}

test.run();
