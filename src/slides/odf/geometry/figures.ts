/** The outlines of the plain shapes that are given by a box. */
import { parsePoints } from '../../../geometry/attribute-scanner.js';
import type { Size } from '../../../geometry/box.js';
import { multiply, scaling, translation } from '../../../geometry/matrix.js';
import { ellipseOutline, roundedBoxOutline } from '../../../geometry/outlines.js';
import { pathBounds } from '../../../geometry/path-bounds.js';
import { parsePath, transformPath, type PathSegment } from '../../../geometry/path.js';
import { parseViewBox } from '../../../geometry/view-box.js';
import type { XmlElement } from '../../../xml/element.js';
import { boxOutline, plainOutline, type Outline } from '../../deck/geometry.js';
import { attributeOf } from '../names.js';
import { lengthOf } from './attributes.js';
import { linePath } from './lines.js';
import { PathBuilder, sweepBetween } from '../../deck/path-builder.js';

function numberOf(element: XmlElement, name: string): number {
  const value = parseFloat(attributeOf(element, name) ?? '');
  return Number.isFinite(value) ? value : 0;
}

function rectangle(element: XmlElement, size: Size): Outline {
  const box = { x: 0, y: 0, ...size };
  const radiusX = lengthOf(element, 'svg:rx') || lengthOf(element, 'draw:corner-radius');
  if (radiusX <= 0) return plainOutline(boxOutline(box));
  const radiusY = lengthOf(element, 'svg:ry') || radiusX;
  const radius = { x: Math.min(radiusX, size.width / 2), y: Math.min(radiusY, size.height / 2) };
  return plainOutline(roundedBoxOutline(box, [radius, radius, radius, radius]));
}

function ellipse(element: XmlElement, { width, height }: Size): Outline {
  const centre = { x: width / 2, y: height / 2 };
  const kind = attributeOf(element, 'draw:kind') ?? 'full';
  if (kind === 'full') return plainOutline(ellipseOutline(centre, centre.x, centre.y));
  const from = -numberOf(element, 'draw:start-angle');
  const sweep = sweepBetween(from, -numberOf(element, 'draw:end-angle'), false);
  const path = new PathBuilder();
  if (kind === 'section') path.moveTo(centre);
  path.arc({ ...centre, radiusX: centre.x, radiusY: centre.y }, from, sweep);
  if (kind !== 'arc') path.close();
  return plainOutline(path.segments, kind !== 'arc');
}

function regularPolygon(element: XmlElement, { width, height }: Size): Outline {
  const corners = Math.min(Math.max(Math.round(numberOf(element, 'draw:corners')), 3), 1000);
  const isStar = attributeOf(element, 'draw:concave') === 'true';
  const count = isStar ? 2 * corners : corners;
  const inner = isStar ? 1 - numberOf(element, 'draw:sharpness') / 100 : 1;
  const points = Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * index) / count;
    const reach = index % 2 === 0 ? 1 : inner;
    return {
      x: (width * (1 + reach * Math.sin(angle))) / 2,
      y: (height * (1 - reach * Math.cos(angle))) / 2,
    };
  });
  return plainOutline([...linePath(points), ['Z']]);
}

/** Fits a path in the units of the element's view box to its size. Only a closed one is filled. */
function fitted(element: XmlElement, size: Size, segments: readonly PathSegment[]): Outline {
  const box = parseViewBox(attributeOf(element, 'svg:viewBox') ?? '') ?? pathBounds(segments);
  if (box === undefined) return plainOutline([]);
  const scale = scaling(size.width / (box.width || 1), size.height / (box.height || 1));
  const isClosed = segments.some(([command]) => command === 'Z');
  return plainOutline(
    transformPath(segments, multiply(scale, translation(-box.x, -box.y))),
    isClosed,
  );
}

export function plainFigure(element: XmlElement, size: Size): Outline {
  switch (element.localName) {
    case 'circle':
    case 'ellipse':
      return ellipse(element, size);
    case 'regular-polygon':
      return regularPolygon(element, size);
    case 'path':
      return fitted(element, size, parsePath(attributeOf(element, 'svg:d') ?? '').segments);
    case 'polygon':
    case 'polyline': {
      const path = linePath(parsePoints(attributeOf(element, 'draw:points') ?? ''));
      if (element.localName === 'polygon' && path.length > 0) path.push(['Z']);
      return fitted(element, size, path);
    }
    default:
      return rectangle(element, size);
  }
}
