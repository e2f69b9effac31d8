/** Clips, of which only those stay that cut something. */

import { SHAPED, type ClipShape, type DrawingClip } from '../../../drawing/nodes.js';
import {
  boxAround,
  inflateBox,
  intersectBoxes,
  transformBox,
  type Box,
} from '../../../geometry/box.js';
import { multiply, transformPoint, type Matrix } from '../../../geometry/matrix.js';
import { boundsOfAll, holdsBox, type Figure, type Vantage } from '../figures.js';

/** A rectangle has at most a move, four lines and a close. */
const SEGMENTS_OF_A_BOX = 6;

/** The vantage of what a clip cuts. Undefined if none of that can show. */
export function narrowToClip(clip: DrawingClip, outer: Vantage): Vantage | undefined {
  if (clip.bounds === undefined) return undefined;
  const bounds = transformBox(outer.matrix, clip.bounds);
  const isBox = clip.clip === undefined && boxOfShapes(clip.shapes, outer.matrix) !== undefined;
  if (isBox && holdsBox(bounds, outer.sight)) return outer;
  // An edge that is both cut and clipped would be smoothed twice.
  const sight = intersectBoxes(outer.sight, isBox ? bounds : inflateBox(bounds, 1 / outer.scale));
  return sight && { ...outer, sight, isClipped: true };
}

/** A clip on a clip becomes a group round a group, which more renderers know. */
export function clipped(figures: Figure[], clip: DrawingClip, vantage: Vantage): Figure[] {
  const { matrix, sight } = vantage;
  let children = figures;
  for (let at: DrawingClip | undefined = clip; at && children.length > 0; at = at.clip) {
    const [whole, box] = [boundsOfAll(children), boxOfShapes(at.shapes, matrix)];
    const seen = intersectBoxes(whole, sight);
    if (seen === undefined || at.bounds === undefined) return [];
    if (box !== undefined && holdsBox(box, seen)) continue;
    const bounds = intersectBoxes(whole, transformBox(matrix, at.bounds));
    const shapes = at.shapes.map((shape) => ({ ...shape, matrix: multiply(matrix, shape.matrix) }));
    children = bounds ? [{ kind: 'group', children, clip: shapes, bounds }] : [];
  }
  return children;
}

/** Undefined unless the shapes are one upright rectangle. */
export function boxOfShapes(shapes: readonly ClipShape[], outer: Matrix): Box | undefined {
  const [shape] = shapes;
  if (shapes.length !== 1 || shape.clip || shape[SHAPED]) return undefined;
  if (shape.segments.length > SEGMENTS_OF_A_BOX) return undefined;
  const matrix = multiply(outer, shape.matrix);
  const points = [];
  for (const [index, segment] of shape.segments.entries()) {
    if (segment[0] === 'Z' && index === shape.segments.length - 1) break;
    if (segment[0] !== (index === 0 ? 'M' : 'L')) return undefined;
    points.push(transformPoint(matrix, { x: segment[1], y: segment[2] }));
  }
  const box = boxAround(points);
  let twiceArea = 0;
  for (const [index, from] of points.entries()) {
    const to = points[(index + 1) % points.length];
    twiceArea += (from.x - to.x) * (from.y + to.y - 2 * points[0].y);
  }
  // Of all outlines with so few corners, only a rectangle fills its box.
  return box && Math.abs(twiceArea) >= 2 * box.width * box.height * (1 - 1e-9) ? box : undefined;
}
