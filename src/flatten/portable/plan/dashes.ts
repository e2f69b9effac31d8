import { IDENTITY } from '../../../geometry/matrix.js';
import { dashPath } from '../../../geometry/path-dashing.js';
import { transformPlainPath } from '../../../geometry/plain-path.js';
import { pathLength } from '../../../geometry/stroke-bounds.js';
import type { PathFigure } from '../figures.js';
import { largestScaleOf } from '../scales.js';

const MOST_DASHES = 300;
const MOST_SEGMENTS = 1000;

/**
 * LibreOffice ignores `stroke-dashoffset`, by which progress rings are drawn. Cairo starts one more dash
 * where the last gap ends just as a path closes, and joins it to the first.
 */
export function hasAwkwardDashes({ stroke, segments, matrix }: PathFigure): boolean {
  if (!stroke?.dashes.length || segments.length > MOST_SEGMENTS) return false;
  if (stroke.dashOffset !== 0) return true;
  if (segments.at(-1)?.[0] !== 'Z') return false;
  const period = stroke.dashes.reduce((sum, length) => sum + length);
  const periods = (pathLength(segments) * largestScaleOf(matrix)) / period;
  return Math.abs(periods - Math.round(periods)) < 1e-3;
}

/** Makes a subpath of each dash, unless there are too many. */
export function withSolidDashes(path: PathFigure): PathFigure[] {
  const { fill, stroke, matrix } = path;
  if (!stroke?.dashes.length || path.segments.length > MOST_SEGMENTS) return [path];
  // A dash without length has a direction only while it is part of its path.
  if (stroke.cap === 'square' && stroke.dashes.includes(0)) return [path];
  const whole = transformPlainPath(path.segments, matrix);
  const segments = dashPath(whole, stroke.dashes, stroke.dashOffset, MOST_DASHES);
  if (segments === undefined) return [path];
  const solid = { ...stroke, dashes: [], dashOffset: 0 };
  const dashes = { ...path, segments, matrix: IDENTITY, fill: undefined, stroke: solid };
  return [
    ...(fill ? [{ ...path, stroke: undefined }] : []),
    ...(segments.length > 0 ? [dashes] : []),
  ];
}
