import type { Point } from '../../geometry/box.js';
import { cosDegrees, sinDegrees, toDegrees } from '../../geometry/matrix.js';
import type { PathSegment } from '../../geometry/path.js';

export interface Ellipse extends Point {
  readonly radiusX: number;
  readonly radiusY: number;
}

const FULL_TURN = 360;
/** Where the control points of a quarter of an ellipse lie, as a share of its radius. */
const KAPPA = (4 / 3) * (Math.SQRT2 - 1);

/** The parameter of the point at which a ray from the centre meets the ellipse. */
export function parameterToward({ radiusX, radiusY }: Ellipse, dx: number, dy: number): number {
  return toDegrees(Math.atan2(dy * radiusX, dx * radiusY));
}

export function parameterAt(ellipse: Ellipse, degrees: number): number {
  return parameterToward(ellipse, cosDegrees(degrees), sinDegrees(degrees));
}

export function pointOn({ x, y, radiusX, radiusY }: Ellipse, parameter: number): Point {
  return { x: x + radiusX * cosDegrees(parameter), y: y + radiusY * sinDegrees(parameter) };
}

/** The signed turn from one angle to another. Between equal angles it is a full one. */
export function sweepBetween(from: number, to: number, isClockwise: boolean): number {
  const direction = isClockwise ? 1 : -1;
  const turn = ((((to - from) * direction) % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return direction * (turn < 1e-9 ? FULL_TURN : turn);
}

/** Makes a path of lines and Bézier curves. Angles are in degrees, clockwise. */
export class PathBuilder {
  readonly segments: PathSegment[] = [];
  pen: Point = { x: 0, y: 0 };
  #start: Point | undefined;

  moveTo(point: Point): void {
    this.segments.push(['M', point.x, point.y]);
    this.pen = this.#start = point;
  }

  lineTo(point: Point): void {
    if (this.#start === undefined) this.moveTo(point);
    else this.#add('L', [point]);
  }

  /** The last point is the end, and one or two control points come before it. */
  curveTo(...points: Point[]): void {
    if (this.#start === undefined) this.moveTo(this.pen);
    this.#add(points.length === 2 ? 'Q' : 'C', points);
  }

  quadrantTo(end: Point, startsLevel: boolean): void {
    const corner = startsLevel ? { x: end.x, y: this.pen.y } : { x: this.pen.x, y: end.y };
    const toCorner = ({ x, y }: Point): Point => ({
      x: x + (corner.x - x) * KAPPA,
      y: y + (corner.y - y) * KAPPA,
    });
    this.curveTo(toCorner(this.pen), toCorner(end), end);
  }

  /** Joins the pen to the start of the arc, unless it has been lifted. */
  arc(ellipse: Ellipse, from: number, sweep: number): void {
    this.lineTo(pointOn(ellipse, from));
    const count = Math.ceil(Math.abs(sweep) / 90);
    const step = sweep / count;
    const reach = ((4 / 3) * sinDegrees(step / 4)) / cosDegrees(step / 4);
    const control = (parameter: number, along: number): Point => {
      const { x, y } = pointOn(ellipse, parameter);
      return {
        x: x - along * ellipse.radiusX * sinDegrees(parameter),
        y: y + along * ellipse.radiusY * cosDegrees(parameter),
      };
    };
    for (let index = 0; index < count; index++) {
      const start = from + index * step;
      this.curveTo(
        control(start, reach),
        control(start + step, -reach),
        pointOn(ellipse, start + step),
      );
    }
  }

  lift(): void {
    this.#start = undefined;
  }

  close(): void {
    if (this.#start === undefined) return;
    this.segments.push(['Z']);
    this.pen = this.#start;
    this.lift();
  }

  #add(command: string, points: readonly Point[]): void {
    this.segments.push([command, ...points.flatMap(({ x, y }) => [x, y])]);
    this.pen = points[points.length - 1];
  }
}
