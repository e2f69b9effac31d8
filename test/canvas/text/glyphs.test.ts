import { crc32, deflateSync } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { paintText } from '../../../src/canvas/glyphs.js';
import { decodePng } from '../../../src/canvas/text/png.js';
import { DEFAULT_LIMITS } from '../../../src/core/limits.js';
import { Canvas } from '../../../src/render.js';
import { assertNear, box, lettersOf, pixelAt } from '../pictures.js';
import { at, BLOCKS, blocks, glyph, lineOf, newPainter, solid } from './support.js';

const [RED, BLUE] = [solid(255, 0, 0), solid(0, 0, 255)];
const SQUARE = glyph(box(0, 0, 2, 2));

function painted(clusters, paint, [width, height] = [4, 1]) {
  const { painter, context } = newPainter(width, height);
  paintText(painter, lineOf(clusters), paint);
  assert.equal(painter.matrix, at(0, 0));
  return context;
}

test('translucent glyphs darken where they overlap, whichever way they wind', () => {
  const backwards = glyph('M0 0v2h2v-2z');
  const context = painted([['a', 1, SQUARE], ['b', 1, backwards]], { brush: solid(0, 0, 0, 0.5) }); // prettier-ignore
  assertNear([0, 1, 2, 3].map((x) => pixelAt(context, x, 0)[3]), [128, 192, 128, 0]); // prettier-ignore
});

test('a gradient stays where it is, and a pen keeps its width', () => {
  const stops = [RED, BLUE].map(({ color }) => ({ offset: 0.5, color }));
  const line = { start: { x: 0, y: 0 }, end: { x: 4, y: 0 }, matrix: at(0, 0) };
  const brush = { kind: 'linear', stops, spread: 'pad', ...line };
  assert.is(lettersOf(painted([['a', 2, SQUARE]], { brush, matrix: at(1, 0) })), '.RB.');
  const { painter, context } = newPainter(9, 1);
  const pen = { width: 2, cap: 'butt', join: 'miter', miterLimit: 4 } as const;
  paintText(painter, blocks().shape('x'), { brush: RED, pen, matrix: at(2, 3) });
  assert.is(lettersOf(context), '.RR...RR.');
});

test('only glyphs inside the clip count against the budget', () => {
  const limits = { ...DEFAULT_LIMITS, paintOperations: 5 };
  const paint = (width) =>
    paintText(newPainter(width, 1, { limits }).painter, blocks().shape('x'.repeat(200)), {
      brush: RED,
      matrix: at(0, 1),
    });
  assert.not.throws(() => paint(20));
  assert.throws(() => paint(1000), /too much to paint/);
});

function greenPng() {
  const canvas = createCanvas(2, 2);
  Object.assign(canvas.getContext('2d'), { fillStyle: 'lime' }).fillRect(0, 0, 2, 2);
  return canvas.toBuffer('image/png');
}

const COLORED = glyph('', [
  { kind: 'shape', outline: glyph(box(0, 0, 2, 1)).outline, ink: BLUE },
  { kind: 'shape', outline: glyph(box(1, 0, 1, 1)).outline, ink: undefined },
  { kind: 'bitmap', png: greenPng(), box: { x: 2, y: 0, width: 1, height: 1 } },
  { kind: 'bitmap', png: new Uint8Array(9), box: { x: 3, y: 0, width: 1, height: 1 } },
]);

test('a colour glyph has its own colours, fades as a whole, and casts a plain shadow', () => {
  const paint = (options) => painted([['😀', 4, COLORED]], options);
  assert.is(lettersOf(paint({ brush: RED })), 'BRG.');
  assert.is(lettersOf(paint({ brush: RED, isShadow: true })), 'RRR.');
  assertNear(pixelAt(paint({ brush: solid(255, 0, 0, 0.5) }), 1, 0), [255, 0, 0, 128]);
});

function png(width, height, depth, type, rows, { interlace = 0, ...chunks } = {}) {
  const long = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
  const IHDR = [...long(width), ...long(height), depth, type, 0, 0, interlace];
  const body = Object.entries({ IHDR, ...chunks, IDAT: deflateSync(Uint8Array.from(rows)) });
  return Uint8Array.from([
    ...Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    ...body.flatMap(([name, data]) => {
      const named = Uint8Array.from([...Buffer.from(name), ...data]);
      return [...long(data.length), ...named, ...long(crc32(named))];
    }),
  ]);
}

test('pictures of glyphs are read in each form that PNG has', () => {
  const read = (bytes) => [...(decodePng(bytes)?.data ?? [])];
  const grays = (bytes) => read(bytes).filter((_, index) => index % 4 === 0);
  const palette = { PLTE: [1, 2, 3, 4, 5, 6], tRNS: [7] };
  assert.equal(read(png(2, 1, 4, 3, [0, 0x10], palette)), [4, 5, 6, 255, 1, 2, 3, 7]);
  assert.equal(read(png(1, 1, 16, 4, [0, 255, 255, 128, 128])), [255, 255, 255, 128]);
  assert.equal(read(png(1, 1, 8, 2, [0, 1, 2, 3], { tRNS: [0, 1, 0, 2, 0, 3] })), [1, 2, 3, 0]);
  const filtered = png(2, 4, 8, 0, [1, 10, 5, 2, 1, 1, 3, 1, 1, 4, 1, 1]);
  assert.equal(grays(filtered), [10, 15, 11, 16, 6, 12, 7, 13]);
  const interlaced = png(2, 2, 8, 0, [0, 1, 0, 2, 0, 3, 4], { interlace: 1 });
  assert.equal(grays(interlaced), [1, 2, 3, 4]);
  assert.is(decodePng(png(5000, 5000, 8, 6, [])), undefined);
});

test('a canvas changes only the box of the ink', () => {
  const canvas = new Canvas({ width: 99, height: 99 }, { fonts: [BLOCKS] });
  const changed: unknown[] = [];
  canvas.onChange = (box) => changed.push(box);
  const font = canvas.createFont({ family: 'Blocks', size: 10 });
  canvas.drawText('xA', font, { transform: { e: 40, f: 50 } });
  assert.equal(changed, [{ x: 40, y: 42, width: 15, height: 8 }]);
});

test('a canvas forgets old words and sizes', () => {
  const canvas = new Canvas({ width: 1, height: 1 }, { fonts: [BLOCKS] });
  const fontAt = (size) => canvas.createFont({ family: 'Blocks', size }).font;
  const font = fontAt(10);
  assert.is(fontAt(10), font);
  for (let size = 11; size < 1100; size++) fontAt(size);
  assert.is.not(fontAt(10), font);
  let shapings = 0;
  font.face.shape = (text) => [{ text, advance: ++shapings, glyphs: [] }];
  const first = font.measure('A');
  assert.is(font.measure('A'), first);
  for (let word = 0; word < 8200; word++) {
    font.clusters(word.toString(2).replaceAll('0', 'x').replaceAll('1', 'V'), 'ltr');
  }
  assert.is.not(font.measure('A'), first);
});

test.run();
