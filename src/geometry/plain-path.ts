/** Paths in the few commands that every graphics library has. */

import type { Point } from './box.js';
import { cosDegrees, sinDegrees, type Matrix } from './matrix.js';
import type { PathSegment } from './path.js';

/** A move, a line, a quadratic or a cubic curve, or the close of a subpath, in absolute coordinates. */
export type PlainSegment =
  | readonly [command: 'M' | 'L', x: number, y: number]
  | readonly [command: 'Q', x1: number, y1: number, x: number, y: number]
  | readonly [command: 'C', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly [command: 'Z'];

/** A cubic curve strays from a quarter circle by 0.03% of the radius, which shows beyond this one. */
const LARGE_RADIUS = 200;

/** Gives the same array if it is plain already. */
export function toPlainPath(segments: readonly PathSegment[]): readonly PlainSegment[] {
  if (segments.every(isPlain)) return segments as PlainSegment[];
  const plain: PlainSegment[] = [];
  let x = 0;
  let y = 0;
  let startX = 0;
  let startY = 0;
  let previous = '';
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index];
    const command = segment[0];
    if (isPlain(segment)) plain.push(segment as PlainSegment);
    else if (command === 'H') plain.push(['L', segment[1], y]);
    else if (command === 'V') plain.push(['L', x, segment[1]]);
    else if (command === 'S' || command === 'T') {
      const follows = previous === command || previous === (command === 'S' ? 'C' : 'Q');
      const curve = plain[plain.length - 1] as readonly number[];
      const x1 = follows ? 2 * x - curve[curve.length - 4] : x;
      const y1 = follows ? 2 * y - curve[curve.length - 3] : y;
      if (command === 'T') plain.push(['Q', x1, y1, segment[1], segment[2]]);
      else plain.push(['C', x1, y1, segment[1], segment[2], segment[3], segment[4]]);
    } else addArcAsCurves(plain, x, y, segment);
    const last = plain[plain.length - 1] as readonly number[];
    x = command === 'Z' ? startX : last[last.length - 2];
    y = command === 'Z' ? startY : last[last.length - 1];
    if (command === 'M') {
      startX = x;
      startY = y;
    }
    previous = command;
  }
  return plain;
}

function isPlain(segment: PathSegment): boolean {
  const command = segment[0];
  return (
    command === 'C' || command === 'L' || command === 'Q' || command === 'M' || command === 'Z'
  );
}

export function transformPlainPath(
  segments: readonly PlainSegment[],
  { a, b, c, d, e, f }: Matrix,
): PlainSegment[] {
  return segments.map((segment) => {
    const moved: (string | number)[] = [segment[0]];
    for (let at = 1; at < segment.length; at += 2) {
      const x = segment[at] as number;
      const y = segment[at + 1] as number;
      moved.push(a * x + c * y + e, b * x + d * y + f);
    }
    return moved as unknown as PlainSegment;
  });
}

/** https://svgwg.org/svg2-draft/implnote.html#ArcImplementationNotes */
function addArcAsCurves(
  plain: PlainSegment[],
  fromX: number,
  fromY: number,
  arc: PathSegment,
): void {
  const { 1: givenX, 2: givenY, 3: tilt, 4: isLarge, 5: isClockwise, 6: toX, 7: toY } = arc;
  const cos = cosDegrees(tilt);
  const sin = sinDegrees(tilt);
  // Half the chord, in the space where the ellipse is a unit circle.
  const halfX = (cos * (fromX - toX) + sin * (fromY - toY)) / 2 / Math.abs(givenX);
  const halfY = (cos * (fromY - toY) - sin * (fromX - toX)) / 2 / Math.abs(givenY);
  const half = Math.hypot(halfX, halfY);
  if (!(half > 0 && half < Infinity)) {
    plain.push(['L', toX, toY]);
    return;
  }
  const growth = Math.max(half, 1);
  const radiusX = Math.abs(givenX) * growth;
  const radiusY = Math.abs(givenY) * growth;
  const minor = 2 * Math.asin(half / growth);
  const sweep = (isLarge ? 2 * Math.PI - minor : minor) * (isClockwise ? 1 : -1);
  // The tangent at the start leans from the chord by half the sweep.
  const start = Math.atan2(-halfY, -halfX) - sweep / 2 - (Math.sign(sweep) * Math.PI) / 2;
  const most = Math.PI / (Math.max(radiusX, radiusY) > LARGE_RADIUS ? 4 : 2);
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / most - 1e-6));
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const pointAt = (angle: number, along: number): Point => {
    const x = radiusX * (Math.cos(angle) - Math.cos(start) - along * Math.sin(angle));
    const y = radiusY * (Math.sin(angle) - Math.sin(start) + along * Math.cos(angle));
    return { x: fromX + cos * x - sin * y, y: fromY + sin * x + cos * y };
  };
  for (let index = 0; index < count; index++) {
    const to = start + (sweep * (index + 1)) / count;
    const first = pointAt(start + (sweep * index) / count, handle);
    const second = pointAt(to, -handle);
    const end = index === count - 1 ? { x: toX, y: toY } : pointAt(to, 0);
    plain.push(['C', first.x, first.y, second.x, second.y, end.x, end.y]);
  }
}
