import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, parseSvg } from '../../src/index.js';
import { errorOf, svg, valueOf } from './support.js';

const XLINK = 'http://www.w3.org/1999/xlink';

const load = () =>
  parseSvg(svg('<style>.on rect { fill: red }</style><g><rect id="r"/></g><use/>'));

test("an element's own edits restyle", () => {
  const doc = load();
  const [g, rect] = doc.querySelectorAll('g, rect');
  g.setAttribute('class', 'on');
  assert.is(valueOf(doc, 'rect', 'fill'), 'rgb(255, 0, 0)');
  g.removeAttribute('class');
  assert.is(valueOf(doc, 'rect', 'fill'), 'rgb(0, 0, 0)');
  rect.setAttribute('width', 5);
  rect.setAttributeNS(null, 'height', '6');
  assert.is(doc.styleOf(rect).get('height'), 6);
  assert.match(flatten(doc), 'width="5" height="6"');
});

test('a link is followed however it is set', () => {
  for (const edit of [
    (use) => use.setAttribute('xlink:href', '#r'),
    (use) => use.setAttributeNS(XLINK, 'l:href', '#r'),
    (use) => use.setAttributeNS(XLINK, 'href', '#r'),
  ]) {
    const doc = load();
    const use = doc.querySelector('use');
    assert.is(doc.instanceOf(use), null);
    edit(use);
    assert.is(doc.instanceOf(use).element.localName, 'rect');
    assert.is(parseSvg(doc.toString()).querySelector('use').getAttributeNS(XLINK, 'href'), '#r');
  }
});

test('an element refuses the names that its document does', async () => {
  const { root } = load();
  assert.is((await errorOf(() => root.setAttribute('a b', ''))).code, 'invalid-argument');
  assert.is((await errorOf(() => root.setAttributeNS('urn:a', 'a', ''))).code, 'invalid-argument');
});

test('an element that has left its document can still be edited', () => {
  const doc = load();
  const [g, rect] = doc.querySelectorAll('g, rect');
  doc.setTextContent(g, '');
  rect.setAttribute('x', '1');
  assert.is(rect.getAttribute('x'), '1');
});

test.run();
