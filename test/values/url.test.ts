import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { isLocalReference, resolveReference, URL_OR_NONE } from '../../src/values/url.js';
import { assertPrints } from './color/evaluate.js';

test('a reference or none', () => {
  assertPrints(URL_OR_NONE, [
    ['url(b.svg#a)', 'url("file:///d/e/b.svg#a")'],
    ['none', 'none'],
  ]);
});

test('only a bare fragment is local', () => {
  assert.is(isLocalReference(resolveReference('#a', 'file:///a.svg')), true);
  assert.is(isLocalReference(resolveReference('a.svg#a', 'file:///a.svg')), false);
});

test('without a base, a relative reference stays as written', () => {
  assert.equal(resolveReference('b.svg#a', undefined), { href: 'b.svg#a', url: 'b.svg#a' });
});

test.run();
