import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadPresentation } from '../../../src/slides.js';
import { paragraph, pptxDeck, run, shape, solidFill } from '../pptx/support.js';
import { flatDeck, master, rect, style, valuesOf, zippedDeck } from '../support.js';

const box = (y: number, text: string, name = 'big') =>
  `<draw:frame draw:style-name="${name}" svg:x="1in" svg:y="${y}in" svg:width="8in" svg:height="1in"><draw:text-box><text:p>${text}</text:p></draw:text-box></draw:frame>`;
const automatic =
  style('big', 'graphic', {
    text: 'fo:font-size="40pt" fo:color="#ff0000" fo:font-family="Georgia"',
  }) +
  style('small', 'graphic', { text: 'fo:font-size="16pt"' }) +
  style('code', 'graphic', { text: 'fo:font-size="40pt" fo:font-family="Courier New"' });
const TALK = { automatic, shapes: box(0.2, 'Georgia #ff0000') + box(2, 'The body of it', 'small') };
const POWERPOINT = pptxDeck({
  shapes: shape({
    properties: solidFill('accent1', '<a:lumMod val="50000"/>'),
    paragraphs: paragraph(
      run('one', 'sz="2000"', solidFill('accent2')) + run('two', 'sz="1000"', solidFill('FF0000')),
    ),
  }),
});
const titlesOf = async (bytes: Uint8Array) =>
  (await loadPresentation(bytes))
    .querySelectorAll('[role=title][inferred]')
    .map((each) => each.textContent);

test('a heading is the title, but code and footers are not', async () => {
  assert.equal(await titlesOf(zippedDeck(TALK)), ['Georgia #ff0000']);
  assert.equal(await titlesOf(zippedDeck({ automatic, shapes: box(0.2, 'main()', 'code') })), []);
  assert.equal(await titlesOf(zippedDeck({ automatic, shapes: box(5.1, 'Footer') })), []);
});

test('a title stays one when a theme makes it small', async () => {
  const deck = await loadPresentation(zippedDeck(TALK), {
    css: ['[role=title] { font-size: 8px }'],
  });
  assert.equal(await titlesOf(await deck.save()), ['Georgia #ff0000']);
});

test('stated and automatic values swap, and the words stay', async () => {
  const deck = await loadPresentation(new TextEncoder().encode(flatDeck(TALK)), {
    replaceColors: { red: 'black', black: 'red', teal: 'red' },
    replaceFonts: { georgia: 'Liberation Sans', 'Liberation Sans': 'Georgia' },
  });
  const saved = await loadPresentation(await deck.save());
  assert.equal(valuesOf(saved, 'span', 'color'), ['rgb(0, 0, 0)', 'rgb(255, 0, 0)']);
  assert.equal(valuesOf(saved, 'span', 'font-family'), ['"Liberation Sans"', 'Georgia']);
  assert.is(saved.querySelector('span')?.textContent, 'Georgia #ff0000');
  assert.equal(
    deck.diagnostics.map(({ code }) => code),
    ['unmatched-replacement'],
  );
});

for (const [name, bytes] of [
  ['OpenDocument', zippedDeck({ ...TALK, shapes: TALK.shapes + rect() })],
  ['PowerPoint', POWERPOINT],
] as const) {
  test(`${name}: every colour of the palette can be replaced`, async () => {
    const { colors } = (await loadPresentation(bytes)).palette();
    assert.ok(colors.filter(({ uses }) => uses > 0).length >= 3);
    for (const { value } of colors) {
      const deck = await loadPresentation(bytes, { replaceColors: { [value]: '#fedcba' } });
      assert.not(
        deck.palette().colors.some((each) => each.value === value),
        value,
      );
    }
  });
  for (const css of ['span { font-size: 1.2em }', 'shape { font-size: 90% }']) {
    test(`${name}: ${css} applies once`, async () => {
      const restyle = async (from: Uint8Array) =>
        (await loadPresentation(from, { css: [css] })).save();
      const once = await restyle(bytes);
      assert.not(Buffer.from(once).equals(bytes));
      assert.ok(Buffer.from(await restyle(once)).equals(once));
    });
  }
}

test('the palette names slots and shades', async () => {
  const { colors, fonts } = (await loadPresentation(POWERPOINT)).palette();
  assert.equal(colors.find(({ value }) => value === '#ed7d31')?.slots, ['accent2']);
  assert.ok(colors.some(({ shadeOf }) => shadeOf.includes('accent1')));
  assert.equal(fonts.find(({ value }) => value === 'Georgia')?.slots, ['major-font']);
});

test('the report counts slides, and finds lost text and covered backgrounds', async () => {
  const reportOf = async (css: string, masters = master()) =>
    (await loadPresentation(zippedDeck({ ...TALK, masters }), { css: [css] })).restylingReport();
  const lost = await reportOf('slide { background: #ee0000 } cell { color: red }');
  assert.equal(
    lost.rules.map(({ slides }) => slides),
    [[1], []],
  );
  assert.equal([lost.unreadableText, lost.hiddenBackgrounds], [[1], []]);
  const cover = '<draw:rect svg:x="0in" svg:y="0in" svg:width="10in" svg:height="6in"/>';
  const covered = await reportOf('slide { background: #ee0000 }', master(cover));
  assert.equal([covered.unreadableText, covered.hiddenBackgrounds], [[], [1]]);
});

test.run();
