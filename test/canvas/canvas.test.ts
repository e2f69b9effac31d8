import { createCanvas } from '@napi-rs/canvas';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Canvas } from '../../src/canvas/canvas.js';
import { assertNear, box, isInvalid, lettersOf, pixelAt } from './pictures.js';

const at = (x, y) => ({ x, y });
const ALL = box(0, 0, 4, 4);
const HOOK = [at(1, -2), at(3, -2), at(3, 6), at(1, 6)];
const RED = { color: 'red' };
const TWICE = { transform: { a: 2, d: 2 } };
const RED_BLUE = {
  width: 2,
  height: 1,
  data: Uint8ClampedArray.of(255, 0, 0, 255, 0, 0, 255, 255),
};
const SQUARE = {
  topLeft: at(0, 0),
  topRight: at(4, 0),
  bottomRight: at(4, 4),
  bottomLeft: at(0, 4),
};
const tiled = (rest) => ({ bitmap: RED_BLUE, transform: { a: 2, e: 1, f: 1 }, ...rest });

function drawn(draw: (canvas: Canvas) => unknown, size = 4) {
  const canvas = new Canvas({ width: size, height: size });
  draw(canvas);
  return canvas.context;
}

// prettier-ignore
const DRAWINGS: [string, (canvas: Canvas) => unknown, string][] = [
  ['a point is one pixel at any scale', (c) => c.drawPoint(at(1, 0.7), RED, TWICE), '.... ..R. .... ....'],
  ['a line is one pixel wide at any scale', (c) => c.drawLine(at(0, 1), at(1, 1), TWICE), '.... .... KKK. ....'],
  ['a polygon is closed', (c) => c.drawPolyPolygon([{ points: HOOK }]), '.K.K .K.K .K.K .K.K'],
  ['an open polygon', (c) => c.drawPolyPolygon([{ points: HOOK, closed: false }]), '...K ...K ...K ...K'],
  ['the render transform comes first', (c) => c.fillPolyPolygon(box(0, 0, 1, 1), { transform: { e: 1 } }, TWICE), '..KK ..KK .... ....'],
  ['each clip is in its own space', (c) => c.fillPolyPolygon(ALL, { ...TWICE, clip: box(0, 0, 1, 2) }, { clip: box(0, 0, 4, 1) }), 'KK.. .... .... ....'],
  ['an empty clip hides all', (c) => c.fillPolyPolygon(ALL, { clip: [] }), '.... .... .... ....'],
  ['the even-odd rule', (c) => c.fillPolyPolygon({ outline: ALL + box(1, 1, 2, 2), fillRule: 'evenodd' }), 'KKKK K..K K..K KKKK'],
  ['a dashed stroke', (c) => c.strokePolyPolygon('M0 1H4', { width: 2, dashes: [1] }, RED), 'R.R. R.R. .... ....'],
  ['a redrawn primitive', (c) => c.drawPoint(at(0, 0), RED).redraw({ transform: { f: 3 } }), 'R... .... .... R...'],
  ['clear', (c) => [c.fillPolyPolygon(ALL), c.clear()], '.... .... .... ....'],
  ['a bitmap ignores the colour', (c) => c.drawBitmap(RED_BLUE, { ...RED, transform: { e: 1 } }), '.RB. .... .... ....'],
  ['a modulated bitmap', (c) => c.drawBitmapModulated(RED_BLUE, RED), 'RK.. .... .... ....'],
  ['a texture that does not repeat', (c) => c.fillTexturedPolyPolygon(ALL, tiled({ repeatX: 'none', repeatY: 'none' })), '.... .RB. .... ....'],
  ['repeat and clamp', (c) => c.fillTexturedPolyPolygon(ALL, tiled({ repeatX: 'repeat' })), 'BRBR BRBR BRBR BRBR'],
  ['clamp and none', (c) => c.fillTexturedPolyPolygon(ALL, tiled({ repeatY: 'none' })), '.... RRBB .... ....'],
  ['a hatch over a bitmap', (c) => c.fillTexturedPolyPolygon(ALL, [tiled({}), { hatch: { count: 2 } }], { color: 'lime' }), 'GRGB GRGB GRGB GRGB'],
  ['a hatch that crosses its tile', (c) => c.fillTexturedPolyPolygon(ALL, { hatch: { count: 1, outline: (y) => `M0 ${y}H1`, stroke: { width: 2 }, color: 'blue' } }), 'BBBB .... .... BBBB'],
  ['a textured stroke', (c) => c.strokeTexturedPolyPolygon('M0 1H4', { width: 2 }, tiled({})), 'RRBB RRBB .... ....'],
  ['a mapped stroke', (c) => c.strokeTextureMappedPolyPolygon('M0 1H4', { width: 2 }, { bitmap: RED_BLUE, transform: { a: 0.5 } }, SQUARE), 'RBBB RBBB .... ....'],
];

for (const [name, draw, expected] of DRAWINGS) {
  test(name, () => assert.is(lettersOf(drawn(draw)), expected));
}

for (const [composite, expected] of [
  ['source-over', 'BRR.'],
  ['copy', 'BRR.'],
  ['source-in', 'BR..'],
  ['source-out', 'B.R.'],
  ['source-atop', 'BR..'],
  ['destination-over', 'BBR.'],
  ['destination-in', 'BB..'],
  ['destination-out', 'B...'],
  ['destination-atop', 'BBR.'],
  ['xor', 'B.R.'],
] as const) {
  test(`${composite} changes only what the shape covers`, () => {
    const context = drawn((canvas) => {
      canvas.fillPolyPolygon(box(0, 0, 2, 4), { color: 'blue' });
      canvas.strokePolyPolygon('M2 0V4', { width: 2 }, { ...RED, composite });
    });
    assert.is(lettersOf(context).slice(0, 4), expected);
  });
}

test('a Bézier passes through its middle', () => {
  const start = { x: 0, y: 0, controls: [at(0, 20), at(18, 20)] } as const;
  const context = drawn((canvas) => canvas.drawBezier(start, at(18, 0)), 20);
  assert.equal(
    [14, 15, 16].map((y) => pixelAt(context, 9, y)[3] > 128),
    [false, true, false],
  );
});

test('strokes that cross are blended once', () => {
  const color = { red: 0, green: 0, blue: 0, alpha: 0.5 };
  const context = drawn((canvas) =>
    canvas.strokePolyPolygon('M0 2H4M2 0V4', { width: 2 }, { color }),
  );
  assert.equal(pixelAt(context, 2, 2), pixelAt(context, 0, 2));
});

for (const [kind, expected] of [
  ['linear', [65, 129, 65]],
  ['axial', [125, 3, 125]],
  ['elliptical', [125, 125, 177]],
  ['rectangular', [125, 125, 125]],
] as const) {
  test(`a gradient that is ${kind}`, () => {
    const texture = { gradient: { kind, colors: ['black', 'red'] } };
    const context = drawn(
      (canvas) => canvas.fillTexturedPolyPolygon(box(0, 0, 100, 100), texture),
      100,
    );
    const pixels = [pixelAt(context, 25, 50), pixelAt(context, 50, 25), pixelAt(context, 25, 25)];
    assertNear(
      pixels.flat(),
      expected.flatMap((red) => [red, 0, 0, 255]),
    );
  });
}

test('the alpha of textures and of modulation', () => {
  const textured = drawn((canvas) => canvas.fillTexturedPolyPolygon(ALL, tiled({ alpha: 0.5 })));
  const modulated = drawn((canvas) => canvas.drawBitmapModulated(RED_BLUE, { color: '#fff8' }));
  assertNear([pixelAt(textured, 0, 0)[3], pixelAt(modulated, 0, 0)[3]], [128, 136]);
});

test('a bilinear mapping follows both slanted sides of a trapezium', () => {
  const mapping = {
    topLeft: at(30, 0),
    topRight: at(70, 0),
    bottomRight: at(100, 100),
    bottomLeft: at(0, 100),
  };
  const texture = {
    gradient: { colors: ['black', 'red'], stops: [0, 1] },
    repeatX: 'none',
  } as const;
  const context = drawn(
    (c) => c.fillTextureMappedPolyPolygon(box(0, 0, 100, 100), texture, mapping),
    100,
  );
  assertNear([pixelAt(context, 40, 0)[0], pixelAt(context, 25, 99)[0]], [67, 65], 3);
  assert.is(pixelAt(context, 20, 5)[3], 0);
});

const BENDS = 'M10 50L30 12L50 50L52 20';
for (const [shape, stroke] of [
  [BENDS, { width: 8 }],
  [BENDS, { width: 8, join: 'round', cap: 'round' }],
  [`${BENDS}Z`, { width: 6, join: 'bevel' }],
  [BENDS, { width: 4, cap: 'square', dashes: [9, 8, 3], dashOffset: -5 }],
  [box(12, 12, 40, 40), { width: 8, dashes: [30, 10], dashOffset: 10 }],
  [box(12, 12, 40, 40), { width: 8, dashes: [500] }],
  ['M10 30H55', { width: 8, cap: 'round', dashes: [0, 12] }],
  ['M10 50C80 0 -20 0 54 50', { width: 7 }],
  ['M12 32a20 20 0 1 0 40 0a20 20 0 1 0-40 0z', { width: 10 }],
  ['M20 20zM40 40h0', { width: 12, cap: 'round' }],
] as const) {
  test(`the outline of ${shape} with ${JSON.stringify(stroke)} covers its stroke`, () => {
    const [stroked, filled] = [
      drawn((canvas) => canvas.strokePolyPolygon(shape, stroke), 64),
      drawn((canvas) => canvas.fillPolyPolygon(canvas.queryStrokeShapes(shape, stroke)), 64),
    ].map((context) => context.getImageData(0, 0, 64, 64).data);
    assert.ok(stroked.includes(255));
    assertNear(filled, stroked, 110);
  });
}

test("another's context keeps its state", () => {
  const context = createCanvas(2, 1).getContext('2d');
  context.translate(1, 0);
  context.globalCompositeOperation = 'destination-out';
  new Canvas(context).drawPoint(at(0, 0), RED);
  assert.equal([lettersOf(context), context.getTransform().e], ['R.', 1]);
});

test('the device decodes bitmaps, and canvases share it', async () => {
  const source = createCanvas(1, 1);
  new Canvas(source.getContext('2d')).drawPoint(at(0, 0), RED);
  const canvas = new Canvas({ width: 1, height: 1 });
  const device = canvas.getDevice();
  const other = new Canvas({ width: 1, height: 1 }, device);
  other.drawBitmap(await device.decodeBitmap(source.toBuffer('image/png')));
  canvas.drawBitmap(other);
  assert.equal([...canvas.getPixels().data], [255, 0, 0, 255]);
  assert.is(other.getDevice(), device);
  assert.is(
    await device.decodeBitmap(new Uint8Array(9)).catch(({ code }) => code),
    'invalid-image',
  );
});

const textured = (texture) => (canvas) => canvas.fillTexturedPolyPolygon(ALL, texture);
// prettier-ignore
for (const [words, misuse] of [
  ['size', () => new Canvas({ width: 0, height: 1 })],
  ['2D context', () => new Canvas(createCanvas(1, 1))],
  ['fonts[0]', () => new Canvas({ width: 1, height: 1 }, { fonts: [new Uint8Array(4)] })],
  ['point.y', (c) => c.drawPoint(at(0, NaN))],
  ['path data', (c) => c.fillPolyPolygon('M0 0L')],
  ['shape must be an array', (c) => c.fillPolyPolygon(null)],
  ['shape[0].points', (c) => c.fillPolyPolygon([[at(0, 0)]])],
  ['render.color', (c) => c.fillPolyPolygon(ALL, { color: 'reddish' })],
  ['render.composite', (c) => c.fillPolyPolygon(ALL, { composite: 'over' })],
  ['view.transform', (c) => c.fillPolyPolygon(ALL, {}, { transform: [1, 0, 0, 1, 0, 0] })],
  ['stroke.width', (c) => c.strokePolyPolygon(ALL, { width: -1 })],
  ['a texture', textured({})],
  ['texture.alpha', textured(tiled({ alpha: 2 }))],
  ['an inverse', textured(tiled({ transform: { a: 0 } }))],
  ['gradient.stops[1]', textured({ gradient: { colors: ['red', 'blue'], stops: [1, 0] } })],
  ['mapping', (c) => c.fillTextureMappedPolyPolygon(ALL, tiled({}), { ...SQUARE, topLeft: at(4, 4) })],
  ['bitmap.data', (c) => c.drawBitmap({ ...RED_BLUE, width: 3 })],
  ['an image', (c) => c.drawBitmap({ width: 1, height: 1 })],
  ['font.size', (c) => c.createFont({ size: -1 })],
  ['createFont', (c) => c.drawText('a', 'Arial')],
  ['createTextLayout', (c) => c.drawTextLayout('a')],
] as [string, (canvas) => unknown][]) {
  test(`an error names ${words}`, () => assert.throws(() => drawn(misuse), isInvalid(words)));
}

test('a surface past the limit is refused', () => {
  const create = () => new Canvas({ width: 9, height: 9 }, { limits: { pixels: 80 } });
  assert.throws(create, (error) => error.limit === 'pixels');
});

test.run();
