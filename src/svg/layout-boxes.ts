/** What `getComputedStyle` knows of an element because Chromium lays it out. */

import type { StyleNode } from '../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { isGraphic, passesConditions } from './conditions.js';
import { placedBox } from './shapes.js';

const CONTAINER = /^(?:svg|g|a|use|switch|defs|symbol|clipPath|mask|marker|pattern)$/;
const RESOURCE = /^(?:defs|symbol|clipPath|mask|marker|pattern|filter|\w+Gradient)$/;
const NEVER_SHOWN = /^(?:style|script|title|desc|metadata|set|animate\w*)$/;
const TEXT = /^(?:text|tspan|textPath)$/;

/** The size of a rectangle, an image or a `foreignObject`, unless a picture decides it. */
export function usedSizeOf(node: StyleNode, side: 'width' | 'height'): number | undefined {
  const { localName, style } = node;
  const isSized =
    localName === 'image'
      ? typeof style.get(side) === 'number'
      : localName === 'rect' || localName === 'foreignObject';
  return isSized && hasLayoutBox(node) ? Math.max(0, placedBox(style)[side]) : undefined;
}

export function hasLayoutBox(start: StyleNode): boolean {
  return start.style.get('display') !== 'contents' && isShownBy(start, fitsIn);
}

/** Chromium keeps the style of an element that wants a box, even if its parent gives it none. */
export function keepsStyle(start: StyleNode): boolean {
  return isShownBy(start, (node, parent) => {
    if (node.namespaceURI !== SVG_NAMESPACE || node.localName === 'svg') return true;
    return parent.namespaceURI === SVG_NAMESPACE && !NEVER_SHOWN.test(node.localName);
  });
}

function isShownBy(start: StyleNode, fits: typeof fitsIn): boolean {
  for (let node: StyleNode | null = start; node !== null; node = node.styleParent) {
    // A hidden group is laid out, since what it holds may be referred to. So is a hidden root.
    if (node.style.get('display') === 'none' && node.localName !== 'g' && !node.isRoot)
      return false;
    if (node.styleParent !== null && !fits(node, node.styleParent)) return false;
  }
  return true;
}

function fitsIn(node: StyleNode, parent: StyleNode): boolean {
  const { localName, tree } = node;
  const isSvg = node.namespaceURI === SVG_NAMESPACE;
  if (parent.namespaceURI !== SVG_NAMESPACE || parent.localName === 'foreignObject')
    return !isSvg || localName === 'svg';
  if (!isSvg || !passesConditions(node, tree.language)) return false;
  if (parent.localName === 'filter') return localName.startsWith('fe');
  if (parent.localName === 'a' && localName === 'a') return false;
  const holder = (parent.localName === 'a' && parent.styleParent) || parent;
  if (TEXT.test(holder.localName)) return /^(?:a|tspan|textPath)$/.test(localName);
  if (parent.localName === 'switch')
    return (
      parent.children.find((each) => isGraphic(each) && passesConditions(each, tree.language)) ===
      node
    );
  return CONTAINER.test(parent.localName) && (isGraphic(node) || RESOURCE.test(localName));
}
