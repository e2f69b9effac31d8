/** What a CSS motion path takes from an SVG document. */

import { PROPERTIES } from '../cascade/properties/table.js';
import { memoizeByNode } from '../cascade/tree/node-memo.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { EMPTY_BOX } from '../geometry/box.js';
import { boxOutline } from '../geometry/outlines.js';
import { PathMeasure } from '../geometry/path-measure.js';
import type { PathSegment } from '../geometry/path.js';
import type { MotionPath } from '../values/motion/offset-path.js';
import {
  NO_MOTION_BOXES,
  type MotionBoxes,
  type MotionOffset,
} from '../values/motion/offset-transform.js';
import { parseTarget } from './href.js';
import { outlineOf, placedBox } from './shapes.js';
import { viewportBox } from './viewport.js';

/** A shape's own transform and `pathLength` do not count. */
const measureTarget = memoizeByNode((target: StyleNode) => {
  const isShown = target.namespaceURI === SVG_NAMESPACE && hasStyleInBrowser(target);
  const outline = isShown ? outlineOf(target) : undefined;
  return outline && new PathMeasure(outline.length > 0 ? outline : flatOutlineOf(target));
});

/** Undefined for a path in another document, which Chromium ignores. */
export function motionSettingOf(
  node: StyleNode,
  { shape }: MotionPath,
): Pick<MotionOffset, 'referenced' | 'boxes'> | undefined {
  const boxes = node.isRoot ? motionBoxesOfRoot(node) : NO_MOTION_BOXES;
  if (shape?.kind !== 'url') return { referenced: undefined, boxes };
  const { tree } = node;
  const address = parseTarget(shape.url, tree.uri);
  if (address === undefined || (address.url ?? tree.uri) !== tree.uri) return undefined;
  const target = tree.nodeById(address.id);
  return { referenced: target && measureTarget(target), boxes };
}

/** In place of the window, Chromium takes the root's own box. */
function motionBoxesOfRoot(root: StyleNode): MotionBoxes {
  const own = viewportBox(root);
  return { own, container: own };
}

/** A `<rect>` with only one side draws nothing, but can be followed there and back. */
function flatOutlineOf({ localName, style }: StyleNode): PathSegment[] {
  const box = localName === 'rect' ? placedBox(style) : EMPTY_BOX;
  return box.width > 0 || box.height > 0 ? boxOutline(box) : [];
}

/** Chromium cannot follow a shape that it has not styled, for `display: none` on it or around it. */
function hasStyleInBrowser(target: StyleNode): boolean {
  for (let node: StyleNode | null = target; node !== null; node = node.parent) {
    const isHidden = node.data.get(PROPERTIES.display) === 'none';
    if (isHidden && !node.tree.dialect.keepsHiddenContent(node)) return false;
  }
  return true;
}
