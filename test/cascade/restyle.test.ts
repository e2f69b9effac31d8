import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkEdits } from '../../conformance/generated/edits.js';
import { BLUE, byId, idsOf, RED, styled, valueOf } from './support.js';

const TREE = '<g id="a"><rect id="b"/><circle id="c" r="1"/></g><g id="d"><rect id="e"/></g>';

const EDITS = [
  ['.on { opacity: 0 }', 'a', 'class', 'on', 'a'],
  ['.on { fill: red }', 'a', 'class', 'on', 'a b c'],
  ['.on { fill: black }', 'a', 'class', 'on', ''],
  ['.on + g rect { opacity: 0 }', 'a', 'class', 'on', 'e'],
  ['g:has([k]) ~ g { opacity: 0 }', 'b', 'k', '', 'd'],
  [':nth-child(1 of :not(.on)) { opacity: 0 }', 'b', 'class', 'on', 'b c'],
  ['rect:lang(fr) { opacity: 0 }', 'd', 'lang', 'fr', 'e'],
  ['rect { opacity: attr(k number) }', 'b', 'k', '0', 'b'],
  ['rect { x: inherit }', 'a', 'opacity', '0', 'a'],
  ['rect { transform: inherit }', 'a', 'transform', 'scale(2)', 'a b'],
  ['', 'c', 'r', '2', 'c'],
  ['circle { r: 5px }', 'c', 'r', '2', ''],
];

for (const [css, id, name, value, expected] of EDITS) {
  test(`${name}="${value}" on #${id} changes "${expected}" under ${css}`, () => {
    const doc = styled(css, TREE);
    assert.is(idsOf(doc.setAttribute(byId(doc, id), name, value)), expected);
  });
}

test('a state and an option restyle what they affect', () => {
  const css = ':hover > rect { fill: red } @media print { circle { fill: blue } }';
  const doc = styled(css, TREE);
  assert.is(idsOf(doc.setState(byId(doc, 'a'), 'hover')), 'b');
  assert.is(idsOf(doc.setOptions({ media: 'print' })), 'c');
  assert.equal([valueOf(doc, 'fill', 'b'), valueOf(doc, 'fill', 'c')], [RED, BLUE]);
});

test('a use is reported when the instance that it has handed out changes', () => {
  const doc = styled('', '<rect id="t"/><use id="u" href="#t"/><use href="#t"/>');
  const instance = doc.instanceOf(byId(doc, 'u'));
  assert.is(idsOf(doc.setAttribute(byId(doc), 'fill', 'red')), 't u');
  assert.is(instance?.style.getPropertyValue('fill'), RED);
});

test('random edits give what a fresh parse gives', () => {
  for (let seed = 0; seed < 10; seed++) assert.is(checkEdits(seed), undefined);
});

test.run();
