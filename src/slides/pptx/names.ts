/** A file may bind any prefix to a namespace. Names here always have PowerPoint's prefixes. */
import type { XmlElement } from '../../xml/tree.js';

const TRANSITIONAL = 'http://schemas.openxmlformats.org';
const STRICT = 'http://purl.oclc.org/ooxml';
const MICROSOFT = 'http://schemas.microsoft.com/office';

const inBothForms = (family: string, name: string): string[] => [
  `${TRANSITIONAL}/${family}/2006/${name}`,
  `${STRICT}/${family}/${name}`,
];

/** By prefix. The second is that of Strict Open XML. */
export const PPTX_NAMESPACES: Readonly<Record<string, readonly string[]>> = {
  p: inBothForms('presentationml', 'main'),
  a: inBothForms('drawingml', 'main'),
  c: inBothForms('drawingml', 'chart'),
  dgm: inBothForms('drawingml', 'diagram'),
  r: inBothForms('officeDocument', 'relationships'),
  mc: [`${TRANSITIONAL}/markup-compatibility/2006`],
  dc: ['http://purl.org/dc/elements/1.1/'],
  dsp: [`${MICROSOFT}/drawing/2008/diagram`],
  asvg: [`${MICROSOFT}/drawing/2016/SVG/main`],
  ahyp: [`${MICROSOFT}/drawing/2018/hyperlinkcolor`],
  p14: [`${MICROSOFT}/powerpoint/2010/main`],
};

const PREFIXES = new Map<string | null, string>(
  Object.entries(PPTX_NAMESPACES).flatMap(([prefix, namespaces]) =>
    namespaces.map((namespace) => [namespace, prefix] as const),
  ),
);

/**
 * Such as `a:off`. The prefix of an unknown namespace is `?`. The shapes that SmartArt stores have the
 * schema of a slide's under another namespace, so they get the prefix `p` too.
 */
export function tagOf({ namespaceURI, localName }: XmlElement): string {
  const prefix = PREFIXES.get(namespaceURI) ?? '?';
  return `${prefix === 'dsp' ? 'p' : prefix}:${localName}`;
}

/** Of alternatives, this takes the one for programs that know no extension: ECMA-376 part 3. */
export function contentOf(parent: XmlElement | undefined): XmlElement[] {
  return (parent?.children ?? []).flatMap((child) => {
    if (child.localName !== 'AlternateContent') return child;
    return contentOf(child.children.find((each) => tagOf(each) === 'mc:Fallback'));
  });
}

export function findAll(parent: XmlElement | undefined, tag: string): XmlElement[] {
  return contentOf(parent).filter((child) => tagOf(child) === tag);
}

/** Goes down by the first child with each tag: `find(shape, 'p:spPr', 'a:xfrm')`. */
export function find(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((at, tag) => contentOf(at).find((child) => tagOf(child) === tag), parent);
}

/** The first child that is one of a choice, such as that of the kinds of fill. */
export function findAny(
  parent: XmlElement | undefined,
  tags: readonly string[],
): XmlElement | undefined {
  return contentOf(parent).find((child) => tags.includes(tagOf(child)));
}

/** The value of an attribute such as `r:embed`, by its local name. */
export function relationshipIdOf(element: XmlElement | undefined, name = 'id'): string | undefined {
  const [transitional, strict] = PPTX_NAMESPACES.r;
  return (
    element?.getAttributeNS(transitional, name) ??
    element?.getAttributeNS(strict, name) ??
    undefined
  );
}
