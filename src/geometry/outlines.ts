import type { Box, Point } from './box.js';
import type { PathSegment } from './path.js';

/** The radii of the corners, clockwise from the top left. */
export type CornerRadii = readonly Point[];

export function ellipseOutline({ x, y }: Point, radiusX: number, radiusY: number): PathSegment[] {
  // With no width, both arcs would start where they end, and a motion path would lose its length.
  if (radiusX === 0) return [['M', x, y], ['V', y + radiusY], ['V', y - radiusY], ['Z']];
  return [
    ['M', x + radiusX, y],
    ['A', radiusX, radiusY, 0, 0, 1, x - radiusX, y],
    ['A', radiusX, radiusY, 0, 0, 1, x + radiusX, y],
    ['Z'],
  ];
}

export function roundedBoxOutline(box: Box, radii: CornerRadii): PathSegment[] {
  const { x: left, y: top } = box;
  const right = left + box.width;
  const bottom = top + box.height;
  if (radii.every(isSharp))
    return [['M', left, top], ['H', right], ['V', bottom], ['H', left], ['V', top], ['Z']];
  const [topLeft, topRight, bottomRight, bottomLeft] = fitRadii(box, radii);
  const corner = (radius: Point, x: number, y: number): PathSegment[] =>
    radius.x > 0 ? [['A', radius.x, radius.y, 0, 0, 1, x, y]] : [];
  return [
    ['M', left + topLeft.x, top],
    ['H', right - topRight.x],
    ...corner(topRight, right, top + topRight.y),
    ['V', bottom - bottomRight.y],
    ...corner(bottomRight, right - bottomRight.x, bottom),
    ['H', left + bottomLeft.x],
    ...corner(bottomLeft, left, bottom - bottomLeft.y),
    ['V', top + topLeft.y],
    ...corner(topLeft, left + topLeft.x, top),
    ['Z'],
  ];
}

function isSharp({ x, y }: Point): boolean {
  return !(x > 0 && y > 0);
}

/** https://drafts.csswg.org/css-backgrounds-3/#corner-overlap */
export function fitRadii({ width, height }: Box, radii: CornerRadii): CornerRadii {
  const [topLeft, topRight, bottomRight, bottomLeft] = radii;
  const widest = Math.max(topLeft.x + topRight.x, bottomLeft.x + bottomRight.x);
  const tallest = Math.max(topLeft.y + bottomLeft.y, topRight.y + bottomRight.y);
  const factor = Math.min(
    widest > width ? width / widest : 1,
    tallest > height ? height / tallest : 1,
  );
  return radii.map(({ x, y }) =>
    x > 0 && y > 0 ? { x: x * factor, y: y * factor } : { x: 0, y: 0 },
  );
}

/** https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-polygon */
export function polygonOutline(points: readonly Point[], radius = 0): PathSegment[] {
  const segments = points.flatMap((vertex, index) => {
    const previous = points.at(index - 1) ?? vertex;
    return roundedCorner(previous, vertex, points[(index + 1) % points.length], radius);
  });
  if (segments.length === 0) return [];
  const [, x, y] = segments[0];
  return [['M', x, y], ...segments.slice(1), ['Z']];
}

/** A line towards the vertex, and an arc that takes at most half of the edge on either side. */
function roundedCorner(previous: Point, vertex: Point, next: Point, radius: number): PathSegment[] {
  const back = { x: previous.x - vertex.x, y: previous.y - vertex.y };
  const ahead = { x: next.x - vertex.x, y: next.y - vertex.y };
  const cross = back.x * ahead.y - back.y * ahead.x;
  if (radius === 0 || cross === 0) return [['L', vertex.x, vertex.y]];
  const slope = Math.tan(Math.atan2(Math.abs(cross), back.x * ahead.x + back.y * ahead.y) / 2);
  const cut = Math.min(radius / slope, lengthOf(back) / 2, lengthOf(ahead) / 2);
  const along = (edge: Point): number[] => [
    vertex.x + (edge.x * cut) / lengthOf(edge),
    vertex.y + (edge.y * cut) / lengthOf(edge),
  ];
  return [
    ['L', ...along(back)],
    ['A', cut * slope, cut * slope, 0, 0, cross < 0 ? 1 : 0, ...along(ahead)],
  ];
}

function lengthOf({ x, y }: Point): number {
  return Math.hypot(x, y);
}

export function boxOutline({ x, y, width, height }: Box): PathSegment[] {
  const [right, bottom] = [x + width, y + height];
  return [['M', x, y], ['L', right, y], ['L', right, bottom], ['L', x, bottom], ['Z']];
}
