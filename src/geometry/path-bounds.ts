import { boxAround, type Box, type Point } from './box.js';
import { IDENTITY, rotation, transformPoint, type Matrix } from './matrix.js';
import { transformPath, type PathSegment } from './path.js';

const TURN = 2 * Math.PI;

/** The tightest box around a path under a matrix, or `undefined` for an empty path. */
export function pathBounds(
  segments: readonly PathSegment[],
  matrix: Matrix = IDENTITY,
): Box | undefined {
  const path = matrix === IDENTITY ? segments : transformPath(segments, matrix);
  // A move counts only where something is drawn from it, or where nothing is drawn at all.
  return drawnBounds(path) ?? boxAround(path.slice(-1).map(([, x, y]) => ({ x, y })));
}

/** What a path covers along one axis. */
class AxisRange {
  least = Infinity;
  most = -Infinity;
  /** Where the current subpath began. */
  start = 0;
  pen = 0;
  /** The last control point of the latest curve. */
  control = 0;

  /** The first control point of a smooth curve. */
  mirroredControl(followsItsKind: boolean): number {
    return followsItsKind ? 2 * this.pen - this.control : this.pen;
  }

  add(value: number): void {
    this.least = Math.min(this.least, value);
    this.most = Math.max(this.most, value);
  }

  lineTo(to: number): void {
    this.least = Math.min(this.least, this.pen, to);
    this.most = Math.max(this.most, this.pen, to);
    this.pen = to;
  }

  /** A curve stays among its control points, so most need no solving. */
  quadraticTo(control: number, to: number): void {
    const from = this.pen;
    this.lineTo(to);
    this.control = control;
    if (control >= this.least && control <= this.most) return;
    const time = (control - from) / (control - from - (to - control));
    if (time > 0 && time < 1) this.add(mix(mix(from, control, time), mix(control, to, time), time));
  }

  cubicTo(first: number, second: number, to: number): void {
    const from = this.pen;
    this.lineTo(to);
    this.control = second;
    if (Math.min(first, second) >= this.least && Math.max(first, second) <= this.most) return;
    // The curve turns back at the roots of its derivative. One that does not exist is NaN or infinite.
    const constant = first - from;
    const square = constant - 2 * (second - first) + (to - second);
    const halfLinear = second - first - constant;
    const root = Math.sqrt(halfLinear * halfLinear - square * constant);
    // This form of the quadratic formula stays accurate as the square term vanishes.
    const pivot = -(halfLinear + (halfLinear < 0 ? -root : root));
    this.#addCubicAt(pivot / square, from, first, second);
    this.#addCubicAt(constant / pivot, from, first, second);
  }

  #addCubicAt(time: number, from: number, first: number, second: number): void {
    if (!(time > 0 && time < 1)) return;
    const middle = mix(first, second, time);
    const early = mix(mix(from, first, time), middle, time);
    this.add(mix(early, mix(middle, mix(second, this.pen, time), time), time));
  }
}

function mix(from: number, to: number, share: number): number {
  return from * (1 - share) + to * share;
}

/** Holds the ends of every segment, and the points where a curve turns back in x or in y. */
function drawnBounds(segments: readonly PathSegment[]): Box | undefined {
  const x = new AxisRange();
  const y = new AxisRange();
  let previous = '';
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index];
    const command = segment[0];
    if (command === 'M') {
      x.pen = x.start = segment[1];
      y.pen = y.start = segment[2];
    } else if (command === 'L') {
      x.lineTo(segment[1]);
      y.lineTo(segment[2]);
    } else if (command === 'C') {
      x.cubicTo(segment[1], segment[3], segment[5]);
      y.cubicTo(segment[2], segment[4], segment[6]);
    } else if (command === 'Q') {
      x.quadraticTo(segment[1], segment[3]);
      y.quadraticTo(segment[2], segment[4]);
    } else if (command === 'S') {
      const follows = previous === 'C' || previous === 'S';
      x.cubicTo(x.mirroredControl(follows), segment[1], segment[3]);
      y.cubicTo(y.mirroredControl(follows), segment[2], segment[4]);
    } else if (command === 'T') {
      const follows = previous === 'Q' || previous === 'T';
      x.quadraticTo(x.mirroredControl(follows), segment[1]);
      y.quadraticTo(y.mirroredControl(follows), segment[2]);
    } else if (command === 'A') addArc(segment, x, y);
    else {
      x.lineTo(command === 'H' ? segment[1] : command === 'V' ? x.pen : x.start);
      y.lineTo(command === 'V' ? segment[1] : command === 'H' ? y.pen : y.start);
    }
    previous = command;
  }
  if (!(x.least <= x.most)) return undefined;
  return { x: x.least, y: y.least, width: x.most - x.least, height: y.most - y.least };
}

function addArc(arc: PathSegment, x: AxisRange, y: AxisRange): void {
  const from = { x: x.pen, y: y.pen };
  const to = { x: arc[6], y: arc[7] };
  x.lineTo(to.x);
  y.lineTo(to.y);
  // A rounded corner runs from one axis of its ellipse to the other, and never turns back.
  const isCorner =
    arc[3] === 0 && arc[4] === 0 && spans(arc[1], to.x - from.x) && spans(arc[2], to.y - from.y);
  if (isCorner) return;
  for (const turn of arcTurns(from, to, arc.slice(1) as number[])) {
    x.add(turn.x);
    y.add(turn.y);
  }
}

function spans(radius: number, distance: number): boolean {
  return Math.abs(Math.abs(distance) - radius) < radius * 1e-9;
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
