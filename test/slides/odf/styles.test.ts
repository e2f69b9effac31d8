import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { master, openDeck, rect, slide, style, textBox, valuesOf } from '../support.js';

const RESOURCES = `<draw:stroke-dash draw:name="d" draw:dots1="2" draw:dots2="1" draw:dots2-length="300%" draw:distance="3pt"/>
  <draw:gradient draw:name="g" draw:start-color="#000000" draw:end-color="#404040"/>`;
const BASE = style('base', 'graphic', {
  text: 'fo:font-size="30pt" style:use-window-font-color="true" style:font-name="F"',
});
const GRADIENT = 'draw:fill="gradient" draw:fill-gradient-name="g"';

const CASES = [
  ['graphic', 'draw:fill="solid" draw:fill-color="#FF0000"', 'fill', 'rgb(255, 0, 0)'],
  ['graphic', 'draw:fill="none"', 'fill', 'none'],
  ['graphic', 'draw:fill-color="red; x"', 'fill', 'rgb(114, 159, 207)'],
  ['graphic', GRADIENT, 'fill', 'url("#g")'],
  ['graphic', GRADIENT, 'color', 'rgb(255, 255, 255)'],
  ['graphic', 'draw:fill="bitmap" draw:fill-image-name="b"', 'color', 'rgb(0, 0, 0)'],
  ['graphic', 'draw:opacity="40%"', 'fill-opacity', '0.4'],
  ['graphic', 'draw:stroke="none"', 'stroke', 'none'],
  ['graphic', 'svg:stroke-width="0.254cm"', 'stroke-width', '9.6px'],
  ['graphic', 'svg:stroke-width="0cm"', 'stroke-width', '1px'],
  ['graphic', 'svg:stroke-opacity="0.5"', 'stroke-opacity', '0.5'],
  ['graphic', 'svg:stroke-linecap="round"', 'stroke-linecap', 'round'],
  ['graphic', 'draw:stroke-linejoin="none"', 'stroke-linejoin', 'bevel'],
  [
    'graphic',
    'draw:stroke="dash" draw:stroke-dash="d" svg:stroke-width="2px"',
    'stroke-dasharray',
    '2px, 4px, 2px, 4px, 6px, 4px',
  ],
  ['text', 'fo:color="#008000"', 'color', 'rgb(0, 128, 0)'],
  ['text', 'fo:font-size="50%"', 'font-size', '20px'],
  ['text', '', 'font-family', '"Fira Sans"'],
  ['text', 'fo:font-family="Inter;serif"', 'font-family', 'Inter, serif'],
  ['text', 'fo:font-weight="bold"', 'font-weight', '700'],
  ['text', 'fo:font-style="italic"', 'font-style', 'italic'],
  ['text', 'fo:font-variant="small-caps"', 'font-variant-caps', 'small-caps'],
  ['text', 'fo:text-transform="uppercase"', 'text-transform', 'uppercase'],
  ['text', 'fo:letter-spacing="3pt"', 'letter-spacing', '4px'],
  ['text', 'style:text-underline-style="wave"', 'text-decoration-style', 'wavy'],
  ['text', 'style:text-line-through-style="solid"', 'text-decoration-line', 'line-through'],
  ['text', 'style:text-position="super 58%"', 'baseline-shift', 'super'],
  ['text', 'style:text-position="-25% 58%"', 'baseline-shift', '-10px'],
  ['paragraph', 'fo:text-align="center"', 'text-align', 'center'],
  ['paragraph', 'fo:line-height="0.5in"', 'line-height', '48px'],
  ['paragraph', 'fo:line-height="100%"', 'line-height', 'normal'],
];

for (const [group, attributes, property, expected] of CASES) {
  test(`${attributes} gives ${property}: ${expected}`, async () => {
    const deck = await openDeck({
      fonts: `<style:font-face style:name="F" svg:font-family="'Fira Sans'"/>`,
      styles: RESOURCES + BASE,
      automatic: style('gr1', 'graphic', { [group]: attributes }, 'base'),
      shapes: rect('draw:style-name="gr1"', '<text:p>a</text:p>'),
    });
    assert.equal(valuesOf(deck, 'span', property), [expected]);
    assert.equal(deck.diagnostics, []);
  });
}

test("an outline has a style for each level, and its master's if it names none", async () => {
  const item = (content: string): string =>
    `<text:list><text:list-item><text:p>a</text:p>${content}</text:list-item></text:list>`;
  const role = 'presentation:class="outline"';
  const deck = await openDeck({
    styles:
      style('M-outline1', 'presentation', { text: 'fo:font-size="30pt"' }) +
      style('M-outline2', 'presentation', { text: 'fo:font-size="15pt"' }, 'M-outline1'),
    masters: master(textBox('', `${role} presentation:style-name="M-outline1"`)),
    shapes: textBox(item(item('')), role),
  });
  assert.equal(valuesOf(deck, 'span', 'font-size'), ['40px', '20px']);
});

test("a slide shows its master's background, also a restyled one, unless it has its own", async () => {
  const page = (name: string, fill: string): string =>
    style(name, 'drawing-page', { 'drawing-page': fill });
  const deck = await openDeck({
    automatic: page('dark', 'draw:fill="solid" draw:fill-color="#101010"') + page('own', GRADIENT),
    masters: master('', 'draw:style-name="dark"'),
    slides: slide(textBox('<text:p>a</text:p>')) + slide('', 'draw:style-name="own"'),
  });
  const backgrounds = (): string[] =>
    deck.slides.map((each) =>
      deck.styleOf(each.backgroundElement).getPropertyValue('background-color'),
    );
  assert.equal(valuesOf(deck, 'span', 'color'), ['rgb(255, 255, 255)']);
  assert.equal(valuesOf(deck, 'slide', 'background-image'), ['none', 'url("#g")']);
  assert.equal(backgrounds(), ['rgb(16, 16, 16)', 'rgba(0, 0, 0, 0)']);
  deck.setOptions({ css: ['master { background: teal }'] });
  assert.equal(backgrounds(), ['rgb(0, 128, 128)', 'rgba(0, 0, 0, 0)']);
});

test.run();
