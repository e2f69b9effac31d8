import * as assert from 'uvu/assert';
import { textBox, zippedDeck } from '../slides/support.js';
import { commandSuite, saccade, stdin, writeFiles } from './harness.js';

const test = commandSuite();

const DECK = zippedDeck({
  shapes: textBox(
    '<text:p>Hello</text:p><text:p>No. <text:page-number>1</text:page-number></text:p>',
    'presentation:class="title" draw:name="Title 1" xml:id="t"',
  ),
});

test('each line is a selector', async () => {
  const { stdout } = await saccade('slides tree -', stdin(DECK));
  assert.equal(stdout.split('\n'), [
    'deck',
    '  master[name=Default]',
    '  slide:nth-of-type(1)[master=Default]',
    '    shape[role=title][kind=text]#t[name="Title 1"]',
    '      p  "Hello"',
    '      p',
    '        span  "No. "',
    '        span[field=slide-number]  "1"',
    '',
  ]);
});

test('--json gives the matches with what is inside them', async () => {
  const { stdout } = await saccade('slides tree - p:first-child --json', stdin(DECK));
  const span = { element: 'span', attributes: {}, text: 'Hello' };
  assert.equal(JSON.parse(stdout), [{ element: 'p', attributes: {}, children: [span] }]);
});

test('--explain names the rule that won', async () => {
  writeFiles({ 'a.odp': DECK, 'a.css': 'shape { color: navy }' });
  const { stdout } = await saccade('slides tree a.odp p --css a.css --explain color');
  assert.match(stdout, /inherited from shape\[role=title\].*\n +wins +color: navy .*a\.css:1/);
});

test('says when nothing matches, and when the file is no deck', async () => {
  assert.match((await saccade('slides tree - table', stdin(DECK))).stderr, 'no element matches');
  const { code, stderr } = await saccade('slides tree -', stdin('%PDF-1.4'));
  assert.is(code, 1);
  assert.is(stderr, '<stdin>: not a presentation: it is a PDF file\n');
});

test.run();
