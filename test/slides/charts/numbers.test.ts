import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { ChartAxis } from '../../../src/slides/charts/model.js';
import { formatValue } from '../../../src/slides/charts/number-format.js';
import { valueScale } from '../../../src/slides/charts/scales.js';

test('numbers are written in the format codes of spreadsheets', () => {
  const cases: [number, string, string][] = [
    [0.1 + 0.2, 'General', '0.3'],
    [-1234.567, '#,##0.00', '-1,234.57'],
    [-0.001, '0.0', '0.0'],
    [0.256, '0%', '26%'],
    [-5, '"$"0_);[Red]\\("$"0\\)', '($5)'],
    [0, '0;-0;"none"', 'none'],
    [2_500_000, '0.0,,"M"', '2.5M'],
    [12, '[$€-407] 0.##', '€ 12'],
    [12_345, '0.00E+00', '1.23E+04'],
    [999, '[>=1000]0,"k";0', '999'],
    [4000, '[>=1000]0,"k";0', '4k'],
    [45_000, 'yyyy-mm-dd', '2023-03-15'],
    [45_000, 'ddd d mmmm yy', 'Wed 15 March 23'],
    [0.75, 'h:mm:ss AM/PM', '6:00:00 PM'],
    [1e30, 'yyyy', '1E+30'],
  ];
  for (const [value, code, text] of cases) assert.is(formatValue(value, code), text, code);
});

const ticksOf = (low: number, high: number, axis: Partial<ChartAxis> = {}, steps = 10) =>
  valueScale(axis as ChartAxis, { low, high, kind: 'y' }, steps)
    .ticks.map((tick) => formatValue(tick, 'General'))
    .join(' ');

test('an automatic scale has round steps, room above the data, and zero unless that is far', () => {
  assert.is(ticksOf(2, 5), '0 1 2 3 4 5 6');
  assert.is(ticksOf(-25, 45), '-30 -20 -10 0 10 20 30 40 50');
  assert.is(ticksOf(100, 104), '97 98 99 100 101 102 103 104 105');
  assert.is(ticksOf(2, 9, {}, 2), '0 5 10');
});

test('a scale keeps what the file fixes, unless that makes no sense', () => {
  assert.is(ticksOf(2, 5, { min: 1, max: 7, step: 3 }), '1 4 7');
  assert.is(ticksOf(2, 5, { step: 1e-9 }), '0 1 2 3 4 5 6');
  assert.is(ticksOf(2, 5, { min: 0, max: 0 }, 2), '-1 -0.5 0');
  assert.is(ticksOf(3, 700, { logBase: 10 }), '1 10 100 1000');
});

test.run();
