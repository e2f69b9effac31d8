import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseXml } from '../../src/xml/reader.js';
import { isElement, XmlCData, type XmlElement, XmlText } from '../../src/xml/tree.js';
import { writeXml } from '../../src/xml/writer.js';

const text = fc.string({
  unit: fc.constantFrom(...'<>&"\' \t\n\r]a;é😀\x85\u2028', ']]>', '&amp;', '\r\n', '<!--'),
});
const content = fc.array(
  fc.oneof(
    text.map((data) => new XmlText(data)),
    text.map((data) => new XmlCData(data)),
  ),
  { maxLength: 3 },
);
const attribute = fc.tuple(
  fc.constantFrom<[string | null, string]>(
    [null, 'k'],
    ['urn:a', 'a:k'],
    ['urn:b', 'a:m'],
    ['urn:c', 'c:k'],
  ),
  text,
);
const edit = fc.record({ content, attributes: fc.array(attribute, { maxLength: 3 }) });

const SKELETON = '<r xmlns="urn:r" xmlns:a="urn:a"><a:e/><e xmlns=""/><e xmlns:a="urn:b"/></r>';

/** What an element means, whatever prefixes and sections it is written with. */
function meaningOf(element: XmlElement): unknown {
  const { names, values } = element.attributeList;
  const attributes = names
    .map(({ namespaceURI, localName }, index) => `${namespaceURI} ${localName}=${values[index]}`)
    .filter((entry) => !entry.startsWith('http://www.w3.org/2000/xmlns/'));
  const { namespaceURI, localName, textContent, childNodes } = element;
  const children = childNodes.filter(isElement).map(meaningOf);
  return { namespaceURI, localName, attributes, textContent, children };
}

test('a tree reads back as it was written', () => {
  fc.assert(
    fc.property(fc.array(edit, { minLength: 3, maxLength: 3 }), (edits) => {
      const document = parseXml(SKELETON);
      for (const [index, element] of document.root.children.entries()) {
        element.replaceChildren(edits[index].content);
        for (const [[namespace, name], value] of edits[index].attributes) {
          element.setAttributeNS(namespace, name, value);
        }
      }
      assert.equal(meaningOf(parseXml(writeXml(document)).root), meaningOf(document.root));
    }),
    { numRuns: 100, seed: 1 },
  );
});

test.run();
