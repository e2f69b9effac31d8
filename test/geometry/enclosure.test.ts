import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { encloses, polygonsOf } from '../../src/geometry/enclosure.js';
import { parsePath } from '../../src/geometry/path.js';

const isIn = (data: string, x: number, y: number) =>
  encloses(polygonsOf(parsePath(data).segments), { x, y });

test('a frame encloses its border, and not its opening', () => {
  const frame = 'M0 0H10V10H0z M2 2H8V8H2z';
  assert.equal([isIn(frame, 1, 5), isIn(frame, 5, 5), isIn(frame, 11, 5)], [true, false, false]);
});

test('a circle leaves out the corners of its box', () => {
  const circle = 'M0 5A5 5 0 0 1 10 5A5 5 0 0 1 0 5';
  assert.equal([isIn(circle, 2, 2), isIn(circle, 1, 1)], [true, false]);
});

test.run();
