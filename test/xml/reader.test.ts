import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SaccadeError } from '../../src/core/errors.js';
import { LimitError, resolveLimits, type Limits } from '../../src/core/limits.js';
import { parseXml } from '../../src/xml/reader.js';
import { elementsOf, SVG_NAMESPACE, XHTML_NAMESPACE, XLINK_NAMESPACE } from '../../src/xml/tree.js';
import { writeXml } from '../../src/xml/writer.js';

function failureOf(text: string, limits?: Partial<Limits>): SaccadeError {
  try {
    parseXml(text, { limits: resolveLimits(limits) });
  } catch (error) {
    if (error instanceof SaccadeError) return error;
    throw error;
  }
  throw new Error('expected a failure');
}

function withSubset(subset: string, root: string): string {
  return `<!DOCTYPE a [${subset}]>${root}`;
}

const SVG = `<svg xmlns="${SVG_NAMESPACE}"`;
const READINGS: [input: string, root: string, ...warnings: string[]][] = [
  ['\uFEFF<a b="1\t\r\n2&#10;">\r\n&#x1F600;</a>', '<a b="1  2&#10;">\n😀</a>'],
  ['<a __proto__="1" constructor="2"/>', '<a __proto__="1" constructor="2"/>'],
  [withSubset('<!ENTITY n "u:n">', '<a xmlns="&n;"/>'), '<a xmlns="u:n"/>'],
  [
    withSubset(`<!ENTITY x "&y;\n&lt;"><!ENTITY y '">'><!ENTITY y "2">`, '<a b="&x;">&x;</a>'),
    '<a b="&quot;&gt; &lt;">"&gt;\n&lt;</a>',
  ],
  [
    withSubset(
      `<!ENTITY x "<p:b c='&z;'/>"><!ENTITY y "(&x;)"><!ENTITY z "&#38;#60;">`,
      '<a xmlns:p="u">1&y;2&x;</a>',
    ),
    '<a xmlns:p="u">1(<p:b c="&lt;"/>)2<p:b c="&lt;"/></a>',
  ],
  [
    withSubset(
      '<!-- <!ENTITY x "1"> --><?p ?><!ELEMENT a (b|(c,d))*><!ENTITY x "2">',
      '<a>&x;</a>',
    ),
    '<a>2</a>',
  ],
  [
    withSubset(
      '<!ATTLIST a xmlns CDATA #FIXED "u" b (x | y) "x" c NMTOKENS #IMPLIED d CDATA "&amp;" d CDATA "2" e NOTATION (n) #IMPLIED>',
      '<a b="y" c=" 1  2 "/>',
    ),
    '<a b="y" c=" 1  2 " xmlns="u" d="&amp;"/>',
  ],
  [withSubset('<!ENTITY x SYSTEM "x.txt">', '<a>&x;</a>'), '<a/>', 'external-entity'],
  [withSubset(`<!ENTITY % p "<!ENTITY x 'y'>">%p;%unread;`, '<a>&x;</a>'), '<a>y</a>'],
  ['<!DOCTYPE a PUBLIC "p" "a.dtd"><a/>', '<a/>'],
  ['\n\n<?xml version="1.0"?><a/>', '<a/>', 'misplaced-xml-declaration'],
  ['<a b="&nbsp;">&nbsp;</a>', '<a b="\xa0">\xa0</a>', 'html-entity'],
  [
    '<svg><g><use xlink:href="#a"/></g><use xlink:href="#b"/></svg>',
    `${SVG} xmlns:xlink="${XLINK_NAMESPACE}"><g><use xlink:href="#a"/></g><use xlink:href="#b"/></svg>`,
    'missing-namespace',
    'missing-namespace',
  ],
  [
    '<svg><foreignObject><p><svg/></p></foreignObject></svg>',
    `${SVG}><foreignObject><p xmlns="${XHTML_NAMESPACE}">${SVG}/></p></foreignObject></svg>`,
    'missing-namespace',
  ],
];

for (const [input, root, ...warnings] of READINGS) {
  test(`reads ${input}`, () => {
    const codes: string[] = [];
    const document = parseXml(input, { report: ({ code }) => codes.push(code) });
    assert.ok(writeXml(document).endsWith(root), writeXml(document));
    assert.equal(codes, warnings);
  });
}

test('a prefix means what its nearest declaration says', () => {
  const text =
    '<a xmlns="1" xmlns:p="2"><p:b p:c=""/><a xmlns="" xmlns:p="3"><p:b p:c=""/></a><a/></a>';
  const elements = elementsOf(parseXml(text).root);
  assert.equal(
    elements.map((element) => element.namespaceURI),
    ['1', '2', null, '3', '1'],
  );
  assert.equal(
    [elements[3].getAttributeNS('2', 'c'), elements[3].getAttributeNS('3', 'c')],
    [null, ''],
  );
});

const MALFORMED = [
  ['', '1:1 the document has no root element'],
  ['Not found', '1:1 expected XML markup, but found the text "Not found"'],
  ['<a>\n<b>\n</a>', '3:1 "</a>" does not close <b> of line 2'],
  ['<a/></a>', '1:5 "</a>" closes nothing'],
  ['<a>\n<b>text', '2:7 the text ends before <b> of line 2 is closed'],
  ['<a/><b/>', '1:7 a second root element follows the first'],
  ['<a>R & D</a>', '1:6 "&" must start a reference'],
  ['<a b="?c&d=1">\n<e f="g;"/></a>', '1:9 "&" must start a reference'],
  ['<a>&1;</a>', '1:4 "&" must start a reference'],
  ['<a>1 < 2</a>', '1:7 "<" must start a tag'],
  ['<a b="<"/>', '1:7 "<" in an attribute value'],
  ['<a b=c/>', '1:6 an attribute value needs quotes'],
  ['<a b="" b=""/>', '1:14 the attribute "b" is given twice'],
  ['<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>', '1:1 the attribute "q:b" is given twice'],
  ['<a>\x01</a>', '1:4 the character U+0001 is not allowed in XML'],
  ['<a$/>', '1:3 "$" is not allowed in the tag name'],
  ['<a><!-- & -- --></a>', '1:14 "--" is not allowed inside a comment'],
  ['<a>&constructor;</a>', '1:4 the entity "&constructor;" is not defined'],
  ['<a>\n <p:b/></a>', '2:2 the prefix "p" has no xmlns:p'],
  ['<a:b:c/>', '1:1 "a:b:c" is not a valid name'],
  ['<a xmlns:p=""/>', '1:1 xmlns:p may not be ""'],
  [withSubset('<!ENTITY x "&x;">', '\n<a>&x;</a>'), '2:4 &x; refers to itself'],
  [withSubset('<!ENTITY x "<b>">', '\n<a>&x;</a>'), '2:4 the text ends before <b>'],
  [withSubset('<!ENTITY x "</a>">', '\n<a>&x;</a>'), '2:4 "</a>"'],
  [withSubset('<!ENTITY x "<b/>">', '\n<a b="&x;"/>'), '2:7 &x; holds "<"'],
  [withSubset('<!ENTITY x y>', '<a/>'), '1:1 an entity in the DOCTYPE needs'],
  [withSubset('<!ENTITY % p "&#37;p;">%p;', '<a/>'), '1:1 entities are nested more than'],
  [withSubset('nonsense', '<a/>'), '1:1 the DOCTYPE cannot be read from "nonsense]" on'],
];

for (const [input, expected] of MALFORMED) {
  test(`refuses ${JSON.stringify(input)}`, () => {
    const { code, line, column, message } = failureOf(input);
    assert.is(code, 'malformed-xml');
    assert.is(`${line}:${column} ${message}`.slice(0, expected.length), expected);
  });
}

function chain(length: number, copies: number, first: string): string {
  const entities = Array.from(
    { length },
    (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(copies)}">`,
  );
  return withSubset(`<!ENTITY e0 "${first}">${entities.join('')}`, `<a>&e${length};</a>`);
}

test('limits hold', () => {
  const limitOf = (text: string, limits?: Partial<Limits>) =>
    (failureOf(text, limits) as LimitError).limit;
  assert.is(limitOf('<a>'.repeat(1025)), 'elementDepth');
  assert.is(limitOf('<a><b/><b/></a>', { elements: 2 }), 'elements');
  for (const first of ['ha', '', '<b/>']) assert.is(limitOf(chain(9, 10, first)), 'entityText');
  const defaults = withSubset('<!ATTLIST b c CDATA "12345">', '<a><b/><b/></a>');
  assert.is(limitOf(defaults, { entityText: 10 }), 'entityText');
  assert.match(failureOf(chain(5000, 1, 'a')).message, 'nested more than');
});

test('depth needs no stack', () => {
  const text = `${'<a>'.repeat(20_000)}b${'</a>'.repeat(20_000)}`;
  const document = parseXml(text, { limits: resolveLimits({ elementDepth: Infinity }) });
  assert.is(elementsOf(document.root).length, 20_000);
  assert.is(document.root.textContent, 'b');
  assert.is(writeXml(document), text);
});

test('locates nodes and attribute values', () => {
  const text = `\n<?xml version="1.0"?>\r\n<a b=' c="1"' c = "2"><!--c-->t\r<![CDATA[d]]><?p?><e/>u</a>`;
  const document = parseXml(text, { uri: 'app:/a' });
  const { root } = document;
  const places = [root, ...root.childNodes].map((node) => document.locate(node));
  assert.equal(
    places.map(({ line, column }) => `${line}:${column}`),
    ['3:1', '3:23', '3:31', '4:10', '4:14', '4:19', '4:23'],
  );
  assert.equal(document.locateAttribute(root, 'c'), { uri: 'app:/a', line: 3, column: 20 });
  assert.equal(document.locateAttribute(root, 'absent'), document.locate(root));
});

test.run();
