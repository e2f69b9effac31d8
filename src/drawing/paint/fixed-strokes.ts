/** https://svgwg.org/svg2-draft/coords.html#VectorEffects, for `non-scaling-stroke`. */

import { transformBox, type Box } from '../../geometry/box.js';
import { invert, type Matrix } from '../../geometry/matrix.js';
import { transformPlainPath } from '../../geometry/plain-path.js';
import { createGroup } from '../groups.js';
import type { DrawingNode, DrawingPath, DrawingStroke } from '../nodes.js';
import type { Resolver } from '../resolver.js';
import { rewriteLeaves } from '../rewrite.js';
import { paintedBounds, scaleDashes } from './painting.js';
import { transformPaint } from './server.js';

/** The bounds of a path whose stroke is in the document's pixels, until the way to those is known. */
export const ANYWHERE: Box = { x: -1e9, y: -1e9, width: 2e9, height: 2e9 };

/** Gives such strokes the width that they have when `root` is shown at its own size. */
export function settleFixedStrokes(root: DrawingNode, resolver: Resolver): DrawingNode {
  if (!resolver.pending.has('fixed-stroke')) return root;
  return rewriteLeaves(
    root,
    (leaf, matrix) =>
      leaf.kind === 'path' && leaf.bounds === ANYWHERE && leaf.stroke
        ? settle(leaf, leaf.stroke, matrix)
        : leaf,
    resolver,
  );
}

function settle(path: DrawingPath, stroke: DrawingStroke, toPixels: Matrix): DrawingNode {
  const { a, b, c, d } = toPixels;
  const [scale, fromPixels] = [Math.hypot(a, b), invert(toPixels)];
  const withBounds = (each: DrawingPath): DrawingPath => ({
    ...each,
    bounds: paintedBounds(each.boundingBox, each),
  });
  if (fromPixels === undefined) return { ...path, bounds: undefined };
  const isEven = Math.abs(scale - Math.hypot(c, d)) + Math.abs(a * c + b * d) / scale < scale / 1e6;
  if (isEven) {
    return withBounds({
      ...path,
      stroke: { ...scaleDashes(stroke, 1 / scale), width: stroke.width / scale },
    });
  }
  const inPixels = withBounds({
    ...path,
    segments: transformPlainPath(path.segments, toPixels),
    boundingBox: path.boundingBox && transformBox(toPixels, path.boundingBox),
    fill: path.fill && { ...path.fill, paint: transformPaint(toPixels, path.fill.paint) },
    stroke: { ...stroke, paint: transformPaint(toPixels, stroke.paint) },
  });
  return createGroup(path, [inPixels], { matrix: fromPixels });
}
