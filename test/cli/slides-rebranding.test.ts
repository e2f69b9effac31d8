import { readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { loadPresentation } from '../../src/slides.js';
import { paragraph, pptxDeck, RECTANGLE, run, shape, solidFill } from '../slides/pptx/support.js';
import { valuesOf } from '../slides/support.js';
import { commandSuite, saccade, writeFiles } from './harness.js';

const test = commandSuite();

const DECK = pptxDeck({
  shapes:
    shape({ properties: RECTANGLE + solidFill('123456') }) +
    shape({
      id: 3,
      properties: RECTANGLE + solidFill('accent1'),
      paragraphs: paragraph(run('Tide', '', '<a:latin typeface="Futura"/>')),
    }),
});

async function restyled(...flags: string[]) {
  writeFiles({ 'talk.potx': DECK });
  const result = await saccade(['slides', 'restyle', 'talk.potx', '-o', 'new.potx', ...flags]);
  assert.is(result.code, 0, result.stderr);
  return { deck: await loadPresentation(readFileSync('new.potx')), report: result.stderr };
}

test('the palette lists colours and fonts, as text and as JSON', async () => {
  writeFiles({ 'talk.pptx': DECK });
  const { stdout } = await saccade(['slides', 'palette', 'talk.pptx']);
  for (const each of [/#123456/, /#4472c4.*accent1/, /Futura/]) assert.match(stdout, each);
  const json = await saccade(['slides', 'palette', 'talk.pptx', '--json']);
  assert.equal(JSON.parse(json.stdout).colors.find(({ value }) => value === '#123456').slides, [1]);
});

test('colours and fonts are replaced without a sheet, and the report says where', async () => {
  const flags = ['--replace-color', '#123456=teal', '--replace-font', 'Futura=Inter'];
  const { deck, report } = await restyled(...flags);
  assert.is(valuesOf(deck, 'slide shape', 'fill')[0], 'rgb(0, 128, 128)');
  assert.equal(valuesOf(deck, 'slide span', 'font-family'), ['Inter']);
  assert.match(report, /Futura.*1 slide/);
});

test('--var edits the theme', async () => {
  const { deck } = await restyled('--var', 'accent1=#ff0000');
  assert.equal(valuesOf(deck, 'deck', '--accent1'), ['#ff0000']);
  assert.is(valuesOf(deck, 'slide shape', 'fill')[1], 'rgb(255, 0, 0)');
});

test.run();
