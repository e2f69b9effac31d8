import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { longs, trueType, words, zeros } from '../../../corpus/opentype/font-writer.js';
import { loadFonts } from '../../../src/fonts.js';
import { A, bytes, tablesWith, V, X } from '../../text/opentype/variants.js';
import { assertHas, flattenBody } from '../harness.js';

const ONE = 0x4000;
const RED_AND_BLUE = bytes(words(0, 2, 1, 2, 0, 14, 0), 0, 0, 255, 255, 255, 0, 0, 255);

async function outlinerWith(tables: Record<string, Buffer>) {
  const fonts = await loadFonts([trueType(tablesWith(tables))], { system: false });
  return (body: string) => {
    const { svg, codes } = flattenBody(body, { fonts, text: 'outlines' });
    assert.equal(codes, []);
    return svg;
  };
}

/** A is a blue V, under an x in the paint of the text. */
const layered = await outlinerWith({
  CPAL: RED_AND_BLUE,
  COLR: words(0, 1, 0, 14, 0, 20, 2, A, 0, 2, V, 1, X, 0xffff),
});

test('layers keep their colours, or take that of the text', () => {
  assert.match(
    layered('<text fill="red">A</text>'),
    /^<defs><g id="g-1"><path d="[^"]+" fill="#0000ff"\/><path d="M0 0l0-5 5 0 0 5z"\/><\/g><\/defs><g fill="red" aria-label="A"><use xlink:href="#g-1"\/>/,
  );
});

test('a stroke goes round the plain glyphs alone', () => {
  assert.match(layered('<text stroke="red">Ax</text>'), /<g fill="none"><use [^>]*x="10"\/><\/g>/);
});

test('a gradient fills the plain glyphs, and leaves the colours', () => {
  const gradient = '<linearGradient id="p" gradientUnits="userSpaceOnUse"/>';
  assertHas(
    layered(`${gradient}<text fill="url(#p)">Ax</text>`),
    '<path d="M10 0l0-5 5 0 0 5z"/><use xlink:href="#g-1"/>',
  );
});

test('a shadow is a silhouette', () => {
  assert.match(
    layered('<text style="text-shadow:1px 1px red">A</text>'),
    /fill="#ff0000"><path d="M[^"]+"\/><\/g><use /,
  );
});

test("a label's twin has colour glyphs too", () => {
  const svg = layered('<foreignObject width="50" height="50">A</foreignObject>');
  assertHas(svg, 'fill="#0000ff"/><path', '<use xlink:href="#g-1"');
});

test("a glyph's gradient is scaled with it", async () => {
  const stops = bytes(0, words(2, 0, 0, ONE, ONE, 1, ONE));
  const gradient = bytes(4, 0, words(16, 0, 0, 500, 0, 0, 500), stops);
  const bases = bytes(longs(1), words(A), longs(10), 10, 0, words(6, X), gradient);
  const COLR = bytes(words(1, ...zeros(6)), longs(34, 0, 0, 0, 0), bases);
  const outline = await outlinerWith({ CPAL: RED_AND_BLUE, COLR });
  assertHas(
    outline('<text>A</text>'),
    'z" fill="url(#gradient-2)"/>',
    'gradientTransform="matrix(0.01 0 0 -0.01 0 0)" x1="0" y1="0" x2="500" y2="0"',
    '<stop offset="0" stop-color="#ff0000"/><stop offset="1" stop-color="#0000ff"/>',
  );
});

test('a bitmap glyph becomes an image', async () => {
  const png = bytes(0x89, 'PNG\r\n\x1a\n', longs(13), 'IHDR', longs(10, 10));
  const strike = bytes(longs(40, 40, 40, ...zeros(6).fill(72)), words(1, -2), 'png ', png);
  const outline = await outlinerWith({ sbix: bytes(words(1, 1, 0, 1, 0, 12, 20, 72), strike) });
  assertHas(
    outline('<text>A</text>'),
    `<image xlink:href="data:image/png;base64,${png.toString('base64')}" x="0.5" y="-4" width="5" height="5"`,
  );
});

test.run();
