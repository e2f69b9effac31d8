import type { Point } from '../../geometry/box.js';
import { multiply, rotation, scaling, toDegrees, translation } from '../../geometry/matrix.js';
import { pathBounds } from '../../geometry/path-bounds.js';
import { PathMeasure } from '../../geometry/path-measure.js';
import { transformPath, type PathSegment } from '../../geometry/path.js';
import { subpathsOf } from '../../geometry/stroke-bounds.js';
import type { Arrowhead } from '../deck/paints.js';

export interface Arrow {
  /** The line, cut short so that it does not blunt the heads. */
  readonly shaft: readonly PathSegment[];
  readonly heads: readonly PathSegment[][];
}

interface Head {
  readonly path: PathSegment[];
  /** How much of the line it stands in for. */
  readonly cut: number;
}

/** The share of a head's width by which the line runs on under it, so that no gap shows. */
const OVERLAP = 1 / 15;

/** `pointAt` gives the point of the line at a distance from the end that has the head. */
function placeHead(head: Arrowhead, pointAt: (distance: number) => Point): Head | undefined {
  const box = pathBounds(head.path);
  if (box === undefined || box.width <= 0 || head.width <= 0) return undefined;
  const scale = head.width / box.width;
  const share = head.isCentered ? 0.5 : 1;
  const reach = box.height * scale * share;
  const [tip, base] = [pointAt(0), pointAt(reach)];
  const matrix = [
    translation(tip.x, tip.y),
    rotation(toDegrees(Math.atan2(base.y - tip.y, base.x - tip.x)) - 90),
    scaling(scale, scale),
    translation(-box.x - box.width / 2, -box.y - box.height * (1 - share)),
  ].reduce((outer, inner) => multiply(outer, inner));
  const cut = Math.max(0, reach * (head.notch ?? 1) - head.width * OVERLAP);
  return { path: transformPath(head.path, matrix), cut };
}

function cutLine(
  segments: readonly PathSegment[],
  measure: PathMeasure,
  from: number,
  to: number,
): PathSegment[] {
  if (from >= to) return [];
  const stations = subpathsOf(segments).flatMap(({ pieces }) => pieces.flat());
  let distance = 0;
  const between = stations.filter(({ x, y }, index) => {
    const previous = stations[Math.max(0, index - 1)];
    const step = Math.hypot(x - previous.x, y - previous.y);
    distance += step;
    return step > 0 && distance > from && distance < to;
  });
  const points = [measure.poseAt(from), ...between, measure.poseAt(to)];
  return points.map(({ x, y }, index) => [index === 0 ? 'M' : 'L', x, y]);
}

/** Puts heads on the ends of an open path. */
export function withArrowheads(
  segments: readonly PathSegment[],
  start: Arrowhead | undefined,
  end: Arrowhead | undefined,
): Arrow {
  const plain = { shaft: segments, heads: [] };
  if (!(start ?? end) || segments.some(([command]) => command === 'Z')) return plain;
  const measure = new PathMeasure(segments);
  const { length } = measure;
  if (length === 0) return plain;
  const first = start && placeHead(start, (distance) => measure.poseAt(Math.min(distance, length)));
  const last = end && placeHead(end, (distance) => measure.poseAt(Math.max(length - distance, 0)));
  const isOnePiece = segments.findLastIndex(([command]) => command === 'M') === 0;
  return {
    shaft: isOnePiece
      ? cutLine(segments, measure, first?.cut ?? 0, length - (last?.cut ?? 0))
      : segments,
    heads: [first, last].flatMap((head) => (head ? [head.path] : [])),
  };
}
