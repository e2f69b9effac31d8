/** Outlines without dents, of which it is easy to say what they hold. */

import { SHAPED, type ClipShape } from '../../../drawing/nodes.js';
import { boxAround, type Box, type Point } from '../../../geometry/box.js';
import { IDENTITY, multiply, type Matrix } from '../../../geometry/matrix.js';
import { transformPlainPath, type PlainSegment } from '../../../geometry/plain-path.js';

/** A rectangle has at most a move, four lines and a close. */
const SEGMENTS_OF_A_BOX = 6;
const MOST_SEGMENTS = 32;
const NEGLIGIBLE_TURN = 1e-6;

/** Undefined unless the shapes are one upright rectangle. */
export function boxOfShapes(shapes: readonly ClipShape[], outer = IDENTITY): Box | undefined {
  const segments = soleOutline(shapes, outer, SEGMENTS_OF_A_BOX);
  if (!segments?.every((segment) => segment.length <= 3)) return undefined;
  const corners = cornersOf(segments, 'ends');
  const box = boxAround(corners);
  let twiceArea = 0;
  for (const [index, from] of corners.entries()) {
    const to = corners[(index + 1) % corners.length];
    twiceArea += (from.x - to.x) * (from.y + to.y - 2 * corners[0].y);
  }
  // Of all outlines with so few corners, only a rectangle fills its box.
  return box && Math.abs(twiceArea) >= 2 * box.width * box.height * (1 - 1e-9) ? box : undefined;
}

/** Whether the shapes are one convex outline, such as a rounded rectangle, that surely holds a box. */
export function surroundsBox(shapes: readonly ClipShape[], outer: Matrix, box: Box): boolean {
  const segments = soleOutline(shapes, outer, MOST_SEGMENTS);
  const turn = segments ? turnOf(segments) : 0;
  if (segments === undefined || turn === 0) return false;
  const corners = cornersOf(segments, 'ends');
  const isWithin = (x: number, y: number): boolean =>
    corners.every((from, index) => {
      const to = corners[(index + 1) % corners.length];
      return turn * ((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)) >= 0;
    });
  return (
    corners.length > 2 &&
    [box.x, box.x + box.width].every((x) => isWithin(x, box.y) && isWithin(x, box.y + box.height))
  );
}

/** 1 for a convex outline that runs clockwise, -1 for one that runs the other way, and else 0. */
export function turnOf(segments: readonly PlainSegment[]): number {
  const corners = cornersOf(segments, 'controls');
  let [sum, size] = [0, 0];
  for (const [index, from] of corners.entries()) {
    const [via, to] = [1, 2].map((step) => corners[(index + step) % corners.length]);
    const [inX, inY, outX, outY] = [via.x - from.x, via.y - from.y, to.x - via.x, to.y - via.y];
    const angle = Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    [sum, size] = [sum + angle, size + Math.abs(angle)];
  }
  const isConvex = size - Math.abs(sum) < NEGLIGIBLE_TURN && Math.round(size / Math.PI) === 2;
  return isConvex ? Math.sign(sum) : 0;
}

function soleOutline(
  shapes: readonly ClipShape[],
  outer: Matrix,
  most: number,
): PlainSegment[] | undefined {
  const [shape] = shapes;
  if (shapes.length !== 1 || shape.clip || shape[SHAPED] || shape.segments.length > most)
    return undefined;
  return transformPlainPath(shape.segments, multiply(outer, shape.matrix));
}

/** No two in a row are the same. Empty if there is more than one subpath. */
function cornersOf(segments: readonly PlainSegment[], which: 'ends' | 'controls'): Point[] {
  const points: Point[] = [];
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index];
    const command = segment[0];
    if (command === 'M' ? index > 0 : command === 'Z' && index < segments.length - 1) return [];
    const first = which === 'ends' ? Math.max(segment.length - 2, 1) : 1;
    for (let at = first; at < segment.length; at += 2)
      points.push({ x: segment[at] as number, y: segment[at + 1] as number });
  }
  return points.filter(({ x, y }, index) => {
    const next = points[(index + 1) % points.length];
    return Math.abs(x - next.x) + Math.abs(y - next.y) > 1e-9;
  });
}
