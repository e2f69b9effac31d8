import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { grownBox } from '../../../../src/slides/svg/text/index.js';
import { openDeck, zippedDeck } from '../../support.js';
import { loadPresentation } from '../../../../src/slides.js';
import {
  BOX,
  contextOf,
  draw,
  drawFirst,
  p,
  partsOf,
  placesOf,
  span,
  type Look,
} from './support.js';

const TWO = p('A') + p('AA');
const TAB = '<text:tab/>';
const anchors = (x: string, y: string): string =>
  `draw:textarea-horizontal-align="${x}" draw:textarea-vertical-align="${y}"`;
const MARGINS = { paragraph: 'fo:margin-top="10px" fo:margin-bottom="6px"' };
const SHRINK = { graphic: 'style:shrink-to-fit="true"' };

// prettier-ignore
const CASES: readonly (readonly [name: string, paragraphs: string, look: Look, places: string])[] = [
  ['wrapping', p('AA AA AA'), {}, 'AA AA@0,16 AA@0,36'],
  ['a long word', p('AAAAAA'), {}, 'AAAAA@0,16 A@0,36'],
  ['padding', p('A'), { graphic: 'fo:padding="5px" fo:padding-left="7px"' }, 'A@7,21'],
  ['a centred block', TWO, { graphic: anchors('center', 'middle') }, 'A@30,46 AA@30,66'],
  ['a block in the far corner', TWO, { graphic: anchors('right', 'bottom') }, 'A@60,76 AA@60,96'],
  ['a frame that widens', p('AAA AAA'), { graphic: 'draw:auto-grow-width="true"' }, 'AAA AAA@-15,16'],
  ['centred lines', TWO + p('A '), { paragraph: 'fo:text-align="center"' }, 'A@40,16 AA@30,36 A@35,56'],
  ['justified lines', p('A A AAAA'), { paragraph: 'fo:text-align="justify"' }, 'A@0,16 A@80,16 AAAA@0,36'],
  ['indents', p('AAA AA'), { paragraph: 'fo:margin-left="20px" fo:text-indent="-10px"' }, 'AAA@10,16 AA@20,36'],
  ['the larger margin', TWO, MARGINS, 'A@0,16 AA@0,46'],
  ['wide spacing', TWO, { paragraph: 'fo:line-height="150%"' }, 'A@0,26 AA@0,56'],
  ['packed spacing', TWO, { paragraph: 'fo:line-height="50%"' }, 'A@0,8 AA@0,18'],
  ['fixed spacing', TWO, { paragraph: 'fo:line-height="40px"' }, 'A@0,36 AA@0,76'],
  ['least spacing', TWO, { paragraph: 'style:line-height-at-least="25px"' }, 'A@0,21 AA@0,46'],
  ['leading', TWO, { paragraph: 'style:line-spacing="5px"' }, 'A@0,16 AA@0,41'],
  ['spacing by size', TWO, { shapeParagraph: 'style:font-independent-line-spacing="true"' }, 'A@0,20 AA@0,44'],
  ['an empty paragraph', p(span('')) + p('A'), { text: 'fo:font-size="40px"' }, 'A@0,56'],
  ['a final line break', p('A<text:line-break/>') + p('x'), {}, 'A@0,16 x@0,56'],
  ['default tabs', p(`x${TAB}x${TAB}x`), { paragraph: 'style:tab-stop-distance="30px"' }, 'x@0,16 x@30,16 x@60,16'],
  ['a superscript', p(`A${span('x')}A`), { text: 'style:text-position="super 50%"' }, 'A@0,16 x@20,8 A@25,16'],
  ['a raised run', p(span('x')), { text: 'style:text-position="50% 100%"' }, 'x@0,16'],
  ['small capitals', p(span('AaA')), { text: 'fo:font-variant="small-caps"' }, 'A@0,16 A@20,16 A@36,16'],
  ['capitals', p(span('a a') + span('a')), { text: 'fo:text-transform="capitalize"' }, 'A A@0,16 a@50,16'],
  ['an Asian size', p(span('A一A')), { text: 'style:font-size-asian="40px"' }, 'A@0,32 一@20,32 A@60,32'],
  ['right to left', p('אב'), { paragraph: 'style:writing-mode="rl-tb" fo:text-align="end"' }, 'אב@100,16'],
  ['vertical text', TWO, { shapeParagraph: 'style:writing-mode="tb-rl"' }, 'A@84,0 AA@64,0'],
  ['stretching', TWO, { graphic: 'draw:fit-to-size="true"' }, 'A@0,40 AA@0,90'],
  ['shrinking', p(span('A')) + p(span('x')) + p(''), { ...SHRINK, text: 'fo:font-size="99px"' }, 'A@0,40 x@0,89'],
  ['no need to shrink', TWO, SHRINK, 'A@0,16 AA@0,36'],
];

for (const [name, paragraphs, look, places] of CASES) {
  test(`places ${name}`, async () => {
    assert.is(placesOf(await draw(paragraphs, look)), places);
  });
}

test('aligns text to tab stops', async () => {
  const stops = [
    '"20px" style:type="center"',
    '"60px" style:type="char" style:char="A"',
    '"100px" style:type="right"',
  ]
    .map((stop) => `<style:tab-stop style:position=${stop}/>`)
    .join('');
  const automatic = `<style:style style:name="P" style:family="paragraph"><style:paragraph-properties><style:tab-stops>${stops}</style:tab-stops></style:paragraph-properties></style:style>`;
  const drawn = await draw(p(`${TAB}A${TAB}xA${TAB}x`), { automatic });
  assert.is(placesOf(drawn), 'A@10,16 xA@50,16 x@90,16');
});

test('fills one column after another', async () => {
  const automatic = `<style:style style:name="G" style:family="graphic"><style:graphic-properties fo:padding-bottom="50px"><style:columns fo:column-count="2" fo:column-gap="20px"/></style:graphic-properties></style:style>`;
  assert.is(placesOf(await draw(TWO + p('x'), { automatic })), 'A@0,16 AA@0,36 x@60,16');
});

test('adds both margins if the settings say so', async () => {
  const settings = '<item name="ParagraphSummation" type="boolean">true</item>';
  const bytes = zippedDeck(partsOf(TWO, MARGINS), { 'settings.xml': settings });
  assert.is(placesOf(drawFirst(await loadPresentation(bytes))), 'A@0,16 AA@0,52');
});

test('grows a frame away from its anchor', async () => {
  const deck = await openDeck(partsOf(p('A').repeat(6), { graphic: anchors('left', 'bottom') }));
  const { y, height } = grownBox(deck.querySelectorAll('shape')[0], BOX, contextOf(deck));
  assert.equal([y, height].map(Math.round), [-20, 120]);
});

test('estimates widths without fonts', async () => {
  const deck = await openDeck(partsOf(p('mmm iii mmm')));
  assert.is(placesOf(drawFirst(deck, contextOf(deck, false))), 'mmm iii@0,19 mmm@0,42');
});

test('spaces that overflow push a line break onto a line of its own', async () => {
  const withSpaces = async (count: number): Promise<string> =>
    placesOf(await draw(p(`A<text:s text:c="${count}"/>${span('<text:line-break/>')}x`)));
  assert.is(await withSpaces(7), 'A@0,16 x@0,36');
  assert.is(await withSpaces(9), 'A@0,16 x@0,56');
});

test.run();
