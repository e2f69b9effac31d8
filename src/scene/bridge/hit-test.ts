/** https://svgwg.org/svg2-draft/interact.html#pointer-processing */

import type { Painter } from '../../canvas/painter.js';
import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import {
  ADDED,
  SOURCE,
  type DrawingClip,
  type DrawingNode,
  type DrawingPath,
  type DrawingText,
} from '../../drawing/nodes.js';
import { strokeShapeOf } from '../../drawing/paint/painting.js';
import { penBounds } from '../../canvas/pen.js';
import { boxContains, type Point } from '../../geometry/box.js';
import { invert, transformPoint, type Matrix } from '../../geometry/matrix.js';
import { GraphicsNode } from './graphics-node.js';
import { pointerTargets, type PointerTargets } from './pointer-events.js';

const BOXES = ['image', 'foreignObject'];

/**
 * The innermost graphics node around the topmost thing that takes a pointer at a point of the space
 * around `node`. `probe` is any painter without a transform.
 */
export function hitTest(
  node: DrawingNode,
  point: Point,
  probe: Painter,
  around?: GraphicsNode,
): GraphicsNode | undefined {
  if (node[ADDED]) return undefined;
  const graphics = node instanceof GraphicsNode ? node : around;
  const local = node.kind === 'group' ? inside(node.matrix, point) : point;
  if (local === undefined) return undefined;
  if (node.kind === 'group' && node.clip && !isInClip(node.clip, local, probe)) return undefined;
  const isBox = BOXES.includes(node[SOURCE]?.localName ?? '');
  if (node.kind !== 'group' || isBox) return isOn(node, local, probe) ? graphics : undefined;
  for (let index = node.children.length - 1; index >= 0; index--) {
    const hit = hitTest(node.children[index], local, probe, graphics);
    if (hit !== undefined) return hit;
  }
  return undefined;
}

function inside(matrix: Matrix, point: Point): Point | undefined {
  const inverse = invert(matrix);
  return inverse && transformPoint(inverse, point);
}

function isInClip({ shapes, clip }: DrawingClip, point: Point, probe: Painter): boolean {
  probe.budget.spend(shapes.length);
  if (clip !== undefined && !isInClip(clip, point, probe)) return false;
  return shapes.some(({ segments, rule, matrix, clip: own }) => {
    const [local, path] = [inside(matrix, point), probe.paths.of(segments)];
    if (local === undefined || !boxContains(path.bounds, local)) return false;
    if (own !== undefined && !isInClip(own, local, probe)) return false;
    return probe.context.isPointInPath(path.native(probe.backend), local.x, local.y, rule);
  });
}

function isOn(node: DrawingNode, point: Point, probe: Painter): boolean {
  const [style, box] = [node[SOURCE]?.style, node.boundingBox];
  if (style === undefined || box === undefined) return false;
  const isPainted = (name: 'fill' | 'stroke'): true | undefined =>
    style.get(name).kind !== 'none' || undefined;
  const isBox = node.kind === 'image' || node.kind === 'group';
  const targets = pointerTargets(style.get('pointer-events'), {
    isVisible: style.get('visibility') === 'visible',
    fill: isBox || isPainted('fill'),
    stroke: isPainted('stroke'),
  });
  if (node.kind === 'path' && !targets.box) return isOnPath(node, style, targets, point, probe);
  if (!(targets.fill || targets.stroke) || !boxContains(box, point)) return false;
  return node.kind !== 'text' || targets.box || isInCell(node, point);
}

function isOnPath(
  node: DrawingPath,
  style: ComputedStyle,
  targets: PointerTargets,
  point: Point,
  probe: Painter,
): boolean {
  const { context, backend } = probe;
  const path = probe.paths.of(node.segments, node.boundingBox);
  const { x, y } = point;
  if (targets.fill && boxContains(path.bounds, point)) {
    if (context.isPointInPath(path.native(backend), x, y, style.get('fill-rule'))) return true;
  }
  const pen = targets.stroke ? (node.stroke ?? strokeShapeOf(style)) : undefined;
  if (pen === undefined || !boxContains(penBounds(path.bounds, pen), point)) return false;
  probe.applyPen(pen);
  return context.isPointInStroke(path.native(backend), x, y);
}

/** As in browsers, a pointer anywhere in a character's cell is on it. */
function isInCell({ runs }: DrawingText, point: Point): boolean {
  return runs.some(({ matrix, width, font: { ascent, descent } }) => {
    const local = inside(matrix, point);
    return local && boxContains({ x: 0, y: -ascent, width, height: ascent + descent }, local);
  });
}
