import { TextBuilder } from '../core/text-builder.js';
import { EMPTY_BOX, type Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import { pathBounds } from '../geometry/path-bounds.js';
import { PathMeasure } from '../geometry/path-measure.js';
import { parsePath, transformPath, type PathSegment } from '../geometry/path.js';
import type { PlainSegment } from '../geometry/plain-path.js';
import type { Backend, NativePath } from './backend.js';

export type { FillRule } from './context-2d.js';

/** An outline that never changes, so that its box and its `Path2D` are made once. */
export class Path {
  /** How many segments it has. */
  readonly size: number;
  #source: readonly PathSegment[] | string;
  #bounds: Box | undefined;
  #length: number | undefined;
  #native: NativePath | undefined;
  #backend: Backend | undefined;

  /** The segments are in absolute coordinates. A caller who knows their box may give it. */
  constructor(segments: readonly PathSegment[], bounds?: Box) {
    this.size = segments.length;
    this.#source = segments;
    this.#bounds = bounds;
  }

  static ofBox(box: Box): Path {
    const { x, y, width, height } = box;
    return new Path([['M', x, y], ['H', x + width], ['V', y + height], ['H', x], ['Z']], box);
  }

  get segments(): readonly PathSegment[] {
    return typeof this.#source === 'string' ? parsePath(this.#source).segments : this.#source;
  }

  /** Trades time for room: it keeps the path data that its segments came from in their place. */
  keepOnly(data: string): void {
    this.#source = data;
  }

  get bounds(): Box {
    return (this.#bounds ??= pathBounds(this.segments) ?? EMPTY_BOX);
  }

  get length(): number {
    return (this.#length ??= new PathMeasure(this.segments).length);
  }

  transformed(matrix: Matrix): Path {
    return new Path(transformPath(this.segments, matrix));
  }

  /** @internal */
  native(backend: Backend): NativePath {
    if (this.#native === undefined || this.#backend !== backend) {
      this.#native = createNative(this.segments, backend);
      this.#backend = backend;
    }
    return this.#native;
  }
}

/** Skia refuses a whole path for one number that a 32-bit float cannot hold. */
const LARGEST = 1e30;

/** The methods of a `Path2D` that add plain segments. */
interface PathBuilder extends NativePath {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

/** A call for each segment takes less time than writing its fractions as text does. */
function createNative(segments: readonly PathSegment[], backend: Backend): NativePath {
  if (!segments.every(isPlainAndInRange)) return backend.createPath(pathData(segments));
  const path = backend.createPath() as PathBuilder;
  for (const part of segments) {
    if (part[0] === 'M') path.moveTo(part[1], part[2]);
    else if (part[0] === 'L') path.lineTo(part[1], part[2]);
    else if (part[0] === 'Q') path.quadraticCurveTo(part[1], part[2], part[3], part[4]);
    else if (part[0] === 'C')
      path.bezierCurveTo(part[1], part[2], part[3], part[4], part[5], part[6]);
    else path.closePath();
  }
  return path;
}

function isPlainAndInRange(segment: PathSegment): segment is PlainSegment {
  for (let index = 1; index < segment.length; index++) {
    if (!(Math.abs(segment[index] as number) <= LARGEST)) return false;
  }
  const command = segment[0];
  return (
    command === 'L' || command === 'Q' || command === 'C' || command === 'M' || command === 'Z'
  );
}

function pathData(segments: readonly PathSegment[]): string {
  const text = new TextBuilder();
  for (const segment of segments) {
    let data = segment[0];
    for (let index = 1; index < segment.length; index++) {
      data += ` ${Math.max(-LARGEST, Math.min(segment[index] as number, LARGEST)) || 0}`;
    }
    text.add(data);
  }
  return text.toString();
}
