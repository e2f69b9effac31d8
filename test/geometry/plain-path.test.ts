import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pathBounds } from '../../src/geometry/path-bounds.js';
import { PathMeasure } from '../../src/geometry/path-measure.js';
import { parsePath } from '../../src/geometry/path.js';
import { toPlainPath } from '../../src/geometry/plain-path.js';

const plain = (data: string): string => toPlainPath(parsePath(data).segments).flat().join(' ');

test('shorthands are written out', () => {
  assert.is(plain('M1 2h3v4zV9'), 'M 1 2 L 4 2 L 4 6 Z L 1 9');
  assert.is(plain('M0 0C1 1 2 1 3 0S5 -1 6 0'), 'M 0 0 C 1 1 2 1 3 0 C 4 -1 5 -1 6 0');
  assert.is(plain('M0 0Q1 1 2 0T4 0S5 5 6 0'), 'M 0 0 Q 1 1 2 0 Q 3 -1 4 0 C 4 0 5 5 6 0');
  assert.is(plain('M0 0A0 5 0 0 0 9 9'), 'M 0 0 L 9 9');
});

test('an arc becomes curves of the same box and length', () => {
  for (const arc of [
    '10 10 0 0 1',
    '30 12 25 1 0',
    '30 12 -70 1 1',
    '30 12 100 0 0',
    '1 2 30 0 1',
  ]) {
    const { segments } = parsePath(`M5 5A${arc} 15 12`);
    const [exact, curves] = [segments, toPlainPath(segments)].map((path) => [
      ...Object.values(pathBounds(path)),
      new PathMeasure(path).length,
    ]);
    exact.forEach((value, index) => assert.ok(Math.abs(value - curves[index]) < 0.1, arc));
  }
});

test.run();
