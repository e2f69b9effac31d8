/** https://svgwg.org/svg2-draft/painting.html#Markers */

import { hasArea } from '../geometry/box.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { LimitError } from '../core/limits.js';
import {
  multiply,
  rotation,
  scaling,
  toDegrees,
  transformPoint,
  translation,
  type Matrix,
} from '../geometry/matrix.js';
import type { Pose } from '../geometry/path-measure.js';
import type { PathSegment } from '../geometry/path.js';
import { parseAspectRatio, parseViewBox, viewBoxMatrix } from '../geometry/view-box.js';
import { lengthAttribute } from '../svg/length-attributes.js';
import { viewportOf } from '../svg/viewport.js';
import type { BridgeContext } from './bridge-context.js';
import { viewportGroup } from './clip.js';
import type { GraphicsNode } from './graphics-node.js';
import { GroupNode } from './group-node.js';
import { verticesOf } from './vertices.js';

interface Marker {
  /** With its reference point at the origin. */
  readonly content: GraphicsNode;
  readonly scalesWithStroke: boolean;
  readonly orient: number | 'auto' | 'auto-start-reverse';
}

const PLACES = ['marker-start', 'marker-mid', 'marker-end'] as const;
const DEFAULT_SIDE = 3;
const ANGLE = /^\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?)(deg|rad|grad|turn|)\s*$/;
const DEGREES_PER_UNIT = new Map([
  ['rad', toDegrees(1)],
  ['grad', 0.9],
  ['turn', 360],
]);

/** All the markers of a shape, in its user space. Undefined if it has none. */
export function createMarkers(
  shape: StyleNode,
  segments: readonly PathSegment[],
  context: BridgeContext,
): GraphicsNode | undefined {
  const { style, tree } = shape;
  const [start, mid, end] = PLACES.map((place) => {
    const reference = style.get(place);
    const target = reference !== 'none' && context.resolve(shape, reference.url, ['marker']);
    return target ? context.resource(target, createMarker) : undefined;
  });
  if ((start ?? mid ?? end) === undefined || segments.length === 0) return undefined;
  if (mid !== undefined && segments.length > tree.limits.paintOperations) {
    throw new LimitError('paintOperations', tree.limits, tree.locate(shape));
  }
  const vertices = verticesOf(segments);
  const width = style.get('stroke-width');
  const place = (marker: Marker | undefined, poses: Pose[], isStart = false): GraphicsNode[] =>
    marker === undefined ? [] : poses.map((pose) => placeMarker(marker, pose, width, isStart));
  return new GroupNode([
    ...place(start, vertices.slice(0, 1), true),
    ...place(mid, vertices.slice(1, -1)),
    ...place(end, vertices.slice(-1)),
  ]);
}

function placeMarker(marker: Marker, pose: Pose, width: number, isStart: boolean): GraphicsNode {
  const { content, orient, scalesWithStroke } = marker;
  const turn = isStart && orient === 'auto-start-reverse' ? 180 : 0;
  const angle = typeof orient === 'number' ? orient : pose.angle + turn;
  const scale = scalesWithStroke ? width : 1;
  const position = multiply(translation(pose.x, pose.y), rotation(angle));
  return transformed(content, multiply(position, scaling(scale, scale)));
}

function createMarker(node: StyleNode, context: BridgeContext): Marker | undefined {
  const outer = viewportOf(node);
  const width = lengthAttribute(node, 'markerWidth', outer.width) ?? DEFAULT_SIDE;
  const height = lengthAttribute(node, 'markerHeight', outer.height) ?? DEFAULT_SIDE;
  const box = { x: 0, y: 0, width, height };
  const viewBox = parseViewBox(node.getAttribute('viewBox') ?? '') ?? box;
  if (!hasArea(box) || !hasArea(viewBox)) return undefined;
  const aspectRatio = parseAspectRatio(node.getAttribute('preserveAspectRatio') ?? undefined);
  const fit = viewBoxMatrix(viewBox, aspectRatio, box);
  const { x, y } = transformPoint(fit, {
    x: lengthAttribute(node, 'refX', outer.width) ?? 0,
    y: lengthAttribute(node, 'refY', outer.height) ?? 0,
  });
  const content = viewportGroup(node, box, fit, context);
  content.matrix = multiply(translation(-x, -y), fit);
  const scalesWithStroke = node.getAttribute('markerUnits') !== 'userSpaceOnUse';
  return { content, scalesWithStroke, orient: orientOf(node.getAttribute('orient') ?? '') };
}

function orientOf(text: string): Marker['orient'] {
  if (text === 'auto' || text === 'auto-start-reverse') return text;
  const match = ANGLE.exec(text);
  return match === null ? 0 : Number(match[1]) * (DEGREES_PER_UNIT.get(match[2]) ?? 1);
}

function transformed(content: GraphicsNode, matrix: Matrix): GraphicsNode {
  const group = new GroupNode([content]);
  group.matrix = matrix;
  return group;
}
