import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pathData } from '../../../src/flatten/portable/write/path-data.js';
import { IDENTITY } from '../../../src/geometry/matrix.js';

// prettier-ignore
const STEPS: [length: number, grid: number, text: string][] = [
  [12, 1, '12'], [10, 100, '10'], [0.5, 100, '.5'], [-0.05, 100, '-.05'], [3.007, 1000, '3.007'],
  [20.1, 1000, '20.1'], [0.00001, 1e5, '.00001'], [1e-7, 1e7, '1e-7'], [2e7 + 0.5, 100, '20000000.5'],
];

for (const [length, grid, text] of STEPS) {
  test(`a step of ${length} on a grid of ${grid} has no needless zeros`, () => {
    // prettier-ignore
    assert.is(pathData([['M', 0, 0], ['L', length, 0]], IDENTITY, grid), `M0 0h${text}`);
  });
}

test.run();
