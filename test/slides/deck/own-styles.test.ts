import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { master, openDeck, style, textBox, valuesOf } from '../support.js';

const span = (name: string, text: string): string =>
  `<text:span text:style-name="${name}">${text}</text:span>`;

const PARTS = {
  automatic: [
    style('red', 'text', { text: 'fo:color="#ff0000" fo:font-family="Arial"' }),
    style('arial', 'text', { text: 'fo:font-family="Arial"' }),
    style('code', 'text', { text: 'fo:font-family="Courier" style:text-underline-style="solid"' }),
  ].join('\n'),
  masters: master(textBox(`<text:p>${'long '.repeat(20)}</text:p>`, 'presentation:class="footer"')),
  shapes:
    textBox(
      `<text:p>${span('red', 'A')}${span('red', 'B')}</text:p>`,
      'presentation:class="title"',
    ) +
    textBox(
      `<text:p>${span('arial', 'plain words')}${span('red', 'loud')}${span('code', 'x')}</text:p>`,
    ),
};

const [NAVY, RED, BLACK] = ['rgb(0, 0, 128)', 'rgb(255, 0, 0)', 'rgb(0, 0, 0)'];

const CASES: [css: string, property: string, ofSpans: string[]][] = [
  ['', 'color', [RED, RED, BLACK, RED, BLACK]],
  ['shape[role=title] { color: navy }', 'color', [NAVY, NAVY, BLACK, RED, BLACK]],
  ['shape { color: navy }', 'color', [NAVY, NAVY, NAVY, RED, NAVY]],
  ['deck { font-family: Inter }', 'font-family', ['Inter', 'Inter', 'Inter', 'Inter', 'Courier']],
  ['* { font-family: Inter }', 'font-family', ['Inter', 'Inter', 'Inter', 'Inter', 'Inter']],
  [
    '[role=title] { text-decoration: overline }',
    'text-decoration-line',
    ['overline', 'overline', 'none', 'none', 'underline'],
  ],
];

for (const [css, property, expected] of CASES) {
  test(`${property} with "${css}"`, async () => {
    assert.equal(valuesOf(await openDeck(PARTS, { css: [css] }), 'slide span', property), expected);
  });
}

test("the deck's own styles are not attributes", async () => {
  const deck = await openDeck(PARTS);
  assert.equal(deck.querySelectorAll('[color], [fill]'), []);
  assert.equal(deck.root.getAttributeNames(), []);
});

test('explain leads to the style that a value comes from', async () => {
  const deck = await openDeck(PARTS, { css: ['shape { color: navy }'] });
  const [title] = deck.querySelectorAll('[role=title]');
  const [{ source, value, uri, line }] = deck.explain(title, 'color').beaten;
  assert.equal([source, value, uri, line], ['presentation-attribute', '#ff0000', 'content.xml', 3]);
});

test.run();
