import { test } from 'uvu';
import * as assert from 'uvu/assert';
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

test.run();
