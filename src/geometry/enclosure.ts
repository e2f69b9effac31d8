import type { Point } from './box.js';
import type { PathSegment } from './path.js';
import { subpathsOf } from './stroke-bounds.js';

/** The corners of each subpath, with its curves cut into chords. */
export function polygonsOf(segments: readonly PathSegment[]): Point[][] {
  return subpathsOf(segments).map(({ pieces }) => pieces.flat());
}

/** By the even-odd rule. */
export function encloses(polygons: readonly (readonly Point[])[], { x, y }: Point): boolean {
  let isInside = false;
  for (const corners of polygons) {
    let from = corners[corners.length - 1];
    for (const to of corners) {
      const crosses = from.y > y !== to.y > y;
      if (crosses && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)) {
        isInside = !isInside;
      }
      from = to;
    }
  }
  return isInside;
}
