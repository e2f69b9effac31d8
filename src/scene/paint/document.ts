import type { Painter } from '../../canvas/painter.js';
import { withBackground } from '../../drawing/drawing-of.js';
import { hasEffects } from '../../drawing/groups.js';
import type { DrawingNode } from '../../drawing/nodes.js';
import type { Resolver } from '../../drawing/resolver.js';
import { transformBox } from '../../geometry/box.js';
import { invert } from '../../geometry/matrix.js';
import type { Bitmaps } from '../bitmaps.js';
import { NodePainter } from './node-painter.js';

/** The groups of the background, the root, its viewport and its content. */
const OUTER_LEVELS = 4;

/**
 * Paints the node of a root element on its background. The painter is in the document's pixels.
 * `isBlank` promises that it has nothing on it, and will have nothing behind it.
 */
export function paintDocument(
  painter: Painter,
  root: DrawingNode | undefined,
  resolver: Resolver,
  bitmaps: Bitmaps,
  isBlank = false,
): void {
  const inverse = invert(painter.matrix);
  if (inverse === undefined) return;
  const canvas = transformBox(inverse, painter.clipBox);
  const whole = withBackground(root, canvas, resolver);
  new NodePainter(bitmaps).paint(painter, isBlank ? withoutOuterIsolation(whole) : whole);
}

/** A blank surface keeps blending in as well as a layer does. */
function withoutOuterIsolation(node: DrawingNode, levels = OUTER_LEVELS): DrawingNode {
  if (node.kind !== 'group' || levels === 0) return node;
  if (node.isIsolated) {
    const open = { ...node, isIsolated: false };
    return hasEffects(open) ? node : withoutOuterIsolation(open, levels);
  }
  if (hasEffects(node) || node.children.length !== 1) return node;
  const child = withoutOuterIsolation(node.children[0], levels - 1);
  return child === node.children[0] ? node : { ...node, children: [child] };
}
