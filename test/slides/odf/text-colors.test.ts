import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadPresentation, type Presentation } from '../../../src/slides.js';
import { openDeck, style, textBox, valuesOf } from '../support.js';

const automatic = style('red', 'text', {
  text: 'fo:color="#ff0000" fo:background-color="#ffff00"',
});
const red = (text: string): string => `<text:span text:style-name="red">${text}</text:span>`;
const open = (markup: string, css: string): Promise<Presentation> =>
  openDeck({ automatic, shapes: textBox(`<text:p>${markup}</text:p>`) }, { css: [css] });

async function drawnFills(deck: Presentation, selector: string): Promise<(string | null)[]> {
  const svg = await deck.slides[0].toSvg();
  return svg.querySelectorAll(selector).map((element) => element.getAttribute('fill'));
}

const AUTOMATIC = {
  'master { background: black }': '#ffffff',
  'slide { background: navy }': '#ffffff',
  'shape { fill: navy }': '#ffffff',
  'master { background: black } shape { fill: white }': '#000000',
  'master { background: black } deck { color: black }': '#000000',
  'master { background: black } shape { color: lime }': '#00ff00',
};

for (const [css, color] of Object.entries(AUTOMATIC)) {
  test(`automatic text is ${color} with ${css}`, async () => {
    const deck = await open(`automatic${red('red')}`, css);
    for (const each of [deck, await loadPresentation(await deck.save())]) {
      assert.equal(await drawnFills(each, 'tspan'), [color, '#ff0000']);
    }
  });
}

test('a highlight is a background that a rule can clear', async () => {
  const own = await open(red('a'), '');
  assert.equal(valuesOf(own, 'span', 'background-color'), ['rgb(255, 255, 0)']);
  assert.equal(await drawnFills(own, '[data-paragraph] rect'), ['#ffff00']);
  const deck = await open(red('a'), 'span { background: none }');
  for (const each of [deck, await loadPresentation(await deck.save())]) {
    assert.equal(await drawnFills(each, '[data-paragraph] rect'), []);
  }
});

test('the formatting of white space is not said to hide a rule', async () => {
  const hiddenWith = async (text: string): Promise<readonly number[]> =>
    (await (await open(`word${red(text)}`, 'shape { color: navy }')).restylingReport()).rules[0]
      .hiddenOn;
  assert.equal(await hiddenWith(' '), []);
  assert.equal(await hiddenWith('!'), [1]);
});

test.run();
