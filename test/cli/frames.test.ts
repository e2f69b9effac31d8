import { readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { commandSuite, listFiles, saccade, svg, writeFiles } from './harness.js';

const test = commandSuite();

const FADE = svg('@keyframes k { to { opacity: 0 } } rect { animation: k 2s linear forwards }');

test('gives the first moment with a hint, or the one that is asked for', async () => {
  writeFiles({ 'a.svg': FADE });
  const first = await saccade(['flatten', 'a.svg', '--strict']);
  assert.is(first.code, 0);
  assert.match(first.stderr, /^a\.svg: it is animated.*--time/);
  assert.not.match(first.stdout, 'opacity');
  for (const [time, opacity] of [
    ['0.5', '0.75'],
    ['1s', '0.5'],
    ['end', '0'],
  ]) {
    const { stdout, stderr } = await saccade(['flatten', 'a.svg', '--time', time]);
    assert.is(stderr, '');
    assert.match(stdout, `opacity="${opacity}"`);
  }
  assert.match((await saccade(['styles', 'a.svg', 'rect', '--time', '1'])).stdout, /opacity +0\.5/);
});

test('writes numbered frames', async () => {
  writeFiles({ 'a.svg': FADE });
  const { stderr } = await saccade([
    'flatten',
    'a.svg',
    '--frames',
    '2',
    '--time',
    '1.5',
    '-o',
    'out/',
  ]);
  assert.is(stderr, 'wrote 3 frames, out/a-0000.svg to out/a-0002.svg, from a.svg\n');
  assert.is(listFiles('out').length, 3);
  assert.match(readFileSync('out/a-0002.svg', 'utf8'), 'opacity="0.5"');
});

test('refuses a time or frames that make no sense', async () => {
  writeFiles({ 'a.svg': FADE, 'b-0000.svg': FADE });
  const cases = [
    [['a.svg', '--time', '-1'], 2],
    [['a.svg', '--time', 'soon'], 2],
    [['a.svg', '--frames', '0', '-o', 'b.svg'], 2],
    [['a.svg', '--frames', '5'], 2],
    [['a.svg', '--frames', '1e9', '-o', 'b.svg'], 1],
    [['b-0000.svg', '--frames', '1', '-o', 'b.svg'], 2],
  ];
  for (const [args, code] of cases)
    assert.is((await saccade(['flatten', ...args])).code, code, args.join(' '));
  assert.is(readFileSync('b-0000.svg', 'utf8'), FADE);
});

test.run();
