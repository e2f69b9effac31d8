import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { boxAround, normalizedDiagonal, transformBox, unionBoxes } from '../../src/geometry/box.js';
import {
  aroundPoint,
  IDENTITY,
  invert,
  isIdentity,
  multiply,
  rotation,
  scaling,
  transformPoint,
  translation,
} from '../../src/geometry/matrix.js';

test('a product applies its inner matrix first', () => {
  const matrix = multiply(translation(10, 20), scaling(2, 3));
  assert.equal(transformPoint(matrix, { x: 1, y: 1 }), { x: 12, y: 23 });
});

test('quarter turns are exact', () => {
  assert.equal(rotation(90), { a: 0, b: 1, c: -1, d: 0, e: 0, f: 0 });
  assert.equal(rotation(-450), { a: 0, b: -1, c: 1, d: 0, e: 0, f: 0 });
  assert.ok(isIdentity(rotation(720)));
});

test('an inverse undoes its matrix, and a collapse has none', () => {
  const matrix = { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6 };
  assert.ok(isIdentity(multiply(matrix, invert(matrix) ?? IDENTITY)));
  assert.is(invert(scaling(0, 1)), undefined);
});

test('a matrix around a point leaves that point still', () => {
  assert.equal(transformPoint(aroundPoint(rotation(90), { x: 3, y: 4 }), { x: 3, y: 4 }), {
    x: 3,
    y: 4,
  });
});

test('boxes join, turn and measure', () => {
  const box = { x: 1, y: 2, width: 3, height: 4 };
  assert.equal(unionBoxes(box, { x: -1, y: 9, width: 1, height: 0 }), {
    x: -1,
    y: 2,
    width: 5,
    height: 7,
  });
  assert.equal(transformBox(rotation(90), box), { x: -6, y: 1, width: 4, height: 3 });
  assert.is(normalizedDiagonal({ width: 1, height: 7 }), 5);
  assert.is(boxAround([]), undefined);
});

test.run();
