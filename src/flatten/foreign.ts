/** Elements whose attributes are not SVG's presentation attributes. */

import { presentationAttribute } from '../cascade/properties/attributes.js';
import { mayCountInAttribute } from '../cascade/tree/siblings.js';
import { MATHML_NAMESPACE, SVG_NAMESPACE, XHTML_NAMESPACE } from '../core/namespaces.js';
import { authoredDeclarations } from './authored.js';
import type { Draft } from './draft.js';
import type { Job, SvgNode } from './job.js';

/** These draw nothing, and some have attributes that only look like styles, as `font-family`. */
const UNSTYLED = new Set([
  'title',
  'desc',
  'metadata',
  'script',
  'view',
  'mpath',
  'discard',
  'font-face',
  'color-profile',
]);

export function isStyledSvg(node: SvgNode): boolean {
  return node.namespaceURI === SVG_NAMESPACE && !UNSTYLED.has(node.localName);
}

export function isHtml({ namespaceURI }: SvgNode): boolean {
  return namespaceURI === XHTML_NAMESPACE || namespaceURI === MATHML_NAMESPACE;
}

/** Whether the element holds or links a style sheet. */
export function isStyleSheet(node: SvgNode): boolean {
  const { localName, namespaceURI } = node;
  if (localName === 'style')
    return namespaceURI === SVG_NAMESPACE || namespaceURI === XHTML_NAMESPACE;
  if (localName !== 'link' || namespaceURI !== XHTML_NAMESPACE) return false;
  return /(?:^|\s)stylesheet(?:\s|$)/i.test(node.getAttribute('rel') ?? '');
}

export function copyAttributes(node: SvgNode, draft: Draft): void {
  node.attributeNames.forEach((name, index) => draft.add(name, node.attributeValues[index]));
}

/** Only a browser draws HTML, so its declarations are inlined as they were written. */
export function inlineStyles(node: SvgNode, draft: Draft, job: Job): void {
  if (node.namespaceURI === SVG_NAMESPACE) substituteVariables(node, draft);
  for (const { name, text } of authoredDeclarations(node, job, () => true))
    draft.declare(name, text);
}

function substituteVariables(node: SvgNode, draft: Draft): void {
  node.attributeNames.forEach(({ localName, namespaceURI }, index) => {
    const property = namespaceURI === null && presentationAttribute(localName, node.localName);
    if (property && mayCountInAttribute(node.attributeValues[index])) {
      draft.set(localName, node.style.getPropertyValue(property.name));
    }
  });
}
