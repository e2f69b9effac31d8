/** Where an element lies, as far as labels and their twins care. */

import { memoizeByNode } from '../../cascade/tree/node-memo.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { acceptsExtensions, isGraphic } from '../../svg/conditions.js';
import type { SvgNode } from '../job.js';

/** Marks a twin, and holds a hash of the label that it was made from. */
export const TWIN_MARK = 'data-twin-of';

const GROUPS = new Set(['svg', 'g', 'a', 'switch']);
const DRAWN_BY_REFERENCE = new Set(['mask', 'pattern', 'marker']);

export function isForeignObject({ localName, namespaceURI }: SvgNode): boolean {
  return localName === 'foreignObject' && namespaceURI === SVG_NAMESPACE;
}

export function isTwin(node: SvgNode | null): boolean {
  return node !== null && node.getAttribute(TWIN_MARK) !== null;
}

export const isInTwin: (node: SvgNode) => boolean = memoizeByNode(
  (node: SvgNode) => isTwin(node) || (node.parent !== null && isInTwin(node.parent)),
);

/** Other renderers throw the content of a `<foreignObject>` away, so no reference may lead there. */
export function isInLabel({ parent }: SvgNode): boolean {
  let at = parent;
  while (at !== null && !isForeignObject(at)) at = at.parent;
  return at !== null;
}

/**
 * Whether a browser may draw a `<foreignObject>` or a group around one, in some language. None does
 * through a `<use>`, and so not in `<defs>` or a `<symbol>`.
 */
export const isDrawn: (node: SvgNode) => boolean = memoizeByNode((node: SvgNode) => {
  const { parent } = node;
  if (node.style.get('display') === 'none' || !acceptsExtensions(node)) return false;
  if (parent?.namespaceURI !== SVG_NAMESPACE || DRAWN_BY_REFERENCE.has(parent.localName)) {
    return true;
  }
  if (parent.localName === 'switch' && node.index > lastCandidate(parent)) return false;
  return (GROUPS.has(parent.localName) || isForeignObject(parent)) && isDrawn(parent);
});

/** The index of the first child of a `<switch>` that passes in any language. */
const lastCandidate = memoizeByNode(({ children }: SvgNode) => {
  const index = children.findIndex(
    (child) =>
      isGraphic(child) && acceptsExtensions(child) && child.getAttribute('systemLanguage') === null,
  );
  return index < 0 ? children.length : index;
});

/** Whether an element holds a label that a browser draws in place, and leaves out of a `<use>`. */
export const holdsLabel: (node: SvgNode) => boolean = memoizeByNode((node: SvgNode) =>
  isForeignObject(node) ? isDrawn(node) : node.children.some(holdsLabel),
);
