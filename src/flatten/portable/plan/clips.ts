/** Clips, of which only those stay that cut something. */

import type { DrawingClip } from '../../../drawing/nodes.js';
import { inflateBox, intersectBoxes, transformBox } from '../../../geometry/box.js';
import { multiply } from '../../../geometry/matrix.js';
import { boundsOfAll, holdsBox, type Figure, type Vantage } from '../figures.js';
import { boxOfShapes, surroundsBox } from './convex.js';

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
    if (box ? holdsBox(box, seen) : surroundsBox(at.shapes, matrix, seen)) continue;
    const bounds = intersectBoxes(whole, transformBox(matrix, at.bounds));
    const shapes = at.shapes.map((shape) => ({ ...shape, matrix: multiply(matrix, shape.matrix) }));
    children = bounds ? [{ kind: 'group', children, clip: shapes, bounds }] : [];
  }
  return children;
}
