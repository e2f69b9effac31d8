import type { Point } from '../geometry/box.js';
import { parsePath, type PathSegment } from '../geometry/path.js';
import { checkChoice, checkList, checkObject, checkPoint, invalidArgument } from './arguments.js';
import { Path, type FillRule } from './path.js';

export interface Vertex extends Point {
  /** They make the edge to the next vertex a cubic Bézier curve. */
  readonly controls?: readonly [Point, Point];
}

export interface Polygon {
  readonly points: readonly Vertex[];
  /** The default is true. */
  readonly closed?: boolean;
}

/** Polygons or SVG path data, filled by the nonzero rule unless another is given. */
export type PolyPolygon =
  | string
  | readonly Polygon[]
  | { readonly outline: string | readonly Polygon[]; readonly fillRule: FillRule };

export interface Area {
  readonly path: Path;
  readonly rule: FillRule;
}

export function areaOf(name: string, shape: PolyPolygon): Area {
  if (typeof shape !== 'object' || shape === null || !('outline' in shape)) {
    return { path: new Path(segmentsOf(name, shape)), rule: 'nonzero' };
  }
  return {
    path: new Path(segmentsOf(`${name}.outline`, shape.outline)),
    rule: checkChoice(`${name}.fillRule`, shape.fillRule, ['nonzero', 'evenodd']),
  };
}

function segmentsOf(name: string, outline: string | readonly Polygon[]): PathSegment[] {
  if (typeof outline !== 'string') {
    return checkList(name, outline).flatMap((polygon, index) =>
      polygonSegments(`${name}[${index}]`, polygon),
    );
  }
  const { segments, valid } = parsePath(outline);
  if (valid) return segments;
  throw invalidArgument(name, `SVG path data, but has an error after ${segments.length} commands`);
}

function polygonSegments(name: string, polygon: Polygon): PathSegment[] {
  const { points, closed = true } = checkObject(name, polygon);
  const segments: PathSegment[] = [];
  checkList(`${name}.points`, points).forEach((point, index) => {
    const at = checkPoint(`${name}.points[${index}]`, point);
    segments.push(index === 0 ? ['M', at.x, at.y] : edge(name, points[index - 1], at));
  });
  const last = points.at(-1);
  if (closed && last?.controls !== undefined) segments.push(edge(name, last, points[0]));
  if (closed && last !== undefined) segments.push(['Z']);
  return segments;
}

function edge(name: string, { controls }: Vertex, to: Point): PathSegment {
  if (controls === undefined) return ['L', to.x, to.y];
  const [first, second] = checkList(`the controls in ${name}`, controls, 2).map((control) =>
    checkPoint(`a control in ${name}`, control),
  );
  return ['C', first.x, first.y, second.x, second.y, to.x, to.y];
}
