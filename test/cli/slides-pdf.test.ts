import { readFileSync } from 'node:fs';
import path from 'node:path';
import * as assert from 'uvu/assert';
import { readPdf } from '../raster/pdf-reading.js';
import { flatDeck, rect, slide, textBox, zippedDeck } from '../slides/support.js';
import { commandSuite, saccade, writeFiles } from './harness.js';

const test = commandSuite();

const FONT = path.resolve('corpus/fonts/blocks.ttf');
const linked = (href: string): string => `<draw:a xlink:href="${href}">${textBox('')}</draw:a>`;
const words = (href: string): string => `<text:a xlink:href="${href}">AA</text:a>`;
const NEXT = `<office:event-listeners><presentation:event-listener script:event-name="dom:click" presentation:action="next-page"/></office:event-listeners>`;
const slides = [
  slide(
    textBox('<text:p>First</text:p><text:p>slide</text:p>', 'presentation:class="title"') +
      linked('https://a.test/') +
      linked('javascript:x') +
      rect('', NEXT),
  ),
  slide('', 'draw:name="In between"'),
  slide(textBox(`<text:p>${words('#In between')} A ${words('mailto:a@a.test')}</text:p>`)),
].join('');

async function exported(deck: string | Uint8Array, ...flags: string[]) {
  writeFiles({ deck });
  const args = ['slides', 'export', 'deck', '-o', 'a.pdf', '--font', FONT, ...flags];
  const { stderr } = await saccade(args);
  const pdf = readPdf(readFileSync('a.pdf'));
  return { ...pdf, stderr, goals: pdf.links.map((page) => page.map((each) => each.split(' ')[0])) };
}

test('shapes and words lead to the web and to other slides', async () => {
  const { links, goals, places, stderr } = await exported(zippedDeck({ slides }));
  assert.equal(goals, [['https://a.test/', '#slide-2'], [], ['#slide-2', 'mailto:a@a.test']]);
  assert.is(links[0][0], 'https://a.test/ 96 96 384 192');
  assert.equal(places, ['slide-1 1 0 0', 'slide-2 2 0 0', 'slide-3 3 0 0']);
  assert.match(stderr, 'the link "javascript:x" is left out');
});

test('links lead only to the slides that are exported', async () => {
  const { goals, places, stderr } = await exported(zippedDeck({ slides }), '--slides', '1,3');
  assert.equal(goals, [['https://a.test/', '#slide-3'], ['mailto:a@a.test']]);
  assert.equal(places, ['slide-1 1 0 0', 'slide-3 2 0 0']);
  assert.match(stderr, 'a link to slide 2 is left out');
});

test("the title is the deck's own, or else that of its first slide", async () => {
  const meta = '<office:meta><dc:title>Own</dc:title></office:meta>';
  const flat = flatDeck({ slides }).replace('<office:font-face-decls>', `${meta}$&`);
  assert.is((await exported(flat)).title, 'Own');
  assert.is((await exported(zippedDeck({ slides }, { 'meta.xml': flat }))).title, 'Own');
  const damaged = await exported(zippedDeck({ slides }, { 'meta.xml': '<a' }), '--slides', '2');
  assert.is(damaged.title, 'First slide');
  assert.match(damaged.stderr, 'the title cannot be read');
});

test.run();
