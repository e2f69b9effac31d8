/** Where OpenDocument leaves room, the values here are those that LibreOffice 7.4 shows. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rasterize } from '../../../src/render.js';
import { loadPresentation } from '../../../src/slides.js';
import { decode, pixelAt } from '../../raster/pictures.js';
import { frame, master, openDeck, rect, style, textBox, valuesOf } from '../support.js';

const AUTOMATIC_ON = { '#3e3e3e': 255, '#3f3f3f': 0, '#729fcf': 0, '#ff0000': 0, '#000080': 255 };

for (const [fill, level] of Object.entries(AUTOMATIC_ON)) {
  test(`automatic text on ${fill}`, async () => {
    const deck = await openDeck({
      automatic: style('a', 'graphic', { graphic: `draw:fill-color="${fill}"` }),
      shapes: rect('draw:style-name="a"', '<text:p>a</text:p>'),
    });
    assert.equal(valuesOf(deck, 'span', 'color'), [`rgb(${level}, ${level}, ${level})`]);
  });
}

test("a shape's text style is only for text that is yet to be typed", async () => {
  const attributes = 'draw:style-name="big" draw:text-style-name="P"';
  const deck = await openDeck({
    styles: style('big', 'graphic', { text: 'fo:font-size="30pt"' }),
    automatic: style('P', 'paragraph', { text: 'fo:font-size="12pt"' }),
    shapes: textBox('<text:p>a</text:p>', attributes) + textBox('', attributes),
  });
  assert.equal(valuesOf(deck, 'shape', 'font-size'), ['40px', '16px']);
});

const templated = (name: string) => {
  const row =
    '<table:table-row><table:table-cell><text:p>a</text:p></table:table-cell></table:table-row>';
  const uses = 'table:use-first-row-styles="true" table:use-banding-rows-styles="true"';
  return {
    styles: style('big', 'graphic', { text: 'fo:font-size="30pt"' }),
    shapes: frame(
      `<table:table table:template-name="${name}" ${uses}>${row.repeat(3)}</table:table>`,
      'draw:style-name="big"',
    ),
  };
};

test('a template that the deck does not hold may be built in', async () => {
  const deck = await openDeck(templated('default'));
  const grays = [179, 204, 230].map((level) => `rgb(${level}, ${level}, ${level})`);
  assert.equal(valuesOf(deck, 'cell', 'background-color'), grays);
  assert.equal(valuesOf(deck, 'span', 'font-size'), ['40px', '24px', '24px']);
  const restyled = await openDeck(templated('default'), {
    css: ['row:first-child cell { background: red }'],
  });
  const saved = await loadPresentation(await restyled.save());
  assert.equal(valuesOf(saved, 'cell', 'background-color'), grays.with(0, 'rgb(255, 0, 0)'));
});

test('cells without a template have the text of their frame', async () => {
  const deck = await openDeck(templated('unknown'));
  assert.equal(valuesOf(deck, 'span', 'font-size'), ['40px', '40px', '40px']);
});

test('a frame that names no picture shows nothing, but a lost picture is marked', async () => {
  const marksFor = async (href: string) => {
    const deck = await openDeck({ masters: master(frame(`<draw:image xlink:href="${href}"/>`)) });
    const svg = await deck.slides[0].toSvg();
    return [svg.querySelectorAll('[data-placeholder]').length, deck.diagnostics.length];
  };
  assert.equal(await marksFor(''), [0, 0]);
  assert.equal(await marksFor('Pictures/lost.png'), [1, 1]);
});

const DARK_GRAY = btoa(
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8H0z" fill="#202020"/></svg>',
);

const ADJUSTED = {
  'draw:blue="60%"': [32, 32, 185],
  'draw:gamma="200%"': [90, 90, 90],
  'draw:gamma="50%" draw:red="50%"': [100, 4, 4],
  'draw:gamma="0%"': [32, 32, 32],
};

for (const [graphic, expected] of Object.entries(ADJUSTED)) {
  test(`a picture with ${graphic}`, async () => {
    const deck = await openDeck({
      automatic: style('a', 'graphic', { graphic }),
      shapes: frame(
        `<draw:image><office:binary-data>${DARK_GRAY}</office:binary-data></draw:image>`,
        'draw:style-name="a"',
      ),
    });
    const png = await rasterize(await deck.slides[0].toSvg(), { width: 96 });
    const pixel = pixelAt(await decode(png), 28, 19);
    assert.ok(
      expected.every((level, at) => Math.abs(pixel[at] - level) <= 2),
      [...pixel].join(),
    );
  });
}

test.run();
