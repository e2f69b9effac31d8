import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { TEXT_SHADOW } from '../../src/values/shadow.js';
import { assertPrints, used } from './color/evaluate.js';

test('text shadows', () => {
  assertPrints(TEXT_SHADOW, [
    ['1 2 red', null, 'quirks'],
    ['1px 2px, red 0 0 1em', 'rgb(10, 120, 200) 1px 2px 0px, rgb(255, 0, 0) 0px 0px 16px'],
    ['none, 1px 1px', null],
    ['1px 1px inset', null],
  ]);
});

test('a shadow without a colour takes the current one', () => {
  assert.equal(used(TEXT_SHADOW, '1px 2px 3px'), [
    { color: { red: 10, green: 120, blue: 200, alpha: 1 }, x: 1, y: 2, blur: 3 },
  ]);
});

test.run();
