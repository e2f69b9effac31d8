/** https://svgwg.org/svg2-draft/paths.html#PathDirectionality */

import type { Point } from './box.js';
import { IDENTITY, toDegrees } from './matrix.js';
import { PathMeasure, type Pose } from './path-measure.js';
import { transformPath, type PathSegment } from './path.js';

/** A segment with the directions, in degrees, at its two ends. Without length it has none. */
interface Step {
  readonly segment: PathSegment;
  readonly end: Point;
  readonly leaving: number | undefined;
  readonly arriving: number | undefined;
}

/** Where each segment ends, and the direction that a marker takes there. */
export function verticesOf(segments: readonly PathSegment[]): Pose[] {
  return subpathsOf(segments).flatMap((steps) => {
    const isClosed = steps.at(-1)?.segment[0] === 'Z';
    const arriving = carried(steps.map((step) => step.arriving));
    const leaving = carried(steps.map((step) => step.leaving).reverse()).reverse();
    return steps.map(({ end }, index): Pose => {
      const before = arriving[index] ?? (isClosed && index > 0 ? arriving.at(-1) : undefined);
      const after = leaving.at(index + 1) ?? (isClosed ? leaving[0] : undefined);
      return { ...end, angle: bisect(before ?? after ?? 0, after ?? before ?? 0) };
    });
  });
}

/**
 * A canvas leaves out a subpath of no length, which in SVG has caps. Each gets a length that is too
 * small to see. Gives the same array if there is none.
 */
export function withVisibleDots(
  segments: readonly PathSegment[],
  width: number,
): readonly PathSegment[] {
  if (!segments.some(mayStartDot)) return segments;
  const subpaths = subpathsOf(segments);
  if (!subpaths.some(isDot)) return segments;
  return subpaths.flatMap((steps): PathSegment[] => {
    if (!isDot(steps)) return steps.map(({ segment }) => segment);
    const { x, y } = steps[0].end;
    return [steps[0].segment, ['L', x + Math.max(width / 1000, Math.abs(x) / 1e6), y]];
  });
}

/** Most subpaths leave their start with their first segment, and need no closer look. */
function mayStartDot(move: PathSegment, index: number, segments: readonly PathSegment[]): boolean {
  if (move[0] !== 'M' || index + 1 === segments.length) return false;
  const next = segments[index + 1];
  return next.length < 3 || (next.at(-2) === move[1] && next.at(-1) === move[2]);
}

function isDot(steps: readonly Step[]): boolean {
  return steps.length > 1 && steps.every(({ leaving }) => leaving === undefined);
}

/** Fills each gap with the value before it. */
function carried(angles: readonly (number | undefined)[]): (number | undefined)[] {
  let last: number | undefined;
  return angles.map((angle) => (last = angle ?? last));
}

function bisect(first: number, second: number): number {
  return (first + second) / 2 + (Math.abs(first - second) > 180 ? 180 : 0);
}

function subpathsOf(segments: readonly PathSegment[]): Step[][] {
  const subpaths: Step[][] = [];
  let start: Point = { x: 0, y: 0 };
  let pen = start;
  for (const segment of transformPath(segments, IDENTITY)) {
    const step = stepOf(segment, pen, start);
    pen = step.end;
    if (segment[0] === 'M') {
      start = pen;
      subpaths.push([]);
    }
    subpaths.at(-1)?.push(step);
  }
  return subpaths;
}

function stepOf(segment: PathSegment, pen: Point, start: Point): Step {
  const points = segment[0] === 'Z' ? [start] : pointsOf(segment, pen);
  const end = points[points.length - 1];
  if (segment[0] === 'M') return { segment, end, leaving: undefined, arriving: undefined };
  if (segment[0] === 'A' && !isSame(pen, end)) {
    const arc = new PathMeasure([['M', pen.x, pen.y], segment]);
    return { segment, end, leaving: arc.poseAt(0).angle, arriving: arc.poseAt(arc.length).angle };
  }
  const next = points.find((point) => !isSame(point, pen));
  const previous = [pen, ...points].findLast((point) => !isSame(point, end));
  const arriving = previous && direction(previous, end);
  return { segment, end, leaving: next && direction(pen, next), arriving };
}

function pointsOf([command, ...values]: PathSegment, pen: Point): Point[] {
  if (command === 'H') return [{ x: values[0], y: pen.y }];
  if (command === 'V') return [{ x: pen.x, y: values[0] }];
  if (command === 'A') return [{ x: values[5], y: values[6] }];
  return values.flatMap((x, index) => (index % 2 === 0 ? { x, y: values[index + 1] } : []));
}

function isSame(first: Point, second: Point): boolean {
  return first.x === second.x && first.y === second.y;
}

function direction(from: Point, to: Point): number {
  return toDegrees(Math.atan2(to.y - from.y, to.x - from.x));
}
