import { EMPTY_BOX, transformBox, type Box, type Point } from '../../../geometry/box.js';
import {
  aroundPoint,
  multiply,
  rotation,
  scaling,
  toDegrees,
  transformPoint,
  translation,
  type Matrix,
} from '../../../geometry/matrix.js';
import { pathBounds } from '../../../geometry/path-bounds.js';
import { transformPath, type PathSegment } from '../../../geometry/path.js';
import type { XmlElement } from '../../../xml/element.js';
import { plainOutline, type Geometry } from '../../deck/geometry.js';
import { attributeOf } from '../names.js';
import { HUNDREDTH_MM, lengthOf, type Complain } from './attributes.js';
import { readCustomShape, type Figure } from './custom-shape.js';
import { plainFigure } from './figures.js';
import { connectorPath, endsOf, linePath } from './lines.js';
import { parseTransform, place, type Placement } from './placement.js';

/** How far a measure line is from what it measures, and how far its guides reach past it. */
const MEASURE_DISTANCE = 800 * HUNDREDTH_MM;
const GUIDE_OVERHANG = 200 * HUNDREDTH_MM;

function mirroring({ size, flipX, flipY }: Placement): Matrix {
  return aroundPoint(scaling(flipX ? -1 : 1, flipY ? -1 : 1), {
    x: size.width / 2,
    y: size.height / 2,
  });
}

function assemble(placement: Placement, figure: Figure, textRotation = 0): Geometry {
  const { outlines, textBox = { x: 0, y: 0, ...placement.size } } = figure;
  if (!placement.flipX && !placement.flipY)
    return { ...placement, outlines, textBox, textRotation };
  const mirror = mirroring(placement);
  return {
    ...placement,
    outlines: outlines.map((each) => ({ ...each, segments: transformPath(each.segments, mirror) })),
    textBox: transformBox(mirror, textBox),
    textRotation,
  };
}

function boxOf(element: XmlElement): Box {
  const length = (name: string): number => lengthOf(element, `svg:${name}`);
  if (attributeOf(element, 'svg:cx') === undefined) {
    return { x: length('x'), y: length('y'), width: length('width'), height: length('height') };
  }
  const [radiusX, radiusY] = [length('rx') || length('r'), length('ry') || length('r')];
  return {
    x: length('cx') - radiusX,
    y: length('cy') - radiusY,
    width: 2 * radiusX,
    height: 2 * radiusY,
  };
}

/** A custom shape is mirrored after it is turned, which reverses the turn. */
function withMirrors(placement: Placement, flipX: boolean, flipY: boolean): Placement {
  const { size, transform } = placement;
  const flips = { flipX: placement.flipX !== flipX, flipY: placement.flipY !== flipY };
  if (flipX === flipY) return { ...placement, ...flips };
  const middle = { x: size.width / 2, y: size.height / 2 };
  const { x: e, y: f } = transformPoint(transform, middle);
  const reversed = { ...transform, b: -transform.b, c: -transform.c, e, f };
  return { size, ...flips, transform: multiply(reversed, translation(-middle.x, -middle.y)) };
}

function customGeometry(source: XmlElement, placement: Placement, complain: Complain): Geometry {
  const isSet = (name: string): boolean => attributeOf(source, name) === 'true';
  const mirrored = withMirrors(
    placement,
    isSet('draw:mirror-horizontal'),
    isSet('draw:mirror-vertical'),
  );
  if (isSet('draw:extrusion')) complain('not-drawn', 'an extruded shape is drawn flat');
  const textAngle = parseFloat(attributeOf(source, 'draw:text-rotate-angle') ?? '') || 0;
  const textRotation = (mirrored.flipY ? 180 : 0) - textAngle;
  if (!isSet('draw:text-path')) {
    return assemble(mirrored, readCustomShape(source, placement.size, complain), textRotation);
  }
  complain('not-drawn', 'text that follows a shape is drawn straight');
  return assemble(mirrored, { outlines: [] }, textRotation);
}

function routeGeometry(route: readonly PathSegment[], matrix: Matrix): Geometry {
  const path = transformPath(route, matrix);
  const { x, y, width, height } = pathBounds(path) ?? EMPTY_BOX;
  const placement = {
    size: { width, height },
    transform: translation(x, y),
    flipX: false,
    flipY: false,
  };
  return assemble(placement, {
    outlines: [plainOutline(transformPath(path, translation(-x, -y)), false)],
  });
}

/** The own space of a line runs along it, as its text does. A measure line is at a distance. */
function lineGeometry([start, end]: readonly Point[], distance?: number): Geometry {
  const width = Math.hypot(end.x - start.x, end.y - start.y);
  const angle = toDegrees(Math.atan2(end.y - start.y, end.x - start.x));
  const along = multiply(translation(start.x, start.y), rotation(angle));
  const transform = multiply(along, translation(0, -(distance ?? 0)));
  const outlines = [plainOutline(linePath([0, width].map((x) => ({ x, y: 0 }))), false)];
  if (distance !== undefined) {
    const guide = (x: number): PathSegment[] =>
      linePath([distance, distance < 0 ? GUIDE_OVERHANG : -GUIDE_OVERHANG].map((y) => ({ x, y })));
    outlines.push({ ...plainOutline([0, width].flatMap(guide), false), isGuide: true });
  }
  return assemble(
    { size: { width, height: 0 }, transform, flipX: false, flipY: false },
    { outlines },
  );
}

/** The geometry of a drawing element other than a group. */
export function readGeometry(
  element: XmlElement,
  complain: Complain,
  measureDistance = MEASURE_DISTANCE,
): Geometry {
  const { localName } = element;
  const matrix = parseTransform(attributeOf(element, 'draw:transform'));
  if (localName === 'connector') return routeGeometry(connectorPath(element), matrix);
  if (localName === 'line' || localName === 'measure') {
    return lineGeometry(
      endsOf(element).map((end) => transformPoint(matrix, end)),
      localName === 'measure' ? measureDistance : undefined,
    );
  }
  const placement = place(boxOf(element), matrix);
  const custom = element.children.find((child) => child.localName === 'enhanced-geometry');
  if (custom !== undefined) return customGeometry(custom, placement, complain);
  return assemble(placement, { outlines: [plainFigure(element, placement.size)] });
}
