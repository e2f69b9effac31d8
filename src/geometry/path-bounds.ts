import { boxAround, type Box, type Point } from './box.js';
import { IDENTITY, rotation, transformPoint, type Matrix } from './matrix.js';
import { transformPath, type PathSegment } from './path.js';

const TURN = 2 * Math.PI;

/** The tightest box around a path under a matrix, or `undefined` for an empty path. */
export function pathBounds(
  segments: readonly PathSegment[],
  matrix: Matrix = IDENTITY,
): Box | undefined {
  const isSpelledOut = matrix === IDENTITY && !segments.some(isSmooth);
  const path = isSpelledOut ? segments : transformPath(segments, matrix);
  // A move counts only where something is drawn from it, or where nothing is drawn at all.
  return drawnBounds(path) ?? boxAround(path.slice(-1).map(([, x, y]) => ({ x, y })));
}

function isSmooth(segment: PathSegment): boolean {
  return segment[0] === 'S' || segment[0] === 'T';
}

/** Holds the ends of every segment, and the points where a curve turns back in x or in y. */
function drawnBounds(segments: readonly PathSegment[]): Box | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const add = ({ x, y }: Point): void => {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  };
  // A curve stays among its control points, so most need no solving.
  const controlsAreInside = (curve: PathSegment): boolean => {
    for (let at = 1; at < curve.length - 2; at += 2) {
      const x = curve[at] as number;
      const y = curve[at + 1] as number;
      if (x < left || x > right || y < top || y > bottom) return false;
    }
    return true;
  };
  let start: Point = { x: 0, y: 0 };
  let from = start;
  for (const segment of segments) {
    const command = segment[0];
    const to = command === 'Z' ? start : endPoint(segment, from);
    if (command === 'M') start = to;
    else {
      add(from);
      add(to);
    }
    if (command === 'A') arcTurns(from, to, valuesOf(segment)).forEach(add);
    else if ((command === 'C' || command === 'Q') && !controlsAreInside(segment)) {
      curveTurns(from, valuesOf(segment)).forEach(add);
    }
    from = to;
  }
  return left <= right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}

function valuesOf(segment: PathSegment): number[] {
  return segment.slice(1) as number[];
}

function endPoint(segment: PathSegment, from: Point): Point {
  const last = segment[segment.length - 1] as number;
  if (segment[0] === 'H') return { x: last, y: from.y };
  if (segment[0] === 'V') return { x: from.x, y: last };
  return { x: segment[segment.length - 2] as number, y: last };
}

function curveTurns(from: Point, values: readonly number[]): Point[] {
  const [xs, ys] = [[from.x], [from.y]];
  for (let at = 0; at < values.length; at += 2) {
    xs.push(values[at]);
    ys.push(values[at + 1]);
  }
  const turns: Point[] = [];
  for (const time of stationaryTimes(xs).concat(stationaryTimes(ys))) {
    if (time > 0 && time < 1) turns.push({ x: bezierAt(xs, time), y: bezierAt(ys, time) });
  }
  return turns;
}

/** The roots of a Bézier curve's derivative. One that does not exist is NaN or infinite. */
function stationaryTimes(controls: readonly number[]): number[] {
  const first = controls[1] - controls[0];
  const second = controls[2] - controls[1];
  if (controls.length === 3) return [first / (first - second)];
  const square = first - 2 * second + (controls[3] - controls[2]);
  const halfLinear = second - first;
  const root = Math.sqrt(halfLinear * halfLinear - square * first);
  // This form of the quadratic formula stays accurate as the square term vanishes.
  const pivot = -(halfLinear + (halfLinear < 0 ? -root : root));
  return [pivot / square, first / pivot];
}

function bezierAt(controls: readonly number[], time: number): number {
  const between = controls.slice();
  for (let count = between.length - 1; count > 0; count--) {
    for (let at = 0; at < count; at++)
      between[at] = between[at] * (1 - time) + between[at + 1] * time;
  }
  return between[0];
}

function arcTurns(from: Point, to: Point, values: readonly number[]): Point[] {
  const [radiusX, radiusY] = values;
  if (radiusX === 0 || radiusY === 0 || (from.x === to.x && from.y === to.y)) return [];
  const { ellipse, startAngle, extent } = centerArc(from, to, values);
  const turnInX = Math.atan2(ellipse.c, ellipse.a);
  const turnInY = Math.atan2(ellipse.d, ellipse.b);
  return [turnInX, turnInX + Math.PI, turnInY, turnInY + Math.PI]
    .filter((angle) => (angle - startAngle + 2 * TURN) % TURN < extent)
    .map((angle) => transformPoint(ellipse, { x: Math.cos(angle), y: Math.sin(angle) }));
}

/** The image under `ellipse` of the unit circle's points from `startAngle` on, in radians. */
interface CenteredArc {
  readonly ellipse: Matrix;
  readonly startAngle: number;
  readonly extent: number;
}

/** https://svgwg.org/svg2-draft/implnote.html#ArcConversionEndpointToCenter */
function centerArc(from: Point, to: Point, values: readonly number[]): CenteredArc {
  const [radiusX, radiusY, , large, sweep] = values.map(Math.abs);
  const tilt = values[2];
  const [first, last] = sweep === 1 ? [from, to] : [to, from];
  const half = transformPoint(rotation(-tilt), {
    x: (last.x - first.x) / 2,
    y: (last.y - first.y) / 2,
  });
  const halfChord = Math.hypot(half.x / radiusX, half.y / radiusY);
  const heading = Math.atan2(half.y / radiusY, half.x / radiusX);
  const shortExtent = 2 * Math.asin(Math.min(halfChord, 1));
  const extent = large === 1 ? TURN - shortExtent : shortExtent;
  const startAngle = (heading - Math.PI / 2 - extent / 2) % TURN;

  // Radii that are too small to span the chord grow until they do.
  const width = radiusX * Math.max(halfChord, 1);
  const height = radiusY * Math.max(halfChord, 1);
  const { a, b, c, d } = rotation(tilt);
  const axes = { a: a * width, b: b * width, c: c * height, d: d * height, e: 0, f: 0 };
  const spoke = transformPoint(axes, { x: Math.cos(startAngle), y: Math.sin(startAngle) });
  return { ellipse: { ...axes, e: first.x - spoke.x, f: first.y - spoke.y }, startAngle, extent };
}
