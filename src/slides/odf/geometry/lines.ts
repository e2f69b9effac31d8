/** Shapes that are given by their two ends. Their paths are in the slide's space. */
import type { Point } from '../../../geometry/box.js';
import { scaling } from '../../../geometry/matrix.js';
import { parsePath, transformPath, type PathSegment } from '../../../geometry/path.js';
import type { XmlElement } from '../../../xml/element.js';
import { attributeOf } from '../names.js';
import { HUNDREDTH_MM, lengthOf } from './attributes.js';

/** How far, in pixels, the stored route of a connector may start from its end point. */
const ROUTE_SLACK = 8;

export function endsOf(element: XmlElement): [Point, Point] {
  const end = (number: number): Point => ({
    x: lengthOf(element, `svg:x${number}`),
    y: lengthOf(element, `svg:y${number}`),
  });
  return [end(1), end(2)];
}

export function linePath(points: readonly Point[]): PathSegment[] {
  return points.map(({ x, y }, index) => [index === 0 ? 'M' : 'L', x, y]);
}

/** Some writers store the route in other units, and then it does not start where it should. */
function storedRoute(element: XmlElement, start: Point): PathSegment[] | undefined {
  const { segments } = parsePath(attributeOf(element, 'svg:d') ?? '');
  if (segments.length < 2) return undefined;
  const route = transformPath(segments, scaling(HUNDREDTH_MM, HUNDREDTH_MM));
  const [, x, y] = route[0];
  return Math.hypot(x - start.x, y - start.y) <= ROUTE_SLACK ? route : undefined;
}

export function connectorPath(element: XmlElement): PathSegment[] {
  const [start, end] = endsOf(element);
  const type = attributeOf(element, 'draw:type') ?? 'standard';
  if (type === 'line') return linePath([start, end]);
  const stored = storedRoute(element, start);
  if (stored !== undefined) return stored;
  const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
  const isLevel = Math.abs(end.x - start.x) >= Math.abs(end.y - start.y);
  const [first, second] = [start, end].map(({ x, y }) =>
    isLevel ? { x: middle.x, y } : { x, y: middle.y },
  );
  if (type !== 'curve') return linePath([start, first, second, end]);
  return [...linePath([start]), ['C', first.x, first.y, second.x, second.y, end.x, end.y]];
}
