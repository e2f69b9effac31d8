import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { blended } from './blended.js';

/**
 * What Chromium 156 gives. A line `subject | from | to` is followed by an indented line for each
 * progress or composition, with its result.
 */
const TABLE = readFileSync(new URL('blends.txt', import.meta.url), 'utf8');

const NUMBER = /-?\d+\.?\d*(?:e[-+]?\d+)?/g;

/** Chromium works in single precision. */
function isClose(actual: string, expected: string): boolean {
  const [numbers, wanted] = [actual, expected].map((text) => text.match(NUMBER)?.map(Number) ?? []);
  return (
    actual.replace(NUMBER, '#') === expected.replace(NUMBER, '#') &&
    numbers.every(
      (value, index) => Math.abs(value - wanted[index]) <= 2e-4 * Math.max(1, Math.abs(value)),
    )
  );
}

for (const entry of TABLE.trim().split(/\n(?! )/)) {
  const [pair, ...results] = entry.split('\n  ');
  test(pair, () => {
    const [subject, from, to] = pair.split(' | ');
    for (const result of results) {
      const [how, expected] = result.split(' | ');
      const actual = blended(subject, from, to, how);
      assert.ok(isClose(actual, expected), `${how} gives ${actual}, not ${expected}`);
    }
  });
}

test('dash arrays are not repeated without bound', () => {
  const dashes = blended('stroke-dasharray', '1 '.repeat(997), '3 '.repeat(991), '0.5');
  assert.is(dashes.split(', ').length, 1000);
});

test.run();
