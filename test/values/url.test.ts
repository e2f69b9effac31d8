import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { resolveReference, URL_OR_NONE } from '../../src/values/url.js';
import { assertPrints } from './color/evaluate.js';

test('a reference or none', () => {
  assertPrints(URL_OR_NONE, [
    ['url(b.svg#a)', 'url("file:///d/e/b.svg#a")'],
    ['none', 'none'],
  ]);
});

test('only a bare fragment stays local', () => {
  assert.is(resolveReference('#a', 'file:///a.svg').url, '#a');
  assert.is(resolveReference('a.svg#a', 'file:///a.svg').url, 'file:///a.svg#a');
});

test('without a base, a relative reference stays as written', () => {
  assert.equal(resolveReference('b.svg#a', undefined), { href: 'b.svg#a', url: 'b.svg#a' });
});

test.run();
