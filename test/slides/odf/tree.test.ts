import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { DeckElement } from '../../../src/slides.js';
import { frame, master, openDeck, rect, slide, style, textBox, valuesOf } from '../support.js';

function sketch(element: DeckElement): string {
  const attributes = element
    .getAttributeNames()
    // Inferred titles have tests of their own.
    .filter((name) => !element.hasAttribute('inferred') || !['role', 'inferred'].includes(name))
    .map((name) => `[${name}=${element.getAttribute(name)}]`);
  const inside =
    element.localName === 'span' ? element.textContent : element.children.map(sketch).join(' ');
  return `${element.localName}${attributes.join('')}${inside && `(${inside})`}`;
}

const STYLES =
  style('standard', 'graphic') +
  style('_31__20_Call_20__28_out_29_', 'graphic', {}, 'standard') +
  style('Strong', 'text');

const SHAPES = [
  [rect('xml:id="a" draw:name="A"'), 'shape[kind=rectangle][id=a][name=A]'],
  [rect('draw:style-name="gr1"'), 'shape[kind=rectangle][class=_1-Call-out standard]'],
  [
    '<draw:g><draw:a xlink:href="#b"><draw:line/></draw:a></draw:g>',
    'group(shape[kind=line][href=#b])',
  ],
  [
    '<draw:custom-shape><draw:enhanced-geometry draw:type="ellipse"/></draw:custom-shape>',
    'shape[kind=ellipse]',
  ],
  [
    '<draw:custom-shape/><presentation:notes><draw:rect/></presentation:notes>',
    'shape[kind=custom]',
  ],
  [frame('<draw:image/>'), 'image'],
  [frame('<draw:object/><draw:image/>'), 'shape[kind=object]'],
  [
    textBox('', 'presentation:class="page-number" presentation:placeholder="true"'),
    'shape[role=slide-number][kind=text][placeholder=]',
  ],
];

const PARAGRAPHS = [
  ['<text:p/>', 'p'],
  ['<text:p><text:span/></text:p>', 'p(span)'],
  ['<text:p> a \n <text:span> b</text:span></text:p>', 'p(span(a ) span(b))'],
  ['<text:h>a<text:s text:c="2"/>b<text:tab/><text:line-break/>c</text:h>', 'p(span(a  b\t\nc))'],
  [
    '<text:p><text:span text:style-name="Strong">a<text:a xlink:href="u">b</text:a></text:span></text:p>',
    'p(span[class=Strong](a) span[class=Strong][href=u](b))',
  ],
  [
    '<text:p><text:page-number>2</text:page-number><office:annotation>no</office:annotation></text:p>',
    'p(span[field=slide-number](2))',
  ],
  [
    '<text:list><text:list-item><text:p/><text:list><text:list-item><text:p/></text:list-item></text:list></text:list-item></text:list>',
    'p[level=1] p[level=2]',
  ],
];

for (const [markup, expected] of [
  ...SHAPES,
  ...PARAGRAPHS.map(([text, tree]) => [textBox(text), `shape[kind=text](${tree})`]),
]) {
  test(expected, async () => {
    const automatic = style('gr1', 'graphic', {}, '_31__20_Call_20__28_out_29_');
    const deck = await openDeck({ shapes: markup, styles: STYLES, automatic });
    assert.is(deck.slides[0].element.children.map(sketch).join(' '), expected);
  });
}

test('slides know their place, name, master and size', async () => {
  const deck = await openDeck({
    automatic: style('dp1', 'drawing-page', { 'drawing-page': 'presentation:visibility="hidden"' }),
    masters: master() + master('', '', 'Dark_20_one'),
    slides: slide('', 'draw:name="A" draw:style-name="dp1"', 'Dark_20_one') + slide('', '', 'lost'),
  });
  assert.equal(
    deck.slides.map(({ index, name, hidden }) => [index, name, hidden]),
    [
      [0, 'A', true],
      [1, '', false],
    ],
  );
  assert.is(deck.slides[0].master, deck.masters[1]);
  assert.is(deck.slides[1].master, deck.masters[0]);
  assert.equal(deck.slides[0].size, { width: 960, height: 540 });
  assert.is(deck.querySelector('slide[hidden][master="Dark one"]'), deck.slides[0].element);
  assert.equal(
    deck.diagnostics.map(({ code }) => code),
    ['missing-master'],
  );
});

test('cells repeat, are covered, and take the styles of a template', async () => {
  const filled = (name: string, color: string): string =>
    style(name, 'table-cell', { graphic: `draw:fill="solid" draw:fill-color="${color}"` });
  const deck = await openDeck({
    styles: `${filled('head', '#000080')}${filled('plain', '#eeeeee')}<table:table-template table:name="t">
      <table:first-row table:style-name="head"/><table:body table:style-name="plain"/></table:table-template>`,
    shapes: frame(`<table:table table:template-name="t" table:use-first-row-styles="true">
      <table:table-header-rows><table:table-row><table:table-cell/><table:covered-table-cell/></table:table-row></table:table-header-rows>
      <table:table-row><table:table-cell table:number-columns-repeated="2"/></table:table-row></table:table>`),
  });
  assert.is(
    sketch(deck.slides[0].element.children[0]),
    'table(row(cell[class=head]) row(cell[class=plain] cell[class=plain]))',
  );
  assert.equal(valuesOf(deck, '.head', 'background-color'), ['rgb(0, 0, 128)']);
  assert.equal(valuesOf(deck, '.head', 'color'), ['rgb(255, 255, 255)']);
});

test('styles whose parents go in a circle are reported', async () => {
  const styles = style('a', 'graphic', {}, 'b') + style('b', 'graphic', {}, 'a');
  const deck = await openDeck({ styles, shapes: rect('draw:style-name="a"') });
  assert.equal(
    deck.diagnostics.map(({ code, line }) => [code, line]),
    [['circular-style', 3]],
  );
});

test.run();
