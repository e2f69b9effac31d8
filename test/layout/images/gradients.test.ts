import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sliceRamp } from '../../../src/layout/images/color-ramp.js';
import { colorText, decorated } from '../html/decorated.js';

const markOf = (gradient) => decorated(`background: ${gradient}`).marks[0];
const stopsOf = (gradient) =>
  markOf(gradient).ink.stops.map(
    ({ offset, color }) => `${+offset.toFixed(3)} ${colorText(color)}`,
  );

function assertNear(gradient, offset, expected) {
  const { red, green, blue } = sliceRamp(markOf(gradient).ink.stops, offset, 1)[0].color;
  const isNear = [red, green, blue].every((level, at) => Math.abs(level - expected[at]) <= 2);
  assert.ok(isNear, `${gradient} is ${[red, green, blue]} at ${offset}`);
}

test('a plain gradient keeps its stops, and one that fades to nothing keeps its colour', () => {
  assert.equal(stopsOf('linear-gradient(red, transparent, blue)'), [
    '0 255,0,0,1',
    '0.5 255,0,0,0',
    '0.5 0,0,255,0',
    '1 0,0,255,1',
  ]);
});

test('hints, alpha and colour spaces become stops in sRGB', () => {
  assertNear('linear-gradient(black, 25%, white)', 0.25, [128, 128, 128]);
  assertNear('linear-gradient(black, 0%, white)', 0.1, [255, 255, 255]);
  assertNear('linear-gradient(red, #00f3)', 0.5, [213, 0, 43]);
  assertNear('linear-gradient(in srgb-linear, black, white)', 0.5, [188, 188, 188]);
  assertNear('linear-gradient(in hsl longer hue, red, red)', 0.5, [0, 255, 255]);
  assertNear('linear-gradient(oklab(0 0 0), white)', 0.5, [99, 99, 99]);
});

test('rings start at the centre', () => {
  assert.is(stopsOf('radial-gradient(#000 -100%, #c80000)')[0], '0 100,0,0,1');
  assert.equal(stopsOf('repeating-radial-gradient(#000 10%, #c80000 30%)'), [
    '0 100,0,0,1',
    '0.5 200,0,0,1',
    '0.5 0,0,0,1',
    '1 100,0,0,1',
  ]);
});

test('a gradient without extent is its last colour', () => {
  assert.equal(stopsOf('radial-gradient(0px 0px, red, blue)'), ['0 0,0,255,1']);
  assert.equal(stopsOf('repeating-linear-gradient(red 5px, blue 5px)'), ['0 0,0,255,1']);
});

for (const [prefixed, standard] of [
  ['linear-gradient(left, red, blue)', 'linear-gradient(to right, red, blue)'],
  ['linear-gradient(60deg, red, blue)', 'linear-gradient(30deg, red, blue)'],
  ['linear-gradient(rgb(1, 2, 3), blue)', 'linear-gradient(rgb(1, 2, 3), blue)'],
  [
    'radial-gradient(20% 30%, circle contain, red, blue)',
    'radial-gradient(circle closest-side at 20% 30%, red, blue)',
  ],
]) {
  test(`-webkit-${prefixed} is ${standard}`, () => {
    assert.equal(markOf(`-webkit-${prefixed}`), markOf(standard));
  });
}

test('a cone has a wedge for each visible step of colour, and one for each degree at most', () => {
  assert.is(markOf('conic-gradient(red 25%, blue 0)').marks.length, 2);
  assert.is(markOf('conic-gradient(red, blue)').marks.length, 64);
  assert.is(
    markOf('conic-gradient(red, yellow, lime, aqua, blue, magenta, red)').marks.length <= 366,
    true,
  );
  assert.is(markOf('repeating-conic-gradient(red, blue 0.001deg)').marks.length, 1);
});

test('the alpha of a cone is an opacity if it is even, and else a mask', () => {
  const even = markOf('conic-gradient(#f003, #00f3 50%, transparent 0)');
  assert.equal([even.opacity, even.mask], [0.2, undefined]);
  const { marks, mask } = markOf('conic-gradient(transparent, blue)');
  assert.equal(
    marks.map(({ ink }) => colorText(ink.color)),
    ['0,0,255,1'],
  );
  assert.equal([mask[0].ink.color.red, mask.at(-1).ink.color.red], [2, 253]);
});

test.run();
