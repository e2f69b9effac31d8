import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import * as assert from 'uvu/assert';
import type { PackedDeck } from '../../src/slides/player/packing.js';
import { flatDeck, textBox } from '../slides/support.js';
import { commandSuite, saccade, stdin, writeFiles } from './harness.js';

const test = commandSuite();
const EFFECTS = readFileSync('corpus/slides/effects.fodp');

function partsOf(page: string): { deck: PackedDeck; script: string } {
  const [data, script] = [...page.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(
    ([, text]) => text,
  );
  return { deck: JSON.parse(data) as PackedDeck, script };
}

test('writes a page beside the deck, with its slides in the given style', async () => {
  writeFiles({ 'talk.fodp': EFFECTS, 'theme.css': '#tint { fill: #123456 }' });
  const { code, stderr } = await saccade('slides play talk.fodp --css theme.css');
  assert.equal([code, stderr], [0, 'wrote talk.html from talk.fodp\n']);
  const page = readFileSync('talk.html', 'utf8');
  const { deck, script } = partsOf(page);
  assert.match(page, '<title>Things that move</title>');
  assert.equal(deck.slides.map(({ hidden }) => Number(hidden)).join(''), '000001000');
  assert.equal(deck.slides[0].text, ['Things that move', 'One word at a time', 'Skip to the end']);
  assert.match(deck.slides[2].svg.join(''), /#123456|18, 52, 86/);
  assert.not.throws(() => new Script(script));
  assert.not.match(script, 'opendocument', 'the player needs no reader of decks');
});

test('goes from standard input to standard output, under a title', async () => {
  const { stdout } = await saccade('slides play - --title A&B', stdin(flatDeck()));
  assert.match(stdout, '<title>A&amp;B</title>');
});

test('tells what is left out, and then writes nothing under --strict', async () => {
  const link = '<text:p>See <text:a xlink:href="file:///more.odp">More</text:a></text:p>';
  writeFiles({ 'a.fodp': flatDeck({ shapes: textBox(link) }) });
  const { code, stderr } = await saccade('slides play a.fodp --strict');
  assert.match(stderr, /a\.fodp:\d+:\d+: the link .* is left out/);
  assert.equal([code, existsSync('a.html')], [1, false]);
});

test('refuses a folder, and to replace the deck', async () => {
  writeFiles({ 'a.fodp': flatDeck() });
  assert.match((await saccade('slides play .')).stderr, 'give one deck');
  assert.match((await saccade('slides play a.fodp -o a.fodp')).stderr, 'a.fodp is an input');
});

test.run();
