import { Path } from '../canvas/path.js';
import type { Pen } from '../canvas/pen.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { parseNumberList } from '../geometry/attribute-scanner.js';
import { PathMeasure } from '../geometry/path-measure.js';
import type { PathSegment } from '../geometry/path.js';
import { hasCrispEdges, outlineOf } from '../svg/shapes.js';
import type { BridgeContext } from './bridge-context.js';
import { svgBridge, type Bridge } from './bridge.js';
import { createMarkers } from './markers.js';
import { Painting, penOf } from './paint.js';
import { scaleDashes, ShapeNode } from './shape-node.js';

/** As in browsers, these have no markers. */
const UNMARKED = ['rect', 'circle', 'ellipse'];
/** Segments take ten times the room of their text, which a map of so many paths cannot spare. */
const MANY_ELEMENTS = 100_000;

export function shapeBridges(): Bridge[] {
  return [...UNMARKED, 'line', 'path', 'polygon', 'polyline'].map((name) =>
    svgBridge(name, createOwnShape),
  );
}

function createOwnShape(node: StyleNode, context: BridgeContext): ShapeNode {
  const shape = createShape(node, outlineOf(node) ?? [], context);
  if (node.localName === 'path' && node.tree.nodes.length > MANY_ELEMENTS) {
    shape.path.keepOnly(node.style.computed(PROPERTIES.d));
  }
  return shape;
}

export function createShape(
  node: StyleNode,
  segments: readonly PathSegment[],
  context: BridgeContext,
): ShapeNode {
  const { style, localName } = node;
  const painting = new Painting(node, context);
  const pointerEvents = style.get('pointer-events');
  return new ShapeNode(new Path(segments), painting, {
    pen: painting.pen && calibrated(painting.pen, node, segments),
    idlePen: pointerEvents === 'auto' ? undefined : penOf(style),
    scalesStroke: style.get('vector-effect') === 'none',
    hasCrispEdges: hasCrispEdges(style),
    markers: UNMARKED.includes(localName) ? undefined : createMarkers(node, segments, context),
    pointerEvents,
  });
}

/** https://svgwg.org/svg2-draft/paths.html#PathLengthAttribute */
function calibrated(pen: Pen, node: StyleNode, segments: readonly PathSegment[]): Pen {
  const text = pen.dashes?.length ? node.getAttribute('pathLength') : null;
  const numbers = text === null ? undefined : parseNumberList(text);
  if (numbers?.length !== 1 || numbers[0] < 0) return pen;
  if (numbers[0] === 0) return { ...pen, dashes: [] };
  return scaleDashes(pen, new PathMeasure(segments).length / numbers[0]);
}
