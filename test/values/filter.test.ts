import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FILTER } from '../../src/values/filter.js';
import { assertPrints, used } from './color/evaluate.js';

test('filters', () => {
  assertPrints(FILTER, [
    ['url(b.svg#a) blur()', 'url("file:///d/e/b.svg#a") blur(0px)'],
    [
      'blur(1em) brightness() contrast(150%) grayscale(2) hue-rotate(1turn) invert(200%) opacity(.5) saturate(3) sepia(calc(2))',
      'blur(16px) brightness(1) contrast(1.5) grayscale(1) hue-rotate(360deg) invert(1) opacity(0.5) saturate(3) sepia(1)',
    ],
    ['blur(-1px)', null],
    ['blur(calc(-1px))', 'blur(0px)'],
    ['blur(2)', null],
    ['blur(2%)', null],
    ['hue-rotate(0)', 'hue-rotate(0deg)'],
    ['hue-rotate()', 'hue-rotate(0deg)'],
    ['hue-rotate(10)', null],
    ['brightness(-1)', null],
    ['brightness(calc(-1))', 'brightness(0)'],
    ['drop-shadow(1px 2px)', 'drop-shadow(rgb(10, 120, 200) 1px 2px 0px)'],
    ['drop-shadow(red 1px 2px 3px)', 'drop-shadow(rgb(255, 0, 0) 1px 2px 3px)'],
    ['drop-shadow(1px 2px 3px 4px)', null],
    ['drop-shadow(1px red 2px)', null],
    ['drop-shadow(1px 2px -3px)', null],
    ['none blur()', null],
    ['blur(2)', null, 'attribute'],
    ['hue-rotate(10)', null, 'attribute'],
    ['drop-shadow(1 2 3)', 'drop-shadow(rgb(10, 120, 200) 1px 2px 3px)', 'attribute'],
    ['blur(2)', null, 'quirks'],
    ['hue-rotate(10)', null, 'quirks'],
    ['drop-shadow(1 2 3)', null, 'quirks'],
    ['blur(0)', 'blur(0px)'],
    ['hue-rotate(-1rad)', 'hue-rotate(-57.2958deg)'],
    ['grayscale(calc(50%))', 'grayscale(0.5)'],
  ]);
});

test('used filters are typed', () => {
  assert.equal(used(FILTER, 'none'), []);
  assert.equal(used(FILTER, 'url(#a) blur(1em) drop-shadow(1px 2px red)'), [
    { kind: 'url', href: '#a', url: '#a' },
    { kind: 'blur', amount: 16 },
    { kind: 'drop-shadow', color: { red: 255, green: 0, blue: 0, alpha: 1 }, x: 1, y: 2, blur: 0 },
  ]);
});

test.run();
