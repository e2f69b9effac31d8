/** A file may bind any prefix to a namespace. Names here always have the standard's prefixes. */
import { obtain } from '../../core/maps.js';
import { XLINK_NAMESPACE, XML_NAMESPACE } from '../../core/namespaces.js';
import type { XmlElement } from '../../xml/tree.js';

const oasis = (name: string): string => `urn:oasis:names:tc:opendocument:xmlns:${name}:1.0`;

/** By prefix. */
export const NAMESPACES: ReadonlyMap<string, string> = new Map([
  ['office', oasis('office')],
  ['style', oasis('style')],
  ['text', oasis('text')],
  ['table', oasis('table')],
  ['draw', oasis('drawing')],
  ['chart', oasis('chart')],
  ['dr3d', oasis('dr3d')],
  ['presentation', oasis('presentation')],
  ['anim', oasis('animation')],
  ['number', oasis('datastyle')],
  ['script', oasis('script')],
  ['meta', oasis('meta')],
  ['manifest', oasis('manifest')],
  ['fo', oasis('xsl-fo-compatible')],
  ['svg', oasis('svg-compatible')],
  ['smil', oasis('smil-compatible')],
  ['xlink', XLINK_NAMESPACE],
  ['xml', XML_NAMESPACE],
  ['dc', 'http://purl.org/dc/elements/1.1/'],
  ['loext', 'urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0'],
  ['drawooo', 'http://openoffice.org/2010/draw'],
  ['chartooo', 'http://openoffice.org/2010/chart'],
  ['officeooo', 'http://openoffice.org/2009/office'],
]);

const PREFIXES = new Map<string | null, string>(
  [...NAMESPACES].map(([prefix, namespace]) => [namespace, prefix]),
);

/** The prefix of an unknown namespace is `?`. */
export function standardName(namespaceURI: string | null, localName: string): string {
  return `${PREFIXES.get(namespaceURI) ?? '?'}:${localName}`;
}

/** Such as `draw:frame`. */
export function nameOf({ namespaceURI, localName }: XmlElement): string {
  return standardName(namespaceURI, localName);
}

type ExpandedName = readonly [namespaceURI: string, localName: string];

const expandedNames = new Map<string, ExpandedName>();

function expand(name: string): ExpandedName {
  const [prefix, localName] = name.split(':');
  const namespace = NAMESPACES.get(prefix);
  if (namespace === undefined) throw new RangeError(`${name} has no known prefix`);
  return [namespace, localName];
}

export function attributeOf(element: XmlElement | undefined, name: string): string | undefined {
  const [namespace, localName] = obtain(expandedNames, name, expand);
  return element?.getAttributeNS(namespace, localName) ?? undefined;
}

export function isNamed(element: XmlElement, name: string): boolean {
  const [namespace, localName] = obtain(expandedNames, name, expand);
  return element.localName === localName && element.namespaceURI === namespace;
}

export function childNamed(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
    if (isNamed(child, name)) return child;
  }
  return undefined;
}

export function childrenNamed(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => isNamed(child, name)) ?? [];
}
