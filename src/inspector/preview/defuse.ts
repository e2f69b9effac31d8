/**
 * A copy of a document that looks the same, runs nothing and asks for nothing. The frame's sandbox and
 * the page's policy forbid those too, but neither stops a hint such as `<link rel="preconnect">`.
 */

import { SVG_NAMESPACE, XHTML_NAMESPACE, XMLNS_NAMESPACE } from '../../core/namespaces.js';
import { acceptsLanguage } from '../../svg/conditions.js';
import { elementsOf, XmlDocument, XmlElement, XmlText } from '../../xml/tree.js';
import { writeXml } from '../../xml/writer.js';
import type { Links } from './links.js';
import { PreviewSheets, type PreviewStyling } from './sheets.js';

/** It holds an element's place in document order, by which a click finds it in the source. */
export const INDEX_ATTRIBUTE = 'data-saccade-index';

/** An element in this namespace means nothing, and still counts for `:nth-child()`. */
const INERT_NAMESPACE = 'urn:saccade:inert';

const ACTIVE_ELEMENT =
  /^(?:script|meta|link|base|i?frame|frameset|fencedframe|portal|object|embed|applet|source|track)$/i;
const ACTIVE_ATTRIBUTE =
  /^(?:on.*|base|srcset|srcdoc|poster|background|ping|(?:form)?action|auto(?:focus|play)|attributionsrc)$/i;
const ANIMATED_VALUE = /^(?:from|to|values)$/;
const TAKES_FILE = /^(?:image|feImage|font-face-uri|img)$/;

export function defuse(xml: XmlDocument, links: Links, styling: PreviewStyling = {}): string {
  const sheets = new PreviewSheets(xml, links, styling);
  const copies = new Map<XmlElement, XmlElement>();
  const elements = elementsOf(xml.root);
  for (const [index, element] of elements.entries()) {
    const copy = sheets.copyOf(element) ?? copyOf(element, links, xml.uri);
    copy.setAttribute(INDEX_ATTRIBUTE, String(index));
    copies.set(element, copy);
  }
  for (const [element, copy] of copies) {
    if (copy.namespaceURI === INERT_NAMESPACE || copy.localName === 'style') continue;
    for (const node of element.childNodes) {
      if (node.kind === 'element') copy.appendChild(copies.get(node) ?? inert(node));
      else if (node.kind === 'text' || node.kind === 'cdata') {
        copy.appendChild(new XmlText(node.data));
      }
    }
  }
  const root = copies.get(xml.root) ?? inert(xml.root);
  sheets.addTo(root);
  return writeXml(new XmlDocument([root]));
}

function inert({ localName }: XmlElement): XmlElement {
  return XmlElement.create(INERT_NAMESPACE, localName);
}

function copyOf(element: XmlElement, links: Links, base: string | undefined): XmlElement {
  const { localName, namespaceURI } = element;
  const isKnown = namespaceURI === SVG_NAMESPACE || namespaceURI === XHTML_NAMESPACE;
  if (ACTIVE_ELEMENT.test(localName) || (isKnown && localName === 'style')) return inert(element);
  const copy = XmlElement.create(namespaceURI, localName);
  element.forEachAttribute((name, value, namespace, qualifiedName) => {
    if (namespace === XMLNS_NAMESPACE || ACTIVE_ATTRIBUTE.test(name)) return;
    if (name === 'systemLanguage') {
      if (!acceptsLanguage(element, links.options.lang ?? 'en')) copy.setAttribute(name, '');
      return;
    }
    copy.setAttributeNS(namespace, qualifiedName, safeValue(element, name, value, links, base));
  });
  return copy;
}

function safeValue(
  element: XmlElement,
  name: string,
  value: string,
  links: Links,
  base: string | undefined,
): string {
  const { localName } = element;
  if (name === 'href' || name === 'src') {
    if (TAKES_FILE.test(localName)) return links.url(value, base, 'file');
    if (localName === 'use') return links.url(value, base, 'document').replace(/^data:.*/is, '#');
    // A link stays a link for `:any-link`, and leads nowhere.
    return value.trim().startsWith('#') ? value : '#';
  }
  if (ANIMATED_VALUE.test(name) && element.getAttribute('attributeName')?.endsWith('href')) {
    const hrefs = name === 'values' ? value.split(';') : [value];
    if (element.parentElement?.localName === 'a') return '#';
    return hrefs.map((href) => links.url(href, base, 'file')).join(';');
  }
  return name === 'style' || value.includes('(') ? links.css(value, base) : value;
}
