/** The trees of real parsers, each with the adapter that docs/own-tree.md shows for it. */
import { DOMParser as XmlDomParser } from '@xmldom/xmldom';
import { DomUtils, parseDocument } from 'htmlparser2';
import { DOMParser as LinkeDomParser } from 'linkedom';
import { parseFragment } from 'parse5';
import { optimize } from 'svgo';
import { domAdapter, StyleEngine } from '../../src/cascade.js';
import { flatten, parseSvg } from '../../src/index.js';
import { elementsOf } from '../../src/xml/tree.js';

const fromMap = (map) => Object.entries(map).map(([localName, value]) => ({ localName, value }));

function adapterOf(nameOf, attributesOf, getContent, getNamespaceURI = () => null) {
  return {
    getLocalName: nameOf,
    getNamespaceURI,
    getAttributes: attributesOf,
    getContent,
    getChildren: (element) => getContent(element).filter((item) => typeof item !== 'string'),
    getText: (element) =>
      getContent(element)
        .filter((item) => typeof item === 'string')
        .join(''),
  };
}

const XAST = adapterOf(
  ({ name }) => name,
  ({ attributes }) => fromMap(attributes),
  ({ children }) =>
    children.flatMap((node) =>
      node.type === 'element' ? node : /text|cdata/.test(node.type) ? node.value : [],
    ),
);

const HTMLPARSER2 = adapterOf(
  ({ name }) => name,
  ({ attribs }) => fromMap(attribs),
  ({ children }) => children.map((node) => (node.attribs ? node : DomUtils.textContent(node))),
);

const PARSE5 = adapterOf(
  ({ tagName }) => tagName,
  ({ attrs }) =>
    attrs.map(({ name, namespace, value }) => ({
      localName: name,
      namespaceURI: namespace,
      value,
    })),
  ({ childNodes }) => childNodes.map((node) => (node.tagName ? node : (node.value ?? ''))),
  ({ namespaceURI }) => namespaceURI,
);

function svgoTree(text) {
  let tree;
  optimize(text, { plugins: [{ name: 'take', fn: (root) => void (tree = root) }] });
  return tree.children.find(({ type }) => type === 'element');
}

const htmlparser2 = (options) => (text) => [
  parseDocument(text, options).children.find(({ attribs }) => attribs),
  HTMLPARSER2,
];

export const PARSERS = {
  svgo: (text) => [svgoTree(text), XAST],
  htmlparser2: htmlparser2({ xmlMode: true }),
  'htmlparser2 for HTML': htmlparser2({ recognizeCDATA: true }),
  parse5: (text) => [parseFragment(text).childNodes.find(({ tagName }) => tagName), PARSE5],
  linkedom: (text) => [
    new LinkeDomParser().parseFromString(text, 'image/svg+xml').documentElement,
    domAdapter(),
  ],
  'linkedom for HTML': (text) => [
    new LinkeDomParser().parseFromString(text, 'text/html').querySelector('svg'),
    domAdapter(),
  ],
  xmldom: (text) => [
    new XmlDomParser().parseFromString(text, 'image/svg+xml').documentElement,
    domAdapter(),
  ],
};

export const engineOf = (parser, text, options = {}) =>
  new StyleEngine(...PARSERS[parser](text), options);

/** The flattened tree, without what parsers differ in: comments, white space and declarations. */
export function outlineOf(styled) {
  const describe = (element) => {
    const attributes = [];
    element.forEachAttribute((name, value, uri, written) => {
      if (!/^xmlns|^data-twin-of/.test(written)) attributes.push(`${uri} ${name}=${value.trim()}`);
    });
    const text = element.childNodes.filter(({ kind }) => kind === 'text' || kind === 'cdata');
    const parts = [element.namespaceURI, element.localName, ...attributes.sort()];
    return `${parts.join(' ')} ${text.map(({ data }) => data).join('')}`
      .replace(/\s+/g, ' ')
      .trim();
  };
  const given = new Set(styled.elements.map((each) => styled.nodeOf(each).id));
  const elements = elementsOf(parseSvg(flatten(styled)).root);
  // A new id ends in a hash of some markup, white space included.
  const made = elements.map((each) => each.getAttribute('id')).filter((id) => id && !given.has(id));
  const rename = (line) => made.reduce((text, id, at) => text.replaceAll(id, `made${at}`), line);
  return elements.map(describe).map(rename);
}
