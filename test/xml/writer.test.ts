import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseXml } from '../../src/xml/reader.js';
import {
  XmlCData,
  XmlComment,
  XmlDocument,
  XmlElement,
  XmlProcessingInstruction,
  XmlText,
} from '../../src/xml/tree.js';
import { writeXml } from '../../src/xml/writer.js';

const UNCHANGED = [
  '<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE a [<!ENTITY b "c">]>\n<?p q?><?r?>\n<a/>\n<!-- d -->\n',
  '<p:a z="1" p:y="2" xmlns:p="u" xml:space="preserve">\n\t<![CDATA[<&>]]> é😀\n</p:a>',
  '<p xmlns="http://www.w3.org/1999/xhtml"><span></span><br/></p>',
];

for (const text of UNCHANGED) {
  test(`keeps ${text}`, () => assert.is(writeXml(parseXml(text)), text));
}

test('declares UTF-8 whatever the document was in', () => {
  const document = parseXml('<?xml version="1.0" encoding="latin1"?><a/>');
  assert.is(writeXml(document), '<?xml version="1.0" encoding="UTF-8"?><a/>');
});

test('any text stays text, in every kind of node', () => {
  const awkward = '"\'<a>&amp;]]>-->?>\t\r\n\0\uD800\uFFFF😀-';
  const root = XmlElement.create(null, 'a');
  root.setAttribute('b', awkward);
  root.replaceChildren([
    new XmlText(awkward),
    new XmlCData(awkward),
    new XmlComment(awkward),
    new XmlProcessingInstruction('p', awkward),
  ]);
  const read = parseXml(writeXml(new XmlDocument([root]))).root;
  const expected = awkward.replace('\0\uD800\uFFFF', '\uFFFD'.repeat(3));
  assert.is(read.getAttribute('b'), expected);
  assert.is(read.textContent, expected + expected);
});

test('an element that is moved keeps its namespaces', () => {
  const document = parseXml('<a xmlns="1"><b xmlns="2" xmlns:p="3"><c p:d=""/></b></a>');
  const root = document.root.cloneShallow();
  root.appendChild(document.root.children[0].children[0]);
  const text = writeXml(document.withChildren([root]));
  assert.is(text, '<a xmlns="1"><c p:d="" xmlns="2" xmlns:p="3"/></a>');
});

test.run();
