import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { longs, words, zeros } from '../../../corpus/opentype/font-writer.js';
import { pathBounds } from '../../../src/geometry/path-bounds.js';
import { colorLine, composite, CPAL, ONE, paint, paintTables, solid, square } from './tables.js';
import { A, bytes, open, V, X } from './variants.js';

const RED = { red: 255, green: 0, blue: 0, alpha: 1 };
const BLUE = { red: 0, green: 0, blue: 255, alpha: 1 };

const painted = (...paints: [Buffer, ...Buffer[]]) => open(paintTables(...paints));

function shapesOf(font: ReturnType<typeof open>) {
  return (font.glyph('A').layers ?? []).flatMap((layer) => (layer.kind === 'shape' ? [layer] : []));
}
const inksOf = (...paints: [Buffer, ...Buffer[]]) =>
  shapesOf(painted(...paints)).map(({ ink }) => ink);
const solidInk = (color: object) => ({ kind: 'solid', color });

test('COLR version 0 has layers in colours or in the paint of the text', () => {
  const font = open({ CPAL, COLR: words(0, 1, 0, 14, 0, 20, 2, A, 0, 2, V, 1, X, 0xffff) });
  assert.ok(font.face.hasColor && !open({}).face.hasColor);
  assert.equal(shapesOf(font), [
    { kind: 'shape', outline: font.glyph('V').outline, ink: solidInk(BLUE) },
    { kind: 'shape', outline: font.glyph('x').outline, ink: undefined },
  ]);
  assert.is(font.glyph('x').layers, undefined);
  assert.is(font.glyph('x').outline.length, 5);
});

test('layers are painted in order', () => {
  const inks = inksOf(bytes(1, 2, longs(0)), square(), square(solid(1, ONE / 2)));
  assert.equal(inks, [solidInk(RED), solidInk({ ...BLUE, alpha: 0.5 })]);
});

for (const [name, transformed, box] of [
  [
    'matrix',
    bytes(12, 0, words(31), 0, words(7), longs(2 << 16, 0, 0, 1 << 16, 5 << 16, 0), square()),
    [5, -500, 1000, 500],
  ],
  ['translation', paint(14, [10, 20], square()), [10, -520, 500, 500]],
  ['scale', paint(16, [ONE / 2, ONE], square()), [0, -500, 250, 500]],
  ['scale around a centre', paint(22, [ONE / 2, 500, 500], square()), [250, -500, 250, 250]],
  ['rotation', paint(24, [ONE / 2], square()), [-500, -500, 500, 500]],
  ['skew', paint(28, [ONE / 4, 0], square()), [-500, -500, 1000, 500]],
] as const) {
  test(`a paint is moved by a ${name}`, () => {
    const bounds = pathBounds(shapesOf(painted(transformed))[0].outline);
    assert.ok(bounds);
    const measures = [bounds.x, bounds.y, bounds.width, bounds.height];
    assert.equal(
      measures.map((value) => Math.round(value) + 0),
      box,
    );
  });
}

test('gradients run from their first stop to their last', () => {
  const stops = [
    { offset: 0, color: RED },
    { offset: 1, color: BLUE },
  ];
  const common = { matrix: { a: 1, b: 0, c: 0, d: -1, e: 0, f: 0 }, stops, spread: 'repeat' };
  assert.equal(inksOf(square(paint(4, [0, 0, 400, 300, 0, 100], colorLine(ONE / 4, ONE)))), [
    { kind: 'linear', ...common, start: { x: 100, y: 0 }, end: { x: 400, y: 0 } },
  ]);
  assert.equal(inksOf(square(paint(6, [0, 0, 10, 200, 0, 110], colorLine(0, ONE / 2)))), [
    {
      kind: 'radial',
      ...common,
      focus: { x: 0, y: 0 },
      focalRadius: 10,
      center: { x: 100, y: 0 },
      radius: 60,
    },
  ]);
  assert.equal(inksOf(square(paint(8, [0, 0, 0, ONE], colorLine(0, ONE)))), [solidInk(BLUE)]);
});

test('composites are stacked, made translucent, or shown by their main picture', () => {
  const [red, blue] = [square(), square(solid(1))];
  assert.equal(inksOf(composite(red, 3, blue)), [BLUE, RED].map(solidInk));
  assert.equal(inksOf(composite(red, 4, blue)), [RED, BLUE].map(solidInk));
  assert.equal(inksOf(composite(red, 5, solid(1, ONE / 4))), [solidInk({ ...RED, alpha: 0.25 })]);
  assert.equal(inksOf(composite(red, 20, blue)), [solidInk(BLUE)]);
});

test('a glyph that paints itself, or very many layers, falls back on its outline', () => {
  const twice = (layer: number) => bytes(1, 2, longs(2 * layer));
  const doubling = zeros(60).map((_, at) => (at < 58 ? twice((at >> 1) + 1) : square()));
  for (const font of [painted(bytes(11, words(A))), painted(twice(0), ...doubling)]) {
    assert.is(font.glyph('A').layers, undefined);
    assert.ok(font.isDamaged());
  }
});

/** Only the start of a picture is looked at. */
const pngOf = (side: number) => bytes(0x89, 'PNG\r\n\x1a\n', longs(13), 'IHDR', longs(side, side));
const PNG = pngOf(10);
const BITMAP = {
  kind: 'bitmap',
  png: new Uint8Array(PNG),
  box: { x: 50, y: -400, width: 500, height: 500 },
};
const METRICS = bytes(10, 10, 1, 8, 20, 0, 0, 0);

for (const [format, imageFormat, body] of [
  [1, 17, longs(0, 40)],
  [2, 19, bytes(longs(40), METRICS)],
  [3, 18, words(0, 40)],
  [4, 17, bytes(longs(1), words(A, 0, 0, 40))],
  [5, 19, bytes(longs(40), METRICS, longs(1), words(A))],
] as const) {
  test(`a font of only bitmaps is read, with an index of format ${format}`, () => {
    const strike = bytes(longs(56, 0, 1, ...zeros(7)), words(A, A), 20, 20, 32, 1);
    const CBLC = bytes(
      longs(3 << 16, 1),
      strike,
      words(A, A, 0, 8, format, imageFormat, 0, 4),
      body,
    );
    const metrics = METRICS.subarray(0, { 17: 5, 18: 8, 19: 0 }[imageFormat]);
    const CBDT = bytes(longs(3 << 16), metrics, longs(PNG.length), PNG);
    const font = open({ CBLC, CBDT, glyf: undefined, loca: undefined });
    const { outline, layers } = font.glyph('A');
    assert.equal({ outline, layers }, { outline: [], layers: [BITMAP] });
    assert.is(font.glyph('x').layers, undefined);
    assert.not.ok(font.isDamaged());
  });
}

test('sbix has pictures and duplicates of them, but none that are huge', () => {
  const withPicture = (png: Buffer) => {
    const data = bytes(words(1, -2), 'png ', png, words(0, 0), 'dupe', words(A));
    const offsets = longs(40, 40, 40, 72, ...zeros(5).fill(82));
    return open({ sbix: bytes(words(1, 1, 0, 1, 0, 12, 20, 72), offsets, data) });
  };
  const font = withPicture(PNG);
  assert.equal(
    ['A', 'V', 'x'].map((text) => font.glyph(text).layers),
    [[BITMAP], [BITMAP], undefined],
  );
  assert.is(withPicture(pngOf(30_000)).glyph('A').layers, undefined);
});

test.run();
