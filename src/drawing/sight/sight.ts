/**
 * Most frames of a terminal recording lie outside the picture. Whoever knows which part of a document
 * will be looked at can spare their layout.
 */

import { PROPERTIES } from '../../cascade/properties/table.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { boxContains, inflateBox, intersectBoxes } from '../../geometry/box.js';
import { roundOut, transformBox, type Box } from '../../geometry/box.js';
import { IDENTITY, multiply, transformPoint, type Matrix } from '../../geometry/matrix.js';
import { contentMatrix } from '../../svg/bounding-box.js';
import { resolveHref } from '../../svg/href.js';
import { isClipShape } from '../../values/shape/clip-path.js';
import type { GroupEffects } from '../nodes.js';
import { contentShiftOf } from '../root-box.js';
import { moveReach, outerReachOf, placementOf, type Reach } from './outer-reach.js';

/** The part of a picture in which something can show. */
export interface Sight {
  /** To the picture's pixels, from the space that the thing is in. */
  readonly matrix: Matrix;
  /** In those pixels. Undefined if it is all clipped away. */
  readonly box: Box | undefined;
}

/** Smooth edges and hairlines touch pixels beyond their bounds. */
const BLEED = 2;

/** Whether its own children are all that it draws, so that a sight can be handed down. */
export function holdsElements({ localName }: StyleNode): boolean {
  return localName === 'g' || localName === 'svg' || localName === 'a' || localName === 'switch';
}

/** The sight of a container's children, given its own and its viewport. Undefined if they must all stay. */
export function sightInside(
  container: StyleNode,
  outer: Sight,
  { matrix: viewport = IDENTITY, clip }: Partial<GroupEffects> = {},
): Sight | undefined {
  const own = followsItsBox(container) ? undefined : placementOf(container);
  if (own === undefined) return undefined;
  const inner = container.isRoot ? multiply(contentShiftOf(container), viewport) : viewport;
  const matrix = multiply(multiply(outer.matrix, own), inner);
  const edge = clip?.bounds && roundOut(transformBox(matrix, clip.bounds));
  return { matrix, box: edge && outer.box ? intersectBoxes(outer.box, edge) : outer.box };
}

/** Only text and instances take longer to draw than to measure. */
export function isOutOfSight(
  node: StyleNode,
  { matrix, box }: Sight,
  reachOfInstance: (use: StyleNode) => Reach,
): boolean {
  if (box === undefined) return true;
  const { localName } = node;
  if (localName !== 'text' && localName !== 'use') return false;
  const own = placementOf(node);
  if (own === undefined) return false;
  // What starts in sight is seldom worth measuring, so a guess at its start will do.
  const start = { x: guess(node, 'x'), y: guess(node, 'y') };
  if (boxContains(box, transformPoint(matrix, transformPoint(own, start)))) return false;
  const reach =
    localName === 'use'
      ? moveReach(multiply(own, contentMatrix(node)), reachOfInstance(node))
      : outerReachOf(node);
  if (typeof reach === 'string') return false;
  const shown = inflateBox(transformBox(matrix, reach), BLEED);
  return Number.isFinite(shown.width + shown.height) && intersectBoxes(shown, box) === undefined;
}

function guess(node: StyleNode, name: string): number {
  return parseFloat(node.getAttribute(name) ?? '') || 0;
}

/** A mask or a clip may be sized by the box of all the content, seen or not. */
function followsItsBox(container: StyleNode): boolean {
  const { style } = container;
  if (style.computed(PROPERTIES['mask-image']).some(({ kind }) => kind !== 'none')) return true;
  const clip = style.get('clip-path');
  if (clip === 'none') return false;
  const path = isClipShape(clip) ? undefined : resolveHref(container, clip.url);
  return (
    path?.style.get('clip-path') !== 'none' ||
    path.getAttribute('clipPathUnits') === 'objectBoundingBox'
  );
}
