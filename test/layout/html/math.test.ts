import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadFonts } from '../../../src/fonts.js';
import { layOutMath } from '../../../src/layout/html/math/math.js';
import { fontNamed } from '../../text/font-files.js';
import { mathTable } from '../../text/opentype/tables.js';
import { labelOf, leavesOf, partsOf } from './decorated.js';

const fonts = await loadFonts(
  [
    fontNamed('Plain'),
    fontNamed('Formulas', { tables: { MATH: mathTable() } }),
    fontNamed('Cut', { tables: { MATH: mathTable().subarray(0, 40) } }),
  ],
  { system: false },
);

/** At 100px, in which A is 100 by 80 and x is 50 by 50. Scripts keep that size. */
function formula(content, family = 'Plain', loaded = fonts) {
  const style = `<style xmlns="http://www.w3.org/2000/svg">math, math * { font: 100px ${family} }</style>`;
  const markup = `<math xmlns="http://www.w3.org/1998/Math/MathML">${content}</math>${style}`;
  const { node, context, messages } = labelOf(markup, loaded ?? undefined);
  const { width, ascent, descent, marksAt } = layOutMath(node, context);
  const round = (value) => +value.toFixed(1) + 0;
  const shown = leavesOf(marksAt(0, 0)).flatMap((mark) =>
    mark.kind === 'text'
      ? mark.spans.map(({ text, x, y }) => `${text} ${round(x)} ${round(y)}`)
      : partsOf(mark),
  );
  return { size: [width, ascent, descent].map(round), shown, messages };
}

const [BIG, SMALL] = ['<mn>A</mn>', '<mn>x</mn>'];
const TALL = '<mspace height="130px" depth="70px"/>';

test('a lone letter is italic, and white space collapses', () => {
  const content =
    '<mi>h</mi><mi>α</mi><mi>sin</mi><mi mathvariant="normal">d</mi><mtext> a  b </mtext>';
  const texts = formula(content).shown.map((each) => each.split(' ').slice(0, -2).join(' '));
  assert.equal(texts, ['ℎ', '𝛼', 'sin', 'd', 'a b']);
});

test('an operator is spaced by its form', () => {
  assert.is(formula(`${BIG}<mo>=</mo>${BIG}`).shown[1], '= 127.8 0');
  assert.is(formula(`${BIG}<mo>+</mo>${BIG}`).shown[1], '+ 122.2 0');
  assert.is(formula(`<mo>+</mo>${BIG}`).shown[1], 'A 50 0');
  assert.is(formula(`${BIG}<mo lspace="1em">,</mo>${BIG}`).shown[2], 'A 266.7 0');
  assert.is(formula(`${BIG}<msub><mo>+</mo>${SMALL}</msub>${BIG}`).shown[2].split(' ')[1], '172.2');
});

test('a fraction takes its measures from the MATH table, or else from the underline', () => {
  const fraction = `<mfrac>${SMALL}${BIG}</mfrac>`;
  assert.equal(formula(fraction, 'Formulas').shown, ['x 26 -100', '1 -35 100 10', 'A 1 55']);
  assert.equal(formula(fraction).shown, ['x 26 -40', '1 -30 100 10', 'A 1 70']);
  assert.equal(formula(fraction, 'Cut').shown, formula(fraction).shown);
  assert.equal(formula(`<mfrac linethickness="0">${SMALL}${BIG}</mfrac>`).shown, [
    'x 26 -55',
    'A 1 55',
  ]);
});

test('scripts keep clear of each other', () => {
  assert.equal(formula(`<msup>${BIG}${SMALL}</msup>`).shown, ['A 0 0', 'x 100 -55']);
  assert.equal(formula(`<msubsup>${BIG}${BIG}${SMALL}</msubsup>`).shown, [
    'A 0 0',
    'A 100 45',
    'x 100 -55',
  ]);
  const before = `<mmultiscripts>${BIG}<mprescripts/>${SMALL}${BIG}</mmultiscripts>`;
  assert.equal(formula(before).shown, ['x 70 25', 'A 20 -55', 'A 120 0']);
});

test('limits lie under and over, unless they may move in a compact formula', () => {
  assert.equal(formula(`<munderover>${BIG}${SMALL}${SMALL}</munderover>`).shown, [
    'A 0 0',
    'x 25 80',
    'x 25 -110',
  ]);
  assert.is(formula(`<mover accent="true">${BIG}${SMALL}</mover>`).shown[1], 'x 25 -80');
  const sum = `<munder><mo>∑</mo>${SMALL}</munder>`;
  assert.is(formula(sum).shown[1], 'x 66.7 25');
  assert.is(formula(`<mstyle displaystyle="true">${sum}</mstyle>`).shown[1].split(' ')[1], '16.7');
});

test('a root has a bar over its base, and its index before it', () => {
  assert.equal(formula(`<msqrt>${BIG}</msqrt>`).shown, ['√ 0 -82', '50 -97 100 10', 'A 50 0']);
  assert.equal(formula(`<mroot>${BIG}${BIG}</mroot>`).shown.slice(0, 2), [
    'A 27.8 -6',
    '√ 72.2 -82',
  ]);
});

test('a stretchy operator takes a larger glyph, and then one made of parts', () => {
  const fence = '<mo stretchy="true" symmetric="true" lspace="0" rspace="0">x</mo>';
  assert.equal(
    formula(`${fence}<mspace height="60px"/>${SMALL}`, 'Formulas').shown[0],
    '0 -70 100 80',
  );
  const parts = formula(fence + TALL + SMALL, 'Formulas').shown.slice(0, -1);
  assert.equal(parts, ['0 -10 100 80', '0 -70 100 80', '0 -130 100 80']);
});

test('a large operator grows in display style, and leans over its subscript', () => {
  const operator = '<mo largeop="true" lspace="0" rspace="0">x</mo>';
  const content = `<mstyle displaystyle="true"><msub>${operator}${SMALL}</msub></mstyle>`;
  assert.equal(formula(content, 'Formulas').shown, ['0 -80 100 80', 'x 75 50']);
});

test('without fonts, fences are scaled and the sign of a root is drawn', () => {
  const { size, shown } = formula(`<mo>(</mo>${TALL}<msqrt>${SMALL}</msqrt>`, 'serif', null);
  assert.ok(size[1] + size[2] > 200);
  assert.equal(
    shown.map((each) => /^[(x]/.test(each)),
    [true, false, false, true],
  );
});

test('scripts shrink as the MATH table says', () => {
  const content = `<msup>${BIG}<mn style="font-size: math">A</mn></msup>`;
  assert.equal([formula(content, 'Formulas').size[0], formula(content).size[0]], [170, 191]);
});

test('a table centres its cells, and itself on the axis', () => {
  const row = (cell) => `<mtr><mtd style="padding: 0">${cell}</mtd></mtr>`;
  const { size, shown } = formula(`<mtable>${row(SMALL)}${row(BIG)}</mtable>`);
  assert.equal(
    [size, shown],
    [
      [100, 90, 40],
      ['x 25 -40', 'A 0 40'],
    ],
  );
});

test('phantoms and padding take room, and annotations take none', () => {
  const padded = `<mpadded width="10px" lspace="5px" voffset="7px">${SMALL}</mpadded>`;
  const content = `<semantics><mrow><mphantom>${BIG}</mphantom>${padded}</mrow><annotation>x</annotation></semantics>`;
  assert.equal(formula(content), { size: [110, 80, 0], shown: ['x 105 -7'], messages: [] });
});

test('what cannot be laid out is reported, and still shows its words', () => {
  const html = formula('<mtext><b xmlns="http://www.w3.org/1999/xhtml">A</b></mtext>');
  const deep = formula(`${'<mrow>'.repeat(900)}${BIG}${'</mrow>'.repeat(900)}`);
  for (const { shown, messages } of [html, deep]) {
    assert.equal([shown, messages.length], [['A 0 0'], 1]);
    assert.match(messages[0], /^unsupported-html/);
  }
  assert.equal(formula(`<mfrac>${BIG}</mfrac>`).shown, ['A 1 0']);
});

test.run();
