import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { addPaths, interpolatePaths } from '../../src/geometry/path-blend.js';
import { parsePath, printPath } from '../../src/geometry/path.js';

const FIRST = parsePath('M0 0 A5 5 0 0 1 10 10').segments;
const SECOND = parsePath('M2 2 a15 25 40 1 0 18 18').segments;

test('the flags of an arc flip halfway', () => {
  assert.is(
    printPath(interpolatePaths(FIRST, SECOND, 0.25) ?? []),
    'M 0.5 0.5 A 7.5 10 10 0 1 12.5 12.5',
  );
  assert.is(
    printPath(interpolatePaths(FIRST, SECOND, 0.75) ?? []),
    'M 1.5 1.5 A 12.5 20 30 1 0 17.5 17.5',
  );
});

test('a path is added any number of times', () => {
  assert.is(printPath(addPaths(FIRST, SECOND) ?? []), 'M 2 2 A 20 30 40 1 1 30 30');
  assert.is(printPath(addPaths(FIRST, SECOND, 2) ?? []), 'M 4 4 A 35 55 80 1 1 50 50');
});

test('paths with other commands do not combine', () => {
  for (const data of ['M0 0', 'M0 0 L1 1']) {
    assert.is(addPaths(FIRST, parsePath(data).segments), undefined);
  }
});

test.run();
