/** What `getComputedStyle` knows of an SVG element because it is laid out. */

import type { StyleNode } from '../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { passesConditions } from './conditions.js';
import { placedBox } from './shapes.js';

// prettier-ignore
const LAYS_OUT_CHILDREN = [
  'svg', 'g', 'a', 'switch', 'defs', 'symbol', 'clipPath', 'mask', 'marker', 'pattern',
];

/** The size of a rectangle, an image or a `foreignObject`, unless a picture decides it. */
export function usedSizeOf(node: StyleNode, side: 'width' | 'height'): number | undefined {
  const { localName, style } = node;
  const isSized =
    localName === 'image'
      ? typeof style.get(side) === 'number'
      : localName === 'rect' || localName === 'foreignObject';
  return isSized && isLaidOut(node) ? Math.max(0, placedBox(style)[side]) : undefined;
}

function isLaidOut(start: StyleNode): boolean {
  for (let node: StyleNode | null = start; node !== null; node = node.parent) {
    const { localName, namespaceURI, style } = node;
    if (namespaceURI !== SVG_NAMESPACE || !passesConditions(node, node.tree.language)) return false;
    if (node !== start && !LAYS_OUT_CHILDREN.includes(localName)) return false;
    // Chromium lays out what is in a hidden group, since it may be referred to.
    if (style.get('display') === 'none' && localName !== 'g') return false;
  }
  return true;
}
