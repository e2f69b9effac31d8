import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Canvas } from '../../src/canvas/canvas.js';
import { assertNear } from './pictures.js';

const BLOCKS = 'corpus/fonts/blocks.ttf';
const FONT = { family: 'Blocks', size: 10 };
const ORIGIN = { transform: { e: 30, f: 20 } };

const newCanvas = (font: string | Uint8Array = BLOCKS) =>
  new Canvas({ width: 60, height: 40 }, { fonts: [font] });

/** The left, top, right and bottom of the pixels that are mostly covered. */
function inkOf(canvas: Canvas) {
  const { data, width } = canvas.getPixels();
  const inked = [...Array(data.length / 4).keys()].filter((at) => data[at * 4 + 3] > 128);
  const [xs, ys] = [inked.map((at) => at % width), inked.map((at) => Math.floor(at / width))];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
}

for (const [name, text, font, matrix, direction, expected] of [
  ['from the left end of its baseline', 'AA', {}, {}, 'ltr', [30, 12, 50, 20]],
  ['from the right end', '\u05d0\u05d1', {}, {}, 'rtl', [15, 12, 30, 20]],
  ['under the matrix of its font', 'x', {}, { a: 2, d: 3 }, 'rtl', [20, 5, 30, 20]],
  ['with kerning', 'AV', {}, {}, 'ltr', [30, 12, 48, 20]],
  ['without kerning', 'AV', { kerning: false }, {}, 'ltr', [30, 12, 50, 20]],
] as const) {
  test(`text is drawn ${name}`, () => {
    const canvas = newCanvas();
    canvas.drawText(text, canvas.createFont({ ...FONT, ...font }, matrix), ORIGIN, {}, direction);
    assert.equal(inkOf(canvas), expected);
  });
}

test('a layout wraps, aligns and knows its box', () => {
  const canvas = newCanvas();
  const font = canvas.createFont({ ...FONT, features: { liga: 0 } });
  const layout = font.createTextLayout('AA x', { width: 25, align: 'right', lineHeight: 12 });
  canvas.drawTextLayout(layout, ORIGIN);
  assert.equal(inkOf(canvas), [35, 12, 55, 32]);
  assertNear([font.metrics.ascent, ...Object.values(layout.bounds)], [8, 0, -9, 25, 24], 0.01);
});

test('fonts are listed by their traits', () => {
  const canvas = newCanvas(readFileSync(BLOCKS));
  const face = { family: 'Blocks', weight: 400, style: 'normal', stretch: 100 };
  assert.equal(canvas.queryAvailableFonts({ family: 'blocks', weight: 400 }), [face]);
  assert.equal(canvas.queryAvailableFonts({ family: 'blocks', style: 'italic' }), []);
});

test.run();
