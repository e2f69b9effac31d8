import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { indexPixels } from '../../../src/raster/indexed/palette.js';

function reduce(side: number, most: number, colorAt: (x: number, y: number) => number[]) {
  const rgba = new Uint8Array(4 * side * side);
  for (let at = 0; at < side * side; at++)
    rgba.set(colorAt(at % side, Math.floor(at / side)), 4 * at);
  const { palette, indices } = indexPixels(rgba, side, most);
  assert.ok(palette.length <= 4 * most);
  const shownAt = (x: number, y: number) => {
    const entry = 4 * indices[y * side + x];
    return [...palette.subarray(entry, entry + 4)];
  };
  return { palette, shownAt };
}

test('few colours stay exact, and the transparent one comes first', () => {
  const colors = [
    [9, 8, 7, 255],
    [1, 2, 3, 4],
    [5, 5, 5, 0],
    [0, 0, 0, 0],
  ];
  const { palette, shownAt } = reduce(2, 3, (x, y) => colors[2 * y + x]);
  assert.equal([...palette], [0, 0, 0, 0, 9, 8, 7, 255, 1, 2, 3, 4]);
  assert.equal([shownAt(1, 0), shownAt(0, 1)], [colors[1], colors[3]]);
});

test('a small flat area stays exact among gradients', () => {
  const flat = [101, 99, 3, 255];
  const { shownAt } = reduce(128, 16, (x, y) => (x < 4 && y < 4 ? flat : [2 * x, 2 * y, 0, 255]));
  assert.equal(shownAt(2, 2), flat);
});

test('a gradient is right on average, where bands would be 4 off', () => {
  const { shownAt } = reduce(256, 16, (x) => [x, x, x, 255]);
  let error = 0;
  for (let left = 8; left < 248; left += 4) {
    let total = 0;
    for (let at = 0; at < 16; at++) total += shownAt(left + (at % 4), at >> 2)[0];
    error += Math.abs(total / 16 - (left + 1.5)) / 60;
  }
  assert.ok(error < 1.5, `${error}`);
});

test('more colours than are counted exactly still come out near', () => {
  const colorAt = (x: number, y: number) => [x & 0xff, y & 0xff, (x >> 8) + 2 * (y >> 8), 255];
  const { shownAt } = reduce(300, 256, colorAt);
  colorAt(290, 290).forEach((value, at) => assert.ok(Math.abs(shownAt(290, 290)[at] - value) < 20));
});

test.run();
