import { readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { loadPresentation } from '../../src/slides.js';
import { rect, valuesOf, zippedDeck } from '../slides/support.js';
import { commandSuite, listFiles, saccade, writeFiles } from './harness.js';

const test = commandSuite();

const DECK = zippedDeck({ shapes: rect() });
const FILES = { 'a.odp': DECK, 'a.css': 'shape { fill: var(--accent, red) }\nvideo { fill: red }' };

const fillIn = async (file: string): Promise<string> =>
  valuesOf(await loadPresentation(file), 'shape', 'fill')[0];

test('writes the restyled deck, and reports at the lines of the sheet', async () => {
  writeFiles(FILES);
  const { stderr } = await saccade('slides restyle a.odp --css a.css --var accent=blue -o b.odp');
  assert.match(stderr, /^a\.css:2:\d+: "video" matches nothing.*\nwrote b\.odp from a\.odp/);
  assert.is(await fillIn('b.odp'), 'rgb(0, 0, 255)');
});

for (const flags of ['', ' -o a.odp', ' -o .', ' -o a.css']) {
  test(`keeps its inputs: restyle a.odp${flags}`, async () => {
    writeFiles(FILES);
    const { code, stderr } = await saccade(`slides restyle a.odp --css a.css${flags}`);
    assert.is(code, 2);
    assert.match(stderr, '--overwrite');
    assert.ok(readFileSync('a.odp').equals(DECK));
  });
}

test('--overwrite replaces the deck', async () => {
  writeFiles(FILES);
  await saccade('slides restyle a.odp --css a.css --overwrite');
  assert.is(await fillIn('a.odp'), 'rgb(255, 0, 0)');
});

test('a failure leaves no file', async () => {
  writeFiles(FILES);
  assert.is((await saccade('slides restyle a.odp --css a.css --strict -o b.odp')).code, 1);
  assert.is((await saccade('slides restyle a.css -o b.odp')).code, 1);
  assert.equal(listFiles('.'), ['a.css', 'a.odp']);
});

test.run();
