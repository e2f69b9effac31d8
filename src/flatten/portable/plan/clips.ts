/** Clips, of which only those stay that cut something. */

import type { ClipShape, DrawingClip } from '../../../drawing/nodes.js';
import { inflateBox, intersectBoxes, transformBox } from '../../../geometry/box.js';
import { IDENTITY, multiply } from '../../../geometry/matrix.js';
import { pathBounds } from '../../../geometry/path-bounds.js';
import { cutPath } from '../../../geometry/path-cutting.js';
import { transformPlainPath } from '../../../geometry/plain-path.js';
import { boundsOfAll, holdsBox, type Figure, type Vantage } from '../figures.js';
import { boxOfShapes, surroundsBox } from './convex.js';

const MOST_RESHAPED = 64;
const MOST_SEGMENTS = 64;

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
    const shapes = at.shapes.map((shape) => ({ ...shape, matrix: multiply(matrix, shape.matrix) }));
    if (box === undefined && shapes.length === 1 && children.length <= MOST_RESHAPED) {
      const reshaped = children.map((child) => inShapeOf(shapes[0], child));
      if (reshaped.every((each) => each !== undefined)) {
        children = reshaped.flat();
        continue;
      }
    }
    const bounds = intersectBoxes(whole, transformBox(matrix, at.bounds));
    children = bounds ? [{ kind: 'group', children, clip: shapes, bounds }] : [];
  }
  return children;
}

/**
 * A figure as a clip leaves it, without the clip. A filled rectangle becomes the part of the clip's own
 * outline that lies in it. Undefined for anything else that the clip may cut.
 */
function inShapeOf(shape: ClipShape, figure: Figure): Figure[] | undefined {
  const { segments, matrix, rule, clip } = shape;
  if (clip || segments.length === 0 || segments.length > MOST_SEGMENTS) return undefined;
  if (surroundsBox([shape], IDENTITY, figure.bounds)) return [figure];
  if (figure.kind !== 'path' || figure.stroke || !figure.fill) return undefined;
  const box = boxOfShapes([{ ...shape, segments: figure.segments, matrix: figure.matrix }]);
  if (box === undefined) return undefined;
  const cut = cutPath(transformPlainPath(segments, matrix), box, 'area');
  const [bounds, fill] = [pathBounds(cut), { ...figure.fill, rule }];
  return bounds
    ? [{ ...figure, segments: cut, matrix: IDENTITY, fill, hasCrispEdges: false, bounds }]
    : [];
}
