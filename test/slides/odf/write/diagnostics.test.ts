import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadPresentation } from '../../../../src/slides.js';
import { openDeck, zippedDeck } from '../../support.js';
import { SAMPLE } from './sample.js';

const CASES: [css: string, problems: string[]][] = [
  ['span { font: 12pt Inter; --x: 1 } slide { background: navy }', []],
  ['deck { letter-spacing: 1px } group { opacity: .5 }', []],
  ['\n\nvideo { color: red; fill: red }', ['3 unmatched-rule']],
  [
    'shape {\nfilter: blur(1px);\nborder-radius: 2px }',
    ['2 unsaved-declaration', '3 unsaved-declaration'],
  ],
  ['shape { background: red }', ['1 unsaved-declaration']],
  ['span { text-align: right }', ['1 unsaved-declaration']],
  ['slide { background: linear-gradient(red, blue) }', ['1 unsaved-declaration']],
  ['shape { fill: url(#missing) }', ['1 unsaved-declaration']],
  ['shape { stroke-dasharray: 1 2 3 4 }', ['1 unsaved-declaration']],
  ['span { font-family: "a, b" }', ['1 unsaved-declaration']],
  ['shape { color: red }', []],
  ['shape, shape span { color: red }', []],
];

for (const [css, problems] of CASES) {
  test(css, async () => {
    const { diagnostics } = await openDeck(SAMPLE, { css: [css] });
    assert.equal(
      diagnostics.map(({ line, code }) => `${line} ${code}`),
      problems,
    );
  });
}

test('a signature no longer holds under a theme', async () => {
  const signed = zippedDeck(SAMPLE, { 'META-INF/documentsignatures.xml': '<a><Signature/></a>' });
  const deck = await loadPresentation(signed);
  assert.equal(deck.diagnostics, []);
  deck.setOptions({ css: ['span { color: red }'] });
  assert.equal(
    deck.diagnostics.map(({ code }) => code),
    ['broken-signature'],
  );
});

test.run();
