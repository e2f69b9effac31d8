import type { Point } from '../../geometry/box.js';
import type { PathSegment } from '../../geometry/path.js';

/** A corner sharper than this would shoot far out, and so moves less. */
const LEAST_OPENNESS = 0.25;

/** Moves every point of a glyph, control points too, away from its inside by a distance. */
export function embolden(outline: readonly PathSegment[], distance: number): PathSegment[] {
  const contours = contoursOf(outline);
  const outward = Math.sign(contours.reduce((sum, points) => sum + signedArea(points), 0));
  const moved = contours.flatMap((points) => offset(points, outward * distance)).values();
  return outline.map(([command, ...values]): PathSegment => {
    const points = Array.from({ length: values.length / 2 }, () => moved.next().value as Point);
    return [command, ...points.flatMap(({ x, y }) => [Math.round(x), Math.round(y)])];
  });
}

function contoursOf(outline: readonly PathSegment[]): Point[][] {
  const contours: Point[][] = [];
  for (const [command, ...values] of outline) {
    if (command === 'M' || contours.length === 0) contours.push([]);
    for (let at = 0; at < values.length; at += 2) {
      contours[contours.length - 1].push({ x: values[at], y: values[at + 1] });
    }
  }
  return contours;
}

function signedArea(points: readonly Point[]): number {
  return points.reduce((sum, { x, y }, index) => {
    const next = points[(index + 1) % points.length];
    return sum + x * next.y - next.x * y;
  }, 0);
}

function offset(points: readonly Point[], distance: number): Point[] {
  return points.map((point, index) => {
    const [back, on] = [headingFrom(points, index, -1), headingFrom(points, index, 1)];
    const reach = distance / Math.max(1 - back.x * on.x - back.y * on.y, LEAST_OPENNESS);
    return { x: point.x + (on.y - back.y) * reach, y: point.y - (on.x - back.x) * reach };
  });
}

/** No real contour repeats a point more often than this. */
const MOST_REPEATS = 4;

/** The unit vector to the nearest point along the contour that lies elsewhere. */
function headingFrom(points: readonly Point[], index: number, step: number): Point {
  for (let count = 1; count <= MOST_REPEATS; count++) {
    const other = points.at((index + count * step) % points.length) ?? points[index];
    const [x, y] = [other.x - points[index].x, other.y - points[index].y];
    const length = Math.hypot(x, y);
    if (length > 0) return { x: x / length, y: y / length };
  }
  return { x: 0, y: 0 };
}
