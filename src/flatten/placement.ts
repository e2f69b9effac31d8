/** Where an element that is drawn in place lands in the picture, at the document's own size. */

import { PROPERTIES } from '../cascade/properties/table.js';
import { memoizeByNode } from '../cascade/tree/node-memo.js';
import { multiply, type Matrix } from '../geometry/matrix.js';
import { contentMatrix } from '../svg/bounding-box.js';
import { PHYSICAL_UNIT } from '../svg/viewport.js';
import type { SvgNode } from './job.js';
import { ownMatrixOf } from './transform.js';

/** From the user space of the node's attributes, after its own transform, to the picture's pixels. */
export function matrixToPicture(node: SvgNode): Matrix {
  const parent = node.styleParent;
  const own = ownMatrixOf(node);
  return parent === null ? own : multiply(matrixOfContent(parent), own);
}

/** The same for the user space that the node gives its children. */
export const matrixOfContent: (node: SvgNode) => Matrix = memoizeByNode((node: SvgNode) =>
  multiply(matrixToPicture(node), contentMatrix(node)),
);

/** Whether a browser draws the root at a size of its own, whatever the window is. */
export function hasFixedSize({ style }: SvgNode): boolean {
  return [PROPERTIES.width, PROPERTIES.height].every(
    (side) => typeof style.computed(side) === 'number',
  );
}

/** librsvg takes fewer pixels to the inch than browsers do, and without a `viewBox` cuts the drawing off. */
export function gainsViewBox(root: SvgNode): boolean {
  const isPhysical = ['width', 'height'].some((side) =>
    PHYSICAL_UNIT.test(root.getAttribute(side) ?? ''),
  );
  return isPhysical && hasFixedSize(root) && root.getAttribute('viewBox') === null;
}
