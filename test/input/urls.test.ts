import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { displayUrl, toAbsoluteUrl } from '../../src/input/file-url.js';
import { translateToExternal, translateToInternal } from '../../src/input/translate-url.js';

const PAIRS = [
  ['file:///caf%C3%A9/a%20b%2F%25#%C3%A9', 'file:///caf%E9/a%20b%2F%25#%C3%A9', 'latin1'],
  ['file://host/%E6%97%A5', 'file://host/%93%FA', 'shift_jis'],
  ['file:///%C3%A9', 'file:///%C3%A9', 'utf-8'],
  ['https://example.test/%C3%A9', 'https://example.test/%C3%A9', 'latin1'],
  ['caf%C3%A9', 'caf%C3%A9', 'latin1'],
  ['', '', 'latin1'],
];

for (const [internal, external, encoding] of PAIRS) {
  test(`"${internal}" is "${external}" in ${encoding}`, () => {
    assert.is(translateToExternal(internal, encoding), external);
    assert.is(translateToInternal(external, encoding), internal);
  });
}

test('what cannot be translated gives the empty string', () => {
  assert.is(translateToExternal('file:///%E6%97%A5', 'latin1'), '');
  assert.is(translateToExternal('file:///%E9', 'latin1'), '');
  assert.is(translateToInternal('file:///%E9', 'utf-8'), '');
  assert.is(translateToInternal('file:///%93', 'shift_jis'), '');
  assert.is(translateToInternal('file:///a', 'klingon'), '');
  assert.is(translateToInternal('file:///%zz'), '');
});

test('a message shows a file as its path, and little of a data: URL', () => {
  assert.is(displayUrl(toAbsoluteUrl('a b/#é%.css')), join('a b', '#é%.css'));
  assert.is(displayUrl(toAbsoluteUrl('../a.css')), join(process.cwd(), '../a.css'));
  assert.is(displayUrl('file:///a%2Fb'), 'file:///a%2Fb');
  assert.is(displayUrl('https://example.test/a%20b'), 'https://example.test/a%20b');
  assert.is(displayUrl(`data:,${'a'.repeat(100)}`).length, 41);
});

test.run();
