import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseXml } from '../../src/xml/reader.js';
import { XmlElement, XmlProcessingInstruction, XmlText } from '../../src/xml/tree.js';
import { writeXml } from '../../src/xml/writer.js';

function linkedNames(parent: XmlElement): string {
  let forwards = '';
  let backwards = '';
  for (let at = parent.firstElementChild; at; at = at.nextElementSibling) forwards += at.tagName;
  for (let at = parent.lastElementChild; at; at = at.previousElementSibling) {
    assert.is(at.parentElement, parent);
    backwards = at.tagName + backwards;
  }
  assert.is(backwards, forwards);
  return forwards;
}

test('sibling links follow every change', () => {
  const { root } = parseXml('<r><a/>1<b/>2<c/></r>');
  const [a, b, c] = root.children;
  root.insertBefore(c, a);
  assert.is(linkedNames(root), 'cab');
  root.insertBefore(XmlElement.create(null, 'd'), b);
  assert.is(linkedNames(root), 'cadb');
  b.appendChild(a);
  assert.equal([linkedNames(root), linkedNames(b), linkedNames(c)], ['cdb', 'a', '']);
  root.replaceChildren([b, new XmlText('3'), a]);
  assert.equal([linkedNames(root), root.textContent, c.parentElement], ['ba', '3', null]);
  assert.throws(() => root.removeChild(c), /not a child/);
});

test('changing attributes leaves alone the elements that share their names', () => {
  const document = parseXml('<r><a x="1" y="2"/><a x="3" y="4"/></r>');
  const [first, second] = document.root.children;
  document.root.appendChild(first.cloneShallow());
  first.removeAttribute('x');
  first.setAttribute('y', '5');
  first.setAttribute('z', '6');
  assert.is(writeXml(document), '<r><a y="5" z="6"/><a x="3" y="4"/><a x="1" y="2"/></r>');
  assert.equal(second.getAttributeNames(), ['x', 'y']);
  assert.equal([second.getAttribute('z'), second.getAttributeNS('', 'x')], [null, '3']);
  assert.equal([first.hasAttribute('x'), second.hasAttribute('x')], [false, true]);
});

const PSEUDO_ATTRIBUTES: [string, Record<string, string>][] = [
  [`href="a?b&amp;c&#x20;" type = 'text/css' `, { href: 'a?b&c ', type: 'text/css' }],
  ['href="a" href="b"', {}],
  ['href="a" type=b', {}],
];

for (const [data, expected] of PSEUDO_ATTRIBUTES) {
  test(`the pseudo-attributes of ${data}`, () => {
    const instruction = new XmlProcessingInstruction('xml-stylesheet', data);
    assert.equal(Object.fromEntries(instruction.getPseudoAttributes()), expected);
  });
}

test.run();
