import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { boxAround } from '../../src/geometry/box.js';
import { CoverageGrid } from '../../src/geometry/coverage-grid.js';

const AREA = { x: -20, y: -20, width: 80, height: 80 };
const square = (from: number, to: number) => [
  { x: from, y: from },
  { x: to, y: from },
  { x: to, y: to },
  { x: from, y: to },
];

test('a blurred edge falls as the normal distribution does', () => {
  const grid = new CoverageGrid(AREA, 2);
  grid.fill([square(0, 40)], false, 1);
  grid.blur(4);
  for (const [level, reach] of [
    [0.5, 0],
    [0.1587, 4],
    [0.8413, -4],
  ]) {
    const [outline, ...others] = grid.outlinesAt(level);
    assert.is(others.length, 0);
    assert.ok(Math.abs((boxAround(outline)?.width ?? 0) - 40 - 2 * reach) < 0.5, `at ${level}`);
  }
});

test('the fill rule decides about holes, and alphas are laid over each other', () => {
  const [evenOdd, nonzero] = [true, false].map((isEvenOdd) => {
    const grid = new CoverageGrid(AREA, 2);
    grid.fill([square(0, 40), square(10, 30)], isEvenOdd, 0.5);
    return grid;
  });
  assert.equal([evenOdd.outlinesAt(0.25).length, nonzero.outlinesAt(0.25).length], [2, 1]);
  nonzero.paint(evenOdd, 1);
  assert.is(nonzero.peak, 0.75);
});

test.run();
