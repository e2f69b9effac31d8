/** https://svgwg.org/svg2-draft/struct.html#ConditionalProcessing */

import type { StyleNode } from '../cascade/tree/style-node.js';
import { asciiLowerCase } from '../core/text.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../core/namespaces.js';

const EXTENSIONS = [XHTML_NAMESPACE, 'http://www.w3.org/1998/Math/MathML'];

// prettier-ignore
const GRAPHICS = new Set([
  'a', 'circle', 'ellipse', 'foreignObject', 'g', 'image', 'line', 'path', 'polygon', 'polyline',
  'rect', 'svg', 'switch', 'text', 'use',
]);

/** As in browsers, `requiredFeatures` has no effect. */
export function passesConditions(node: StyleNode, language: string): boolean {
  return acceptsExtensions(node) && acceptsLanguage(node, language);
}

export function acceptsExtensions(node: StyleNode): boolean {
  const extensions = node.getAttribute('requiredExtensions')?.trim().split(/\s+/);
  return extensions === undefined || extensions.every((name) => EXTENSIONS.includes(name));
}

/** Whether a container draws such an element in place. */
export function isGraphic({ localName, namespaceURI }: StyleNode): boolean {
  return namespaceURI === SVG_NAMESPACE && GRAPHICS.has(localName);
}

/** Whether `systemLanguage` is missing, or lists the language or a variety of it. */
export function acceptsLanguage(node: Pick<StyleNode, 'getAttribute'>, language: string): boolean {
  const tags = node.getAttribute('systemLanguage');
  if (tags === null) return true;
  const prefix = `${asciiLowerCase(language)}-`;
  return tags.split(',').some((tag) => `${asciiLowerCase(tag.trim())}-`.startsWith(prefix));
}

/** The children that a container draws in place. A `<switch>` takes the first that passes. */
export function renderedChildren<E>(node: StyleNode<E>, language: string): StyleNode<E>[] {
  const passing = node.children.filter(
    (child) => isGraphic(child) && passesConditions(child, language),
  );
  const chosen = node.localName === 'switch' ? passing.slice(0, 1) : passing;
  return chosen.filter((child) => child.style.get('display') !== 'none');
}
