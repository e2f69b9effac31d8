import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { COLOR_SCHEME, usedColorScheme } from '../../../src/values/color/color-scheme.js';
import { assertPrints } from './evaluate.js';

test('color-scheme', () => {
  assertPrints(COLOR_SCHEME, [
    ['normal', 'normal'],
    ['only light', 'light only'],
    ['dark light only', 'dark light only'],
    ['light only dark', null],
    ['only', null],
    ['Foo DARK dark', 'Foo dark dark'],
    ['normal dark', null],
    ['light default', null],
    ['light inherit', null],
    ['none', 'none'],
  ]);
});

test('the preference counts only if the element supports it', () => {
  assert.is(usedColorScheme([], 'dark'), 'light');
  assert.is(usedColorScheme(['light', 'only'], 'dark'), 'light');
  assert.is(usedColorScheme(['dark'], 'light'), 'dark');
  assert.is(usedColorScheme(['dark', 'light'], 'light'), 'light');
  assert.is(usedColorScheme(['light', 'dark'], 'dark'), 'dark');
});

test.run();
