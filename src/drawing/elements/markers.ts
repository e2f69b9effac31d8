/** https://svgwg.org/svg2-draft/painting.html#Markers */

import { PROPERTIES } from '../../cascade/properties/table.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { hasArea, type Box } from '../../geometry/box.js';
import { multiply, rotation, scaling } from '../../geometry/matrix.js';
import { transformPoint, translation } from '../../geometry/matrix.js';
import type { Pose } from '../../geometry/path-measure.js';
import type { PathSegment } from '../../geometry/path.js';
import { verticesOf } from '../../geometry/vertices.js';
import { parseAspectRatio, parseViewBox, viewBoxMatrix } from '../../geometry/view-box.js';
import { lengthAttribute } from '../../svg/length-attributes.js';
import { orientOf, type MarkerOrient } from '../../svg/plain-attributes.js';
import { viewportOf } from '../../svg/viewport.js';
import { createGroup } from '../groups.js';
import { ADDED, type DrawingGroup, type DrawingNode } from '../nodes.js';
import { bindContextPaints } from '../paint/context.js';
import { resolvePaint } from '../paint/painting.js';
import type { Resolver } from '../resolver.js';
import { drawViewport } from './structure.js';

interface Marker {
  /** With its reference point at the origin. */
  readonly content: DrawingGroup;
  readonly scalesWithStroke: boolean;
  readonly orient: MarkerOrient;
}

const PLACES = ['marker-start', 'marker-mid', 'marker-end'] as const;
const DEFAULT_SIDE = 3;

/** All the markers of a shape, in its user space. Undefined if it has none. */
export function drawMarkers(
  shape: StyleNode,
  outline: readonly PathSegment[],
  box: Box,
  resolver: Resolver,
): DrawingNode | undefined {
  const { style, data } = shape;
  if (PLACES.every((place) => data.get(PROPERTIES[place]) === 'none')) return undefined;
  const [start, mid, end] = PLACES.map((place) => {
    const reference = style.get(place);
    const target = reference !== 'none' && resolver.follow(shape, reference.url, ['marker']);
    return target ? resolver.resource(target, createMarker) : undefined;
  });
  if ((start ?? mid ?? end) === undefined) return undefined;
  if (mid !== undefined) resolver.spendOnReferences(outline.length, shape);
  const vertices = verticesOf(outline);
  const width = style.get('stroke-width');
  const place = (marker: Marker | undefined, poses: Pose[], isStart = false): DrawingGroup[] =>
    marker === undefined ? [] : poses.map((pose) => placeMarker(marker, pose, width, isStart));
  const markers = createGroup(resolver.originOf(shape), [
    ...place(start, vertices.slice(0, 1), true),
    ...place(mid, vertices.slice(1, -1)),
    ...place(end, vertices.slice(-1)),
  ]);
  return bindContextPaints(
    { ...markers, [ADDED]: true },
    (property) => resolvePaint(style.get(property), shape, box, resolver),
    resolver,
  );
}

function placeMarker(marker: Marker, pose: Pose, width: number, isStart: boolean): DrawingGroup {
  const { content, orient, scalesWithStroke } = marker;
  const turn = isStart && orient === 'auto-start-reverse' ? 180 : 0;
  const angle = typeof orient === 'number' ? orient : pose.angle + turn;
  const scale = scalesWithStroke ? width : 1;
  const position = multiply(translation(pose.x, pose.y), rotation(angle));
  return {
    ...content,
    matrix: multiply(multiply(position, scaling(scale, scale)), content.matrix),
  };
}

function createMarker(node: StyleNode, resolver: Resolver): Marker | undefined {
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
  const matrix = multiply(translation(-x, -y), fit);
  return {
    content: { ...drawViewport(node, box, fit, resolver), matrix },
    scalesWithStroke: node.getAttribute('markerUnits') !== 'userSpaceOnUse',
    orient: orientOf(node.getAttribute('orient') ?? ''),
  };
}
