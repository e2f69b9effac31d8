/** `white-space` as `xml:space`, and `text-transform` as other characters. */

import { PROPERTIES } from '../../cascade/properties/table.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { XML_NAMESPACE } from '../../core/namespaces.js';
import { transformCase } from '../../svg/text-content.js';
import { createName } from '../../xml/names.js';
import { XmlText, type XmlCData } from '../../xml/tree.js';
import type { Draft } from '../draft.js';
import type { Job, SvgNode } from '../job.js';

const XML_SPACE = createName(XML_NAMESPACE, 'xml:space');

export function isTextContent(node: SvgNode): boolean {
  const { localName, parent } = node;
  if (localName === 'a')
    return parent !== null && parent.localName !== 'a' && isTextContent(parent);
  return localName === 'text' || localName === 'tspan' || localName === 'textPath';
}

/** The `<text>` that a node is or lies in. */
export function enclosingText<E>(node: StyleNode<E>): StyleNode<E> | undefined {
  let text: StyleNode<E> | null = node;
  while (text !== null && text.localName !== 'text') text = text.parent;
  return text ?? undefined;
}

function preservesSpace({ data }: SvgNode): boolean {
  const collapse = data.get(PROPERTIES['white-space-collapse']);
  return collapse === 'preserve' || collapse === 'break-spaces';
}

/** Browsers heed the attribute only on text, while other renderers inherit it from any element. */
export function lowerWhiteSpace(node: SvgNode, draft: Draft): void {
  const { parent } = node;
  const isPreserved = preservesSpace(node);
  const isInText = node.localName !== 'text' && parent !== null;
  const isNeeded = isInText
    ? isPreserved !== preservesSpace(parent)
    : isPreserved || inheritsPreserve(node);
  if (isNeeded || draft.get('space', XML_NAMESPACE) !== undefined) {
    draft.setNamespaced(XML_SPACE, isPreserved ? 'preserve' : 'default');
  }
}

function inheritsPreserve(node: SvgNode): boolean {
  for (let at = node.styleParent; at !== null; at = at.styleParent) {
    const space = at.getAttribute('space', XML_NAMESPACE);
    if (space !== null) return space === 'preserve';
  }
  return false;
}

/** The characters of a text node, given the element that holds it. */
export function lowerCharacters(
  text: XmlText | XmlCData,
  holder: SvgNode,
  job: Job,
): XmlText | XmlCData {
  // SVG 1.1 deletes a line break where browsers make it a space.
  const spaced = text.data.includes('\n')
    ? text.data.replace(/(?<![ \t\n])\n+(?![ \t\n])/g, (run) => ' '.repeat(run.length))
    : text.data;
  const data = transformCase(spaced, holder, job.precedingText);
  if (data !== '') job.precedingText = data.slice(-2);
  return data === text.data ? text : new XmlText(data);
}
