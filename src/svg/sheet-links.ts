import type { SheetLink } from '../cascade/sheets/sheet-set.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { SourcePosition } from '../core/errors.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../core/namespaces.js';
import { asciiLowerCase } from '../core/text.js';
import type { XmlDocument } from '../xml/tree.js';

type ReadAttribute = (name: string) => string | null;

export function isStyleElement({ localName, namespaceURI }: StyleNode): boolean {
  return (
    localName === 'style' && (namespaceURI === SVG_NAMESPACE || namespaceURI === XHTML_NAMESPACE)
  );
}

export function isLinkElement({ localName, namespaceURI }: StyleNode): boolean {
  return localName === 'link' && namespaceURI === XHTML_NAMESPACE;
}

export function isCssType(type: string | null): boolean {
  return !type || asciiLowerCase(type) === 'text/css';
}

/** https://html.spec.whatwg.org/#link-type-stylesheet */
export function linkOfElement(
  node: StyleNode,
  encoding: string | undefined,
): SheetLink | undefined {
  const relations = asciiLowerCase(node.getAttribute('rel') ?? '').split(/\s+/);
  if (!relations.includes('stylesheet') || node.getAttribute('disabled') !== null) return undefined;
  const place = { position: node.tree.locate(node), baseUrl: node.tree.uri, encoding };
  const link = linkTo((name) => node.getAttribute(name), place, relations.includes('alternate'));
  return link && { ...link, owner: node };
}

/** https://www.w3.org/TR/xml-stylesheet/ */
export function linksOfInstructions(xml: XmlDocument): SheetLink[] {
  return xml.children.flatMap((node) => {
    if (node.kind !== 'processing-instruction' || node.target !== 'xml-stylesheet') return [];
    const attributes = node.getPseudoAttributes();
    const place = { position: xml.locate(node), baseUrl: xml.uri, encoding: xml.encoding };
    const isAlternate = attributes.get('alternate') === 'yes';
    return linkTo((name) => attributes.get(name) ?? null, place, isAlternate) ?? [];
  });
}

function linkTo(
  read: ReadAttribute,
  place: { position: SourcePosition; baseUrl: string | undefined; encoding: string | undefined },
  isAlternate: boolean,
): SheetLink | undefined {
  const href = read('href')?.trim();
  const type = read('type')?.split(';', 1)[0].trim() ?? null;
  if (!href || href.startsWith('#') || !isCssType(type)) return undefined;
  const content = { ...place, href, encoding: read('charset') ?? place.encoding };
  return { content, media: read('media'), title: read('title'), isAlternate, owner: null };
}
