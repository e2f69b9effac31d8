/** The dashes and dots of borders, which CSS leaves to browsers. They are spaced as in Chromium. */

import type { Point } from '../../../geometry/box.js';
import { cosDegrees, sinDegrees } from '../../../geometry/matrix.js';
import { ellipseOutline, polygonOutline } from '../../../geometry/outlines.js';
import { PathMeasure } from '../../../geometry/path-measure.js';
import type { PathSegment } from '../../../geometry/path.js';

export interface BrokenLine {
  /** The middle of the border. */
  readonly path: readonly PathSegment[];
  readonly width: number;
  readonly style: 'dashed' | 'dotted';
}

/** Thinner dots are square. */
const WIDEST_SQUARE_DOT = 3;
const MOST_DASHES = 4096;
/** A dash that bends is a polygon with so many sides along each edge. */
const BENDS = 4;

/** Undefined if the line is drawn solid, being too short for a gap or too long to show them. */
export function dashesAlong({ path, width, style }: BrokenLine): PathSegment[] | undefined {
  const measure = new PathMeasure(path);
  const isClosed = path.at(-1)?.[0] === 'Z';
  const [dash, idealGap] =
    style === 'dotted' ? [width, width] : width < 3 ? [3 * width, 2 * width] : [2 * width, width];
  const { length } = measure;
  if (length <= 2 * dash || length / (dash + idealGap) > MOST_DASHES) return undefined;
  const isRound = style === 'dotted' && width > WIDEST_SQUARE_DOT;
  const fitsTwo = 2 * dash + (isClosed ? 2 : 1) * idealGap;
  const shrink = isRound ? 1 : Math.min(1, length / fitsTwo);
  const keepsGap = shrink < 1 || (style === 'dotted' && !isRound);
  const gap = keepsGap ? idealGap * shrink : evenGap(length, dash, idealGap, isClosed);
  const period = dash * shrink + gap;
  return Array.from({ length: Math.ceil(length / period - 1e-6) }, (_, index) => {
    const from = index * period;
    if (!isRound) return band(measure, from, Math.min(from + dash * shrink, length), width);
    return ellipseOutline(measure.poseAt(from + (isClosed ? 0 : dash / 2)), dash / 2, dash / 2);
  }).flat();
}

/** The gap nearest to the ideal with which a line both starts and ends in a whole dash. */
function evenGap(length: number, dash: number, ideal: number, isClosed: boolean): number {
  const fewer = Math.floor((length + (isClosed ? 0 : ideal)) / (dash + ideal));
  const [wide, narrow] = [fewer, fewer + 1].map(
    (count) => (length - count * dash) / (isClosed ? count : count - 1),
  );
  return narrow <= 0 || Math.abs(wide - ideal) < Math.abs(narrow - ideal) ? wide : narrow;
}

function band(measure: PathMeasure, from: number, to: number, width: number): PathSegment[] {
  const isStraight = Math.abs(measure.poseAt(from).angle - measure.poseAt(to).angle) < 1e-6;
  const steps = isStraight ? 1 : BENDS;
  const places = Array.from({ length: steps + 1 }, (_, step) =>
    measure.poseAt(from + ((to - from) * step) / steps),
  );
  const edge = (offset: number): Point[] =>
    places.map(({ x, y, angle }) => ({
      x: x - offset * sinDegrees(angle),
      y: y + offset * cosDegrees(angle),
    }));
  return polygonOutline([...edge(-width / 2), ...edge(width / 2).reverse()]);
}
