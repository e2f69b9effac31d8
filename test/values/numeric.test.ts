import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LENGTH, lengthPercentageType } from '../../src/values/length.js';
import { ALPHA, INTEGER, NON_NEGATIVE_NUMBER, RESOLUTION, TIME } from '../../src/values/numeric.js';
import { DASH_ARRAY } from '../../src/values/dash-array.js';
import { computeText, computeValid, testTable, USE_CONTEXT } from './value-tables.js';

const OFFSET = lengthPercentageType({ unitless: 'always' });
const WIDTH = lengthPercentageType({ unitless: 'always', min: 0 });
const SPACING = lengthPercentageType({ unitless: 'quirk' });

testTable(test, 'lengths', OFFSET, 'standard', [
  ['1234567px', '1.23457e+06px'],
  ['0.00001px', '1e-05px'],
  ['0.0000001px', '1e-07px'],
  ['1e30px', '3.35544e+07px'],
  ['1e40px', '3.35544e+07px'],
  ['-1e40px', '-3.35544e+07px'],
  ['1e40%', '3.40282e+38%'],
  ['-0px', '0px'],
  ['5', '5px'],
  ['1Q', '0.944882px'],
  ['1cqw', '4.8px'],
  ['1dvmax', '4.8px'],
  ['1svb', '3.6px'],
  ['1lvi', '4.8px'],
  ['1fr', null],
  ['1rem', '16px'],
  ['2vw', '9.6px'],
  ['2vh', '7.2px'],
  ['2vmin', '7.2px'],
  ['2cqmax', '9.6px'],
  ['1e\\33 px', null],
  ['1\\%', null],
  ['2.5e-3px', '0.0025px'],
  ['1deg', null],
]);

testTable(test, 'lengths', OFFSET, 'attribute', [
  ['calc(5 + 1px)', null],
  ['calc(5)', 'calc(5px)'],
  ['calc(5 + 1%)', null],
  ['5.', null],
  ['1e2', '100px'],
  ['1PX', '1px'],
  ['1e40', '3.35544e+07px'],
]);

testTable(test, 'lengths that are not negative', WIDTH, 'standard', [
  ['-1', null],
  ['calc(-1px)', '0px'],
  ['calc(-1%)', '0%'],
  ['calc(-1)', 'calc(-1px)'],
  ['calc(-1% - 1px)', 'calc(-1% - 1px)'],
  ['1e40', '3.35544e+07px'],
  ['0', '0px'],
  ['1e10px', '3.35544e+07px'],
  ['1e10%', '1e+10%'],
  ['calc(2 * 3)', 'calc(6px)'],
  ['min(-1%, 5px)', 'min(-1%, 5px)'],
  ['calc(1px - 1em)', '0px'],
  ['-1%', null],
  ['-0', '0px'],
]);

testTable(test, 'lengths with the unitless quirk', SPACING, 'attribute', [
  ['5', '5px'],
  ['calc(5)', 'calc(5px)'],
  ['calc(5 + 1px)', null],
  ['1e10px', '3.35544e+07px'],
]);

testTable(test, 'lengths with the unitless quirk', SPACING, 'quirks', [
  ['5', '5px'],
  ['calc(5)', null],
]);

testTable(test, 'alpha', ALPHA, 'standard', [
  ['50%', '0.5'],
  ['2', '1'],
  ['-1', '0'],
  ['calc(50% + 0.1)', null],
  ['calc(50% * 2 / 4)', '0.25'],
  ['min(50%, 20%)', '0.2'],
  ['calc(NaN)', '0'],
  ['calc(50% / 100%)', '0.5'],
  ['calc(sign(5%) / 2)', '0.5'],
  ['calc(1px / 2px)', '0.5'],
  ['calc(1em / 32px)', '0.5'],
]);

testTable(test, 'numbers', NON_NEGATIVE_NUMBER, 'standard', [
  ['0.5', '0.5'],
  ['-1', null],
  ['calc(-1)', '0'],
  ['calc(infinity)', '3.40282e+38'],
  ['1e40', '3.40282e+38'],
  ['1234567', '1.23457e+06'],
  ['50%', null],
  ['calc(50% / 10%)', '5'],
  ['calc(sign(5%))', '1'],
]);

testTable(test, 'integers', INTEGER, 'standard', [
  ['1.0', null],
  ['1e2', null],
  ['calc(1.5)', '2'],
  ['calc(-1.5)', '-1'],
  ['12345678', '12345678'],
  ['99999999999', '2147483647'],
  ['+3', '3'],
]);

testTable(test, 'times', TIME, 'standard', [
  ['1ms', '0.001s'],
  ['0', null],
  ['calc(1s + 5ms)', '1.005s'],
]);

testTable(test, 'dash arrays', DASH_ARRAY, 'standard', [
  ['1 2,3', '1px, 2px, 3px'],
  ['1,,2', null],
  ['1,', null],
  ['-1', null],
  ['0', '0px'],
  ['calc(1 + 2) 5% 1em', 'calc(3px), 5%, 16px'],
  ['none 1', null],
  ['0 0', '0px, 0px'],
]);

test('font units and resolutions', () => {
  const lengths = ['2ex', '2rch', '1cap', '1ric', '1lh'].map((text) => computeText(LENGTH, text));
  assert.equal(lengths, [14, 16, 11, 16, 18]);
  assert.is(computeText(RESOLUTION, '192dpi'), 2);
});

test('percentages are used against their axis, within the range', () => {
  const used = (['x', 'y', 'font-size'] as const).map((axis) => {
    const type = lengthPercentageType({ axis, min: 0 });
    return type.use(computeValid(type, 'calc(50% - 10px)'), USE_CONTEXT);
  });
  assert.equal(used, [190, 140, 0]);
  const context = { ...USE_CONTEXT, viewport: { width: 10, height: 70 } };
  assert.equal(DASH_ARRAY.use(computeValid(DASH_ARRAY, '10% 2'), context), [5, 2]);
});

test.run();
