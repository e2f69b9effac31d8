import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { OPAQUE } from '../../src/canvas/brush.js';
import { Painter } from '../../src/canvas/painter.js';
import { Path } from '../../src/canvas/path.js';
import { skiaBackend } from '../../src/canvas/skia-backend.js';
import { resolveLimits } from '../../src/core/limits.js';
import { IDENTITY, scaling } from '../../src/geometry/matrix.js';
import { cellsOf, pixelOf } from '../scene/pixels.js';

const backend = skiaBackend();
const WHOLE = { x: 0, y: 0, width: 40, height: 10 };
const ORIGIN = { x: 0, y: 0 };
const stops = [
  { offset: 0.5, color: { red: 255, green: 0, blue: 0, alpha: 1 } },
  { offset: 0.5, color: { red: 0, green: 0, blue: 255, alpha: 1 } },
];
const linear = { kind: 'linear', start: ORIGIN, end: { x: 20, y: 0 }, stops, matrix: IDENTITY };
const radial = { kind: 'radial', center: ORIGIN, focus: ORIGIN, radius: 20, focalRadius: 0, stops };

function newPainter(options?) {
  return new Painter(backend.createContext(40, 10), backend, options);
}

const BRUSHES = [
  [{ ...linear, spread: 'pad' }, 'rbbb'],
  [{ ...linear, spread: 'repeat', matrix: { ...IDENTITY, c: 2 } }, 'brbr'],
  [{ ...radial, spread: 'reflect', matrix: scaling(1, 9) }, 'rbbr'],
  [{ ...radial, spread: 'repeat', radius: 30, focalRadius: 10, matrix: scaling(1, 9) }, 'brbr'],
  [{ ...linear, spread: 'pad', matrix: scaling(0, 0) }, '....'],
];

test('a brush is the same in a fill and in a stroke, under any matrix', () => {
  const pen = { width: 10, cap: 'butt', join: 'miter', miterLimit: 4 };
  for (const [brush, expected] of BRUSHES) {
    const [filled, stroked] = [newPainter(), newPainter()];
    filled.fill(Path.ofBox(WHOLE), brush);
    stroked.stroke(
      new Path([
        ['M', 0, 5],
        ['H', 40],
      ]),
      brush,
      pen,
    );
    assert.equal([cellsOf(filled.context), cellsOf(stroked.context)], [expected, expected]);
  }
});

test('a colour is set again after something else has replaced it', () => {
  const painter = newPainter();
  const [red, blue] = stops.map(({ color }) => ({ kind: 'solid', color }));
  const fill = (x, brush) => painter.fill(Path.ofBox({ ...WHOLE, x, width: 10 }), brush);
  painter.scoped(() => fill(0, red));
  fill(10, red);
  fill(20, { ...linear, spread: 'pad' });
  fill(30, red);
  assert.is(cellsOf(painter.context), 'rrbr');
  painter.drawBitmap(newPainter().bitmap, WHOLE, { opacity: 0 });
  fill(0, blue);
  assert.is(cellsOf(painter.context), 'brbr');
});

test('stripes too fine to see take their mean colour', () => {
  const painter = newPainter();
  painter.fill(Path.ofBox(WHOLE), { ...linear, spread: 'repeat', matrix: scaling(1e-6, 1) });
  assert.equal(pixelOf(painter.context, 5, 5), [128, 0, 128, 255]);
});

test('a scope restores the matrix and the clip', () => {
  const painter = newPainter();
  painter.scoped(() => {
    painter.transform(scaling(0.5, 1));
    painter.clipToBox(WHOLE);
    assert.equal(painter.clipBox, { ...WHOLE, width: 20 });
  });
  assert.equal([painter.matrix, painter.clipBox], [IDENTITY, WHOLE]);
});

test('a layer is made only if it is needed, and only as large as can show', () => {
  const painter = newPainter();
  const sizes = [];
  const note = (layer) => sizes.push(layer === painter ? 'direct' : layer.size);
  painter.layer(WHOLE, {}, note);
  painter.layer({ ...WHOLE, x: 30 }, { opacity: 0.5 }, note);
  painter.layer({ ...WHOLE, x: 50 }, { opacity: 0.5 }, note);
  assert.equal(sizes, ['direct', { width: 10, height: 10 }]);
});

test('a layer of a vector target lands in its place', () => {
  const painter = newPainter({ isVector: true });
  const fillCell = (x, finish?) => {
    const box = { ...WHOLE, x, width: 10 };
    painter.layer(box, { isolate: true }, (layer) => layer.fill(Path.ofBox(box), OPAQUE), finish);
  };
  fillCell(10);
  fillCell(30, () => undefined);
  assert.is(cellsOf(painter.context), '.k.k');
});

test('open layers share the limit on pixels', () => {
  const painter = newPainter({ limits: resolveLimits({ pixels: 700 }) });
  const open = (on, draw) => on.layer(WHOLE, { isolate: true }, draw);
  open(painter, () => undefined);
  assert.throws(() => open(painter, (layer) => open(layer, () => undefined)), /limits\.pixels/);
});

test.run();
