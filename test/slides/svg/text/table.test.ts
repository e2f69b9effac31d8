import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { XmlElement } from '../../../../src/xml/tree.js';
import { frame, openDeck, style } from '../../support.js';
import { BLOCKS, drawFirst, find, p, placesOf } from './support.js';

const cell = (content: string, attributes = ''): string =>
  `<table:table-cell ${attributes}>${content}</table:table-cell>`;
const COVERED = '<table:covered-table-cell/>';

async function drawRows(...rows: string[]): Promise<XmlElement[]> {
  const automatic =
    style('narrow', 'table-column', { 'table-column': 'style:column-width="40px"' }) +
    style('row', 'table-row', { 'table-row': 'style:row-height="50px"' }) +
    style('plain', 'table-cell', { graphic: 'fo:padding="0px"' }) +
    style('boxed', 'table-cell', {
      graphic:
        'fo:padding="5px" draw:fill="solid" draw:fill-color="#ffff00" draw:textarea-vertical-align="bottom"',
      paragraph: 'fo:border="none" fo:border-bottom="2px solid #ff0000"',
    });
  const columns = '<table:table-column table:style-name="narrow"/><table:table-column/>';
  const body = rows.map(
    (row) =>
      `<table:table-row table:style-name="row" table:default-cell-style-name="plain">${row}</table:table-row>`,
  );
  const shapes = frame(`<table:table>${columns}${body.join('')}</table:table>`);
  return drawFirst(await openDeck({ styles: BLOCKS, automatic, shapes }));
}

test('places cells in columns and rows', async () => {
  const drawn = await drawRows(
    cell(p('A')) + cell(p('x')),
    cell(p('AAAAA'), 'table:number-columns-spanned="9"') + COVERED,
  );
  assert.is(placesOf(drawn), 'A@0,16 x@40,16 AAAAA@0,66');
});

test('grows a row with its text, at the cost of the others', async () => {
  const drawn = await drawRows(cell(p('AA AA AA')), cell(p('x')));
  assert.is(placesOf(drawn), 'AA@0,16 AA@0,36 AA@0,56 x@0,76');
});

test('fills, pads and borders a cell that spans rows', async () => {
  const tall = cell(p('A'), 'table:style-name="boxed" table:number-rows-spanned="2"');
  const drawn = await drawRows(tall + cell(''), COVERED + cell(p('x')));
  assert.is(placesOf(drawn), 'A@5,91 x@40,66');
  assert.is(find(drawn, 'rect').getAttribute('height'), '100');
  assert.equal(
    drawn.flatMap((each) => each.getAttribute('d') ?? []),
    ['M0 100 40 100'],
  );
});

test.run();
