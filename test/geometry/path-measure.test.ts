import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { PathMeasure } from '../../src/geometry/path-measure.js';
import { parsePath } from '../../src/geometry/path.js';

/** Path data, its length, a distance, and the x, y and angle there. */
const CASES = [
  ['', 0, 5, [0, 0, 0]],
  ['M3 4', 0, 0, [3, 4, 0]],
  ['M0 0H10V10', 20, 10, [10, 0, 0]],
  ['M0 0H10V10', 20, 99, [10, 10, 90]],
  ['M0 0H10V10', 20, -1, [0, 0, 0]],
  ['M0 0H10M50 50v10', 20, 15, [50, 55, 90]],
  ['M0 0H3V4Z', 12, 12, [0, 0, -126.9]],
  ['M0 0Q5 0 10 0T20 0', 20, 15, [15, 0, 0]],
  ['M0 0C0 0 0 10 0 10', 10, 0, [0, 0, 90]],
  ['M0 0C0 0 0 10 0 10', 10, 10, [0, 10, 90]],
  ['M0 0A10 10 0 0 1 20 0', 31.4, 15.71, [10, -10, 0]],
  ['M0 0A0 0 0 0 1 20 0', 20, 5, [5, 0, 0]],
  ['M1 1A5 5 0 0 1 1 1h4', 4, 2, [3, 1, 0]],
];

const round = (value) => Math.round(value * 10) / 10 + 0;

for (const [data, length, distance, pose] of CASES) {
  test(`"${data}" at ${distance}`, () => {
    const measure = new PathMeasure(parsePath(data).segments);
    const { x, y, angle } = measure.poseAt(distance);
    assert.equal([measure.length, x, y, angle].map(round), [length, ...pose]);
  });
}

test.run();
