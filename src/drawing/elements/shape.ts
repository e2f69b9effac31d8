/** https://svgwg.org/svg2-draft/shapes.html */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { parseSoleNumber } from '../../geometry/attribute-scanner.js';
import type { Box } from '../../geometry/box.js';
import { pathBounds } from '../../geometry/path-bounds.js';
import { PathMeasure } from '../../geometry/path-measure.js';
import type { PathSegment } from '../../geometry/path.js';
import { toPlainPath } from '../../geometry/plain-path.js';
import { hasCrispEdges, outlineOf } from '../../svg/shapes.js';
import type { PaintOrder } from '../../values/paint-order.js';
import { createGroup, type Origin } from '../groups.js';
import { ADDED, SOURCE, type DrawingNode, type DrawingPath, type DrawingStroke } from '../nodes.js';
import { ANYWHERE } from '../paint/fixed-strokes.js';
import { paintedBounds, paintingOf, scaleDashes, type Painting } from '../paint/painting.js';
import type { Resolver } from '../resolver.js';
import { drawMarkers } from './markers.js';

/** As in browsers, these have no markers. No miter of theirs reaches beyond half the stroke. */
const BASIC = ['rect', 'circle', 'ellipse'];
export const SHAPES = [...BASIC, 'line', 'path', 'polygon', 'polyline'];
/** Segments take ten times the room of their text, which a map of so many paths cannot spare. */
const MANY_ELEMENTS = 100_000;
/** Each instance of a path may have its own segments, so they are counted. */
const SEGMENTS_PER_OPERATION = 8;

export function drawShape(node: StyleNode, resolver: Resolver): DrawingNode {
  const drawn = drawOutline(node, outlineOf(node) ?? [], resolver);
  if (drawn.kind !== 'path' || node.localName !== 'path') return drawn;
  if (node.tree.nodes.length <= MANY_ELEMENTS) return drawn;
  const { style } = node;
  return Object.defineProperty(drawn, 'segments', { get: () => toPlainPath(style.get('d')) });
}

/** Any outline, filled, stroked and marked as an element's style says. */
export function drawOutline(
  node: StyleNode,
  outline: readonly PathSegment[],
  resolver: Resolver,
): DrawingNode {
  const { style, localName } = node;
  const isBasic = BASIC.includes(localName);
  const operations = Math.floor(outline.length / SEGMENTS_PER_OPERATION);
  if (operations > 0) resolver.spendOnReferences(operations, node);
  const segments = toPlainPath(outline);
  const box = pathBounds(outline);
  const given = paintingOf(node, box, resolver);
  const stroke = given.stroke && calibrated(given.stroke, node, outline);
  const isFixed = stroke !== undefined && style.get('vector-effect') !== 'none';
  if (isFixed) resolver.pending.add('fixed-stroke');
  const origin = resolver.originOf(node);
  const isCrisp = hasCrispEdges(style);
  const pathIn = (painting: Painting): DrawingPath => ({
    kind: 'path',
    element: origin.element,
    segments,
    fill: painting.fill,
    stroke: painting.stroke,
    hasCrispEdges: isCrisp,
    bounds: box && isFixed && painting.stroke ? ANYWHERE : paintedBounds(box, painting, !isBasic),
    boundingBox: box,
    [SOURCE]: node,
  });
  // A line has no inside, and some renderers would fill it with a hairline.
  const painting = { fill: localName === 'line' ? undefined : given.fill, stroke };
  const isMarked = !isBasic && box !== undefined && style.get('visibility') === 'visible';
  const markers = isMarked ? drawMarkers(node, outline, box, resolver) : undefined;
  const parts = inPaintOrder(style.get('paint-order'), painting, pathIn, markers);
  return parts.length === 1 ? parts[0] : createGroup(origin, parts);
}

/** One node if the fill comes straight before the stroke, and else one for each. */
export function inPaintOrder(
  order: PaintOrder,
  painting: Painting,
  leafIn: (painting: Painting, isCopy: boolean) => DrawingNode,
  markers?: DrawingNode,
): DrawingNode[] {
  const { fill, stroke } = painting;
  const isUsual = !fill || !stroke || (order[0] === 'fill' && order[1] === 'stroke');
  if (isUsual && markers === undefined) return [leafIn(painting, false)];
  const steps = order.filter((step) => (step === 'markers' ? markers : painting[step]));
  const isWhole = !fill || !stroke || steps[steps.indexOf('fill') + 1] === 'stroke';
  if (isWhole) {
    const leaf = leafIn(painting, false);
    if (markers === undefined) return [leaf];
    return steps[0] === 'markers' ? [markers, leaf] : [leaf, markers];
  }
  return steps.flatMap((step) => {
    if (step === 'markers') return markers ?? [];
    if (step === 'fill') return leafIn({ fill, stroke: undefined }, false);
    return { ...leafIn({ fill: undefined, stroke }, true), [ADDED]: true };
  });
}

/** An outline in one paint, for what has no style of its own: a background, a border, a glyph. */
export function filledPath(
  origin: Origin,
  outline: readonly PathSegment[],
  painting: Painting,
  box: Box | undefined = pathBounds(outline),
): DrawingPath {
  return {
    kind: 'path',
    element: origin.element,
    segments: toPlainPath(outline),
    fill: painting.fill,
    stroke: painting.stroke,
    hasCrispEdges: false,
    bounds: paintedBounds(box, painting),
    boundingBox: box,
    [SOURCE]: origin[SOURCE],
  };
}

/** https://svgwg.org/svg2-draft/paths.html#PathLengthAttribute */
function calibrated(
  stroke: DrawingStroke,
  node: StyleNode,
  outline: readonly PathSegment[],
): DrawingStroke {
  const text = stroke.dashes.length > 0 ? node.getAttribute('pathLength') : null;
  const claimed = parseSoleNumber(text);
  if (claimed === undefined || claimed < 0) return stroke;
  const factor = new PathMeasure(outline).length / claimed;
  return factor > 0 && factor < Infinity ? scaleDashes(stroke, factor) : { ...stroke, dashes: [] };
}
