import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { relocate } from '../../src/flatten/urls.js';

test('a reference from another Windows drive stays absolute', () => {
  const home = 'file:///C:/art/logo.svg';
  assert.is(relocate('a.png', 'file:///D:/themes/dark.css', home), 'file:///D:/themes/a.png');
  assert.is(relocate('a.png', 'file:///C:/themes/dark.css', home), '../themes/a.png');
});

test.run();
