import svgpath from 'svgpath';
import { lastIndexAtMost } from '../core/search.js';
import type { Point } from './box.js';
import { toDegrees } from './matrix.js';
import type { PathSegment } from './path.js';

/** A point on a path, and the path's direction there in degrees. */
export interface Pose extends Point {
  readonly angle: number;
}

/** The control points of a line or a Bézier curve, its ends included. */
type Curve = readonly Point[];

/** With this many chords, a quarter circle comes out short by less than 1 in 30,000. */
const CHORDS_PER_CURVE = 64;

/** Distances along a path. A move adds nothing to them. */
export class PathMeasure {
  readonly length: number;
  /** Whether its last subpath is closed. */
  readonly isClosed: boolean;
  /** Where each segment ends, moves included. */
  readonly vertices: readonly Point[];
  /** Where the pen is first put down, or else where it was moved last. */
  readonly #start: Point;
  readonly #curves: Curve[] = [];
  /** For each curve, how much of the path comes before it. */
  readonly #starts: number[] = [];
  /** The chords of the curve last asked about, which is usually the next one too. */
  #recent: { index: number; distances: number[] } | undefined;

  constructor(segments: readonly PathSegment[]) {
    const curves = curvesOf(segments);
    let length = 0;
    for (const curve of curves) {
      const extent = curve.length > 1 ? (chordDistances(curve).at(-1) ?? 0) : 0;
      if (extent === 0) continue;
      this.#curves.push(curve);
      this.#starts.push(length);
      length += extent;
    }
    this.length = length;
    this.isClosed = segments.at(-1)?.[0] === 'Z';
    this.#start = (curves.find((curve) => curve.length > 1) ?? curves.at(-1))?.[0] ?? {
      x: 0,
      y: 0,
    };
    this.vertices = curves.map((curve) => curve[curve.length - 1]);
  }

  /** A distance outside the path gives its nearer end. A joint belongs to the segment before it. */
  poseAt(distance: number): Pose {
    if (this.#curves.length === 0) return { ...this.#start, angle: 0 };
    let index = lastIndexAtMost(this.#starts, distance);
    if (index > 0 && this.#starts[index] === distance) index--;
    const curve = this.#curves[index];
    if (this.#recent?.index !== index) this.#recent = { index, distances: chordDistances(curve) };
    return poseOnCurve(curve, timeAt(this.#recent.distances, distance - this.#starts[index]));
  }
}

/** A move is a curve of one point. */
function curvesOf(segments: readonly PathSegment[]): Curve[] {
  const path = svgpath('');
  path.segments = segments.map((segment) => [...segment]) as typeof path.segments;
  const curves: Curve[] = [];
  let start: Point = { x: 0, y: 0 };
  let pen = start;
  for (const [command, ...values] of path.unshort().unarc().segments) {
    const points = command === 'Z' ? [start] : pointsOf(command, values, pen);
    curves.push(command === 'M' ? points : [pen, ...points]);
    pen = points[points.length - 1];
    if (command === 'M') start = pen;
  }
  return curves;
}

function pointsOf(command: string, values: readonly number[], pen: Point): Point[] {
  if (command === 'H') return [{ x: values[0], y: pen.y }];
  if (command === 'V') return [{ x: pen.x, y: values[0] }];
  return values.flatMap((x, index) => (index % 2 === 0 ? { x, y: values[index + 1] } : []));
}

/** The distance from the start of a curve at evenly spaced times. */
function chordDistances(curve: Curve): number[] {
  const chords = curve.length === 2 ? 1 : CHORDS_PER_CURVE;
  const distances = [0];
  let from = curve[0];
  for (let chord = 1; chord <= chords; chord++) {
    const to = pointAt(curve, chord / chords);
    distances.push(distances[chord - 1] + Math.hypot(to.x - from.x, to.y - from.y));
    from = to;
  }
  return distances;
}

function timeAt(distances: readonly number[], distance: number): number {
  const chords = distances.length - 1;
  if (distance <= 0) return 0;
  if (distance >= distances[chords]) return 1;
  const chord = lastIndexAtMost(distances, distance);
  const share = (distance - distances[chord]) / (distances[chord + 1] - distances[chord]);
  return (chord + share) / chords;
}

function poseOnCurve(curve: Curve, time: number): Pose {
  let derivative = differences(curve);
  let direction = pointAt(derivative, time);
  // Where a control point lies on an end, the curve heads for the next one.
  while (direction.x === 0 && direction.y === 0 && derivative.length > 1) {
    derivative = time === 0 ? derivative.slice(1) : derivative.slice(0, -1);
    direction = pointAt(derivative, time);
  }
  return { ...pointAt(curve, time), angle: toDegrees(Math.atan2(direction.y, direction.x)) };
}

function differences(curve: Curve): Curve {
  return curve
    .slice(1)
    .map(({ x, y }, index) => ({ x: x - curve[index].x, y: y - curve[index].y }));
}

const BINOMIALS = [[1], [1, 1], [1, 2, 1], [1, 3, 3, 1]];

function pointAt(curve: Curve, time: number): Point {
  const degree = curve.length - 1;
  let [x, y] = [0, 0];
  for (let index = 0; index <= degree; index++) {
    const weight = BINOMIALS[degree][index] * time ** index * (1 - time) ** (degree - index);
    x += curve[index].x * weight;
    y += curve[index].y * weight;
  }
  return { x, y };
}
