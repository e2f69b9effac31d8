import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { Presentation } from '../../../src/slides.js';
import { builtInStyleNameOf } from '../../../src/slides/pptx/tables/built-in-ids.js';
import { valuesOf } from '../support.js';
import { color, emu, openPptx, pptxEntries, solidFill, XMLNS } from './support.js';

const cell = (properties = '', attributes = '') =>
  `<a:tc ${attributes}><a:txBody><a:bodyPr/><a:p><a:r><a:t>a</a:t></a:r></a:p></a:txBody><a:tcPr>${properties}</a:tcPr></a:tc>`;
const plainRows = (count: number) => Array<string>(count).fill(cell().repeat(count));
const line = (tag: string, value: string, attributes = '', more = '') =>
  `<a:${tag} w="38100" ${attributes}>${solidFill(value)}${more}</a:${tag}>`;
const named = (digits: string) =>
  `<a:tableStyleId>{${digits}-7EE6-4342-B048-85BDC9FD1C3A}</a:tableStyleId>`;

/** Cells are 100 pixels square, whatever the frame says. */
function table(rows: string[], settings = '', style = '') {
  const columns = `<a:gridCol w="${emu(100)}"/>`.repeat(rows[0].split('</a:tc>').length - 1);
  return `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="2" name="Table"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>
<p:xfrm><a:off x="0" y="0"/><a:ext cx="3000000" cy="3000000"/></p:xfrm><a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/table">
<a:tbl><a:tblPr ${settings}>${style}</a:tblPr><a:tblGrid>${columns}</a:tblGrid>${rows.map((row) => `<a:tr h="${emu(100)}">${row}</a:tr>`).join('')}</a:tbl></a:graphicData></a:graphic></p:graphicFrame>`;
}

const open = (...parts: Parameters<typeof table>) => openPptx({ shapes: table(...parts) });
const fillsOf = (deck: Presentation) => valuesOf(deck, 'cell', 'background-color');

async function drawn(deck: Presentation, selector: string, ...names: string[]) {
  const svg = await deck.slides[0].toSvg();
  return svg
    .querySelectorAll(selector)
    .map((element) => names.map((name) => element.getAttribute(name)).join(' '));
}

test('a merged cell takes the places that it covers', async () => {
  const red = solidFill('FF0000');
  const deck = await open([
    cell(red, 'gridSpan="2" rowSpan="99"') + cell(red, 'hMerge="1"') + cell(),
    cell(red, 'vMerge="1"') + cell(red, 'vMerge="1" hMerge="1"') + cell(red),
  ]);
  assert.is(deck.querySelectorAll('cell').length, 3);
  assert.equal(await drawn(deck, 'rect[fill="#ff0000"]', 'x', 'y', 'width', 'height'), [
    '0 0 200 200',
    '200 100 100 100',
  ]);
});

test('a right-to-left table starts at the right', async () => {
  const deck = await open([cell(line('lnL', '0000FF') + solidFill('FF0000')) + cell()], 'rtl="1"');
  assert.equal(await drawn(deck, 'rect[fill="#ff0000"]', 'x'), ['100']);
  assert.equal(await drawn(deck, 'path[stroke="#0000ff"]', 'd'), ['M200 0 200 100']);
});

test('the parts of a stored style override each other in order', async () => {
  const names = 'wholeTbl band1H band2H firstCol lastCol firstRow lastRow nwCell'.split(' ');
  const parts = names.map(
    (name, at) =>
      `<a:${name}><a:tcStyle><a:fill>${solidFill(`00000${at}`)}</a:fill></a:tcStyle></a:${name}>`,
  );
  const list = 'ppt/_rels/presentation.xml.rels';
  const settings = 'firstRow="1" lastRow="1" firstCol="1" lastCol="1" bandRow="1"';
  const deck = await openPptx({
    shapes: table(plainRows(4), settings, named('5C22544A')),
    entries: {
      [list]: pptxEntries()[list].replace(
        '</Rel',
        '<Relationship Id="t" Type="x/tableStyles" Target="tableStyles.xml"/></Rel',
      ),
      'ppt/tableStyles.xml': `<a:tblStyleLst ${XMLNS}><a:tblStyle styleId="{5c22544a-7EE6-4342-B048-85BDC9FD1C3A}">${parts.join('')}</a:tblStyle></a:tblStyleLst>`,
    },
  });
  assert.is(
    fillsOf(deck)
      .map((fill) => fill.at(-2))
      .join(''),
    '7555311432246666',
  );
});

test('a style that is only named is built from its family', async () => {
  const deck = await open(plainRows(3), 'firstRow="1" bandRow="1"', named('5C22544A'));
  const down = (values: string[]) => values.filter((_, at) => at % 3 === 0);
  assert.equal(down(fillsOf(deck)), [
    'rgb(68, 114, 196)',
    'rgb(207, 213, 234)',
    'rgb(233, 235, 245)',
  ]);
  assert.equal(down(valuesOf(deck, 'span', 'font-weight')), ['700', '400', '400']);
  assert.equal(down(valuesOf(deck, 'span', 'color')).slice(0, 2), [
    'rgb(255, 255, 255)',
    'rgb(0, 0, 0)',
  ]);
  assert.equal(await drawn(deck, 'path[d="M0 100 100 100"]', 'stroke-width'), ['4']);
});

const HEADS = {
  '2D5ABB26': 'rgba(0, 0, 0, 0)',
  '5940675A': 'rgba(0, 0, 0, 0)',
  '284E427A': 'rgb(237, 125, 49)',
  '18603FDC': 'rgb(237, 125, 49)',
  '9D7B26C5': 'rgba(0, 0, 0, 0)',
  '912C8C85': 'rgb(112, 173, 71)',
  BC89EF96: 'rgba(0, 0, 0, 0)',
  '793D81CF': 'rgb(0, 0, 0)',
  EB9631B5: 'rgb(255, 192, 0)',
  '69CF1AB2': 'rgb(233, 235, 245)',
  '125E5076': 'rgb(0, 0, 0)',
  E8034E78: 'rgb(0, 0, 0)',
  '91EBBBCC': 'rgb(255, 192, 0)',
};

for (const [digits, fill] of Object.entries(HEADS)) {
  test(`the heading of ${JSON.stringify(builtInStyleNameOf(`{${digits}-`))}`, async () => {
    const deck = await open(plainRows(2), 'firstRow="1"', named(digits));
    assert.is(fillsOf(deck)[0], fill);
    assert.equal(deck.diagnostics, []);
  });
}

test('a style that is nowhere is reported once', async () => {
  const deck = await open(plainRows(2), '', named('12345678'));
  assert.equal(
    deck.diagnostics.map(({ code }) => code),
    ['missing-style'],
  );
});

test("a cell's own line replaces the style's on both sides of it", async () => {
  const deck = await open([cell('<a:lnR><a:noFill/></a:lnR>') + cell()], '', named('5940675A'));
  const lines = await drawn(deck, 'path[stroke]', 'd');
  assert.is(lines.length, 6);
  assert.not(lines.includes('M100 0 100 100'));
});

test('lines may be dashed, double or diagonal', async () => {
  const dashed = line('lnTlToBr', 'FF0000', '', '<a:prstDash val="sysDash"/>');
  const deck = await open([cell(line('lnB', '0000FF', 'cmpd="dbl"') + dashed)]);
  assert.equal(await drawn(deck, 'path[stroke="#ff0000"]', 'd', 'stroke-dasharray'), [
    'M0 0 100 100 12 4',
  ]);
  assert.is((await drawn(deck, 'path[stroke="#0000ff"]')).length, 2);
});

test("the table's background shows through its cells", async () => {
  const ground = `<a:tableStyle><a:tblBg><a:fillRef idx="1">${color('0000C8')}</a:fillRef></a:tblBg></a:tableStyle>`;
  const veil = solidFill('C80000', '<a:alpha val="50000"/>');
  assert.equal(fillsOf(await open([cell() + cell(veil)], '', ground)), [
    'rgb(0, 0, 200)',
    'rgb(100, 0, 100)',
  ]);
});

test.run();
