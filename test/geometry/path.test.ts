import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rotation, scaling, type Matrix } from '../../src/geometry/matrix.js';
import { pathBounds } from '../../src/geometry/path-bounds.js';
import { parsePath, printPath } from '../../src/geometry/path.js';

const BOUNDS: [string, number[], Matrix?][] = [
  ['M5 5', [5, 5, 0, 0]],
  ['M1 1M5 5', [5, 5, 0, 0]],
  ['M5 5M10 10L20 20M50 50', [10, 10, 10, 10]],
  ['M1 2h3v4zl-2-2', [-1, 0, 5, 6]],
  ['M0 0Q5 10 10 0T20 0', [0, -5, 20, 10]],
  ['M0 0C0 8 10 8 10 0S20-8 20 0', [0, -6, 20, 12]],
  ['M0 0A5 5 0 0 1 10 0', [0, -5, 10, 5]],
  ['M0 0A1 1 0 0 0 10 0', [0, 0, 10, 5]],
  ['M0 0A5 5 0 1 1 5 5', [0, -5, 10, 10]],
  ['M0 0A10 5 90 0 1 10 0', [0, -10, 10, 10]],
  ['M0 0A0 5 0 0 1 10 0', [0, 0, 10, 0]],
  ['M0 0A5 5 0 0 1 10 0', [0, 0, 20, 5], scaling(2, -1)],
  ['M-5 0A5 5 0 0 1 5 0A5 5 0 0 1-5 0', [-5, -5, 10, 10], rotation(30)],
];

for (const [data, expected, matrix] of BOUNDS) {
  test(`bounds of ${data}`, () => {
    const box = pathBounds(parsePath(data).segments, matrix) ?? {};
    assert.equal(
      Object.values<number>(box).map((value) => Number(value.toFixed(4)) + 0),
      expected,
    );
  });
}

test('an empty path has no bounds', () => {
  assert.is(pathBounds([]), undefined);
});

test('a bad path keeps its valid start, in absolute coordinates', () => {
  const { segments, valid } = parsePath('m1 1 2 2z l1 0 oops');
  assert.is(printPath(segments), 'M 1 1 L 3 3 Z L 2 1');
  assert.not(valid);
});

test.run();
