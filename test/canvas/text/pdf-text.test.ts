import { inflateSync } from 'node:zlib';
import { GlobalFonts } from '@napi-rs/canvas';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { paintText } from '../../../src/canvas/glyphs.js';
import { PdfFonts } from '../../../src/canvas/text/pdf-fonts.js';
import { PdfTypesetter } from '../../../src/canvas/text/pdf-typesetter.js';
import { parseSvg } from '../../../src/index.js';
import { writePdf } from '../../../src/raster/pdf.js';
import { box, lettersOf } from '../pictures.js';
import { at, glyph, lineOf, newPainter, solid } from './support.js';

const FONTS = ['corpus/fonts/blocks.ttf'];
const RED = solid(255, 0, 0);
const PEN = { width: 2, cap: 'butt', join: 'miter', miterLimit: 4 };
const bar = (width) => glyph(box(0, -1, width, 1));

/** Sets text as for a PDF, on a canvas whose pixels can be read. */
function typeset(line, paints = [{}], [width, height] = [8, 1]) {
  const fonts = new PdfFonts(GlobalFonts);
  const typesetter = new PdfTypesetter(fonts);
  const { painter, context, written } = newPainter(width, height, { typesetter });
  for (const paint of paints) paintText(painter, line, { brush: RED, matrix: at(0, 1), ...paint });
  const letters = lettersOf(context);
  fonts.release();
  return { text: written.map(([text]) => text).join(''), letters };
}

test('a ligature, and a letter with two forms, keep their characters and their glyphs', () => {
  const line = lineOf([['ffi', 4, bar(3)], ['f', 2, bar(1)], ['f', 2, bar(2)]]); // prettier-ignore
  assert.equal(typeset(line), { text: 'ffiff', letters: 'RRR.R.RR' });
});

test('right-to-left text is written from the left, as readers of PDF expect', () => {
  const line = lineOf([['لا', 4, bar(3)], ['م', 2, bar(1)]], 'rtl'); // prettier-ignore
  assert.equal(typeset(line), { text: 'مال', letters: 'R.RRR...' });
});

test('a space by itself is written too', () => {
  assert.equal(typeset(lineOf([[' ', 2, glyph('')]])), { text: ' ', letters: '........' });
});

test('text is written once, however often it is painted', () => {
  const line = lineOf([['a', 4, glyph(box(1, -3, 4, 6))]]);
  const shadow = { isShadow: true, matrix: at(3, 1), brush: solid(0, 0, 0) };
  const stroke = { pen: PEN, brush: solid(0, 0, 255) };
  assert.equal(typeset(line, [shadow, {}, stroke]), { text: 'a', letters: 'BBRRBBKK' });
  assert.equal(typeset(line, [stroke, {}]), { text: 'a', letters: 'BRRRRB..' });
});

test('what TrueType cannot hold is painted as shapes, with blank letters', () => {
  const colored = glyph('', [{ kind: 'shape', outline: bar(1).outline, ink: solid(0, 0, 255) }]);
  const line = lineOf([['c', 2, colored], ['\u00ad', 2, bar(1)], ['w', 2, bar(900)]]); // prettier-ignore
  assert.equal(typeset(line), { text: 'cw', letters: 'B.R.RRRR' });
});

test('curves and arcs keep their shapes', () => {
  const line = lineOf([['o', 9, glyph('M0 5A5 5 0 0 1 10 5C10 14 4 3 3 10Q0 9 0 5z')]]);
  const paint = { brush: RED, matrix: { ...at(0, 0), a: 5, d: 5 } };
  const { painter, context } = newPainter(50, 50);
  paintText(painter, line, paint);
  const [plain, { letters }] = [lettersOf(context), typeset(line, [paint], [50, 50])];
  assert.not([...plain].some((letter, at) => ['R.', '.R'].includes(letter + letters[at])));
});

const page = (body) =>
  parseSvg(`<svg xmlns="http://www.w3.org/2000/svg" font-family="Blocks">${body}</svg>`);
const registered = () => GlobalFonts.families.map(({ family }) => family);

test('pages share a font, which maps its glyphs to characters, and comes out the same', async () => {
  const body =
    '<text y="20">x</text><g opacity=".5"><text y="40">A</text><text y="50">V</text></g>';
  const write = async () => Buffer.from(await writePdf([page(body), page(body)], { fonts: FONTS }));
  const pdf = (await write()).toString('latin1');
  assert.is(pdf.match(/\/FontFile2/g)?.length, 1);
  const streams = [...pdf.matchAll(/FlateDecode[^>]*>> stream\n(.*?)\nendstream/gs)].map(
    ([, data]) => inflateSync(Buffer.from(data, 'latin1')).toString('latin1'),
  );
  const toUnicode = [...streams, pdf].find((stream) => stream.includes('beginbfchar'));
  assert.equal(toUnicode?.match(/(?<=^<000[1-9]> <)\w+(?=>$)/gm), ['0041', '0056', '0078']);
  assert.is((await write()).toString('latin1'), pdf);
});

test('no font stays registered, even after an error', async () => {
  const before = registered();
  let during: string[] = [];
  function* pages() {
    yield page('<text y="20">A</text>');
    during = registered();
    throw new Error('no more pages');
  }
  const error = await writePdf(pages(), { fonts: FONTS }).catch((error) => error);
  assert.is(error.message, 'no more pages');
  assert.match(during.filter((family) => !before.includes(family)).join(), /^saccade-[\w-]{36}$/);
  assert.equal(registered(), before);
});

test.run();
