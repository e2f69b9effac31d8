import svgpath from 'svgpath';
import { boxAround, type Box, type Point } from './box.js';
import { printPath, type PathSegment } from './path.js';

export interface Pen {
  readonly width: number;
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'miter' | 'round' | 'bevel';
  readonly miterLimit: number;
}

/** A point on a path, and the unit vector along which the path runs there. */
export interface Station extends Point {
  readonly dx: number;
  readonly dy: number;
}

export interface Subpath {
  readonly start: Point;
  /** The stations along each segment that has a length. */
  readonly pieces: Station[][];
  isClosed: boolean;
}

const STEPS_PER_CURVE = 32;

/** The box around an undashed stroke, with its caps and joins. */
export function strokeBounds(segments: readonly PathSegment[], pen: Pen): Box | undefined {
  return boxAround(subpathsOf(segments).flatMap((subpath) => extremesOf(subpath, pen)));
}

/** The length of a path, to about one part in ten thousand. */
export function pathLength(segments: readonly PathSegment[]): number {
  let length = 0;
  for (const piece of subpathsOf(segments).flatMap(({ pieces }) => pieces)) {
    for (let index = 1; index < piece.length; index++) {
      length += Math.hypot(
        piece[index].x - piece[index - 1].x,
        piece[index].y - piece[index - 1].y,
      );
    }
  }
  return length;
}

function extremesOf({ start, pieces, isClosed }: Subpath, pen: Pen): Point[] {
  const radius = pen.width / 2;
  if (pieces.length === 0) return pen.cap === 'butt' ? [] : squareAround(start, radius);
  const lastOf = (piece: Station[]): Station => piece[piece.length - 1];
  const sides = pieces.flat().flatMap((station) => across(station, 0, radius));
  const joins = pieces.flatMap((piece, index) =>
    index === 0 && !isClosed
      ? []
      : joinExtremes(lastOf(pieces.at(index - 1) ?? piece), piece[0], pen),
  );
  if (isClosed) return [...sides, ...joins];
  const end = lastOf(pieces[pieces.length - 1]);
  return [...sides, ...joins, ...capExtremes(pieces[0][0], -1, pen), ...capExtremes(end, 1, pen)];
}

/** The two edges of the stroke, some way ahead of a station. */
export function across({ x, y, dx, dy }: Station, ahead: number, radius: number): Point[] {
  return [radius, -radius].map((side) => ({
    x: x + dx * ahead - dy * side,
    y: y + dy * ahead + dx * side,
  }));
}

function squareAround({ x, y }: Point, radius: number): Point[] {
  return [-radius, radius].map((offset) => ({ x: x + offset, y: y + offset }));
}

function capExtremes(end: Station, direction: number, { cap, width }: Pen): Point[] {
  if (cap === 'round') return squareAround(end, width / 2);
  return cap === 'square' ? across(end, (direction * width) / 2, width / 2) : [];
}

function joinExtremes(into: Station, out: Station, pen: Pen): Point[] {
  return pen.join === 'round' ? squareAround(out, pen.width / 2) : miterTip(into, out, pen);
}

/** The point of a mitred join, unless the join is bevelled or straight. */
export function miterTip(into: Station, out: Station, { join, width, miterLimit }: Pen): Point[] {
  const miterRatio = Math.sqrt(2 / (1 + into.dx * out.dx + into.dy * out.dy));
  const spread = Math.hypot(into.dx - out.dx, into.dy - out.dy);
  if (join === 'bevel' || !(miterRatio <= miterLimit) || spread === 0) return [];
  const reach = (miterRatio * width) / 2 / spread;
  return [{ x: out.x + (into.dx - out.dx) * reach, y: out.y + (into.dy - out.dy) * reach }];
}

export function subpathsOf(segments: readonly PathSegment[]): Subpath[] {
  const subpaths: Subpath[] = [];
  let current: Subpath | undefined;
  const path = svgpath(printPath(segments)).unshort().unarc();
  path.iterate(([command, ...values], _index, x, y) => {
    if (command === 'M') {
      current = undefined;
      return;
    }
    if (current === undefined || current.isClosed) {
      subpaths.push((current = { start: { x, y }, pieces: [], isClosed: false }));
    }
    current.isClosed = command === 'Z';
    const ahead = current.isClosed ? [current.start] : controlPoints(command, values, { x, y });
    const stations = stationsAlong([{ x, y }, ...ahead]);
    if (stations.length > 0) current.pieces.push(stations);
  });
  return subpaths;
}

function controlPoints(command: string, values: readonly number[], from: Point): Point[] {
  if (command === 'H') return [{ x: values[0], y: from.y }];
  if (command === 'V') return [{ x: from.x, y: values[0] }];
  return values.flatMap((x, index) => (index % 2 === 0 ? [{ x, y: values[index + 1] }] : []));
}

function stationsAlong(bezier: readonly Point[]): Station[] {
  const steps = bezier.length === 2 ? 1 : STEPS_PER_CURVE;
  const stations: Station[] = [];
  for (let step = 0; step <= steps; step++) {
    // A curve has no direction at an end where a control point lies, so it is asked just inside.
    const at = steps === 1 ? step : Math.min(Math.max(step / steps, 1e-6), 1 - 1e-6);
    let tangent = bezier;
    while (tangent.length > 2) tangent = interpolate(tangent, at);
    const [from, to] = tangent;
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (length === 0) continue;
    const [{ x, y }] = interpolate(tangent, at);
    stations.push({ x, y, dx: (to.x - from.x) / length, dy: (to.y - from.y) / length });
  }
  return stations;
}

/** One step of de Casteljau's algorithm. */
function interpolate(points: readonly Point[], at: number): Point[] {
  return points.slice(1).map((to, index) => {
    const from = points[index];
    return { x: from.x + (to.x - from.x) * at, y: from.y + (to.y - from.y) * at };
  });
}
