import { TextBuilder } from '../core/text-builder.js';
import { EMPTY_BOX, type Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import { pathBounds } from '../geometry/path-bounds.js';
import { PathMeasure } from '../geometry/path-measure.js';
import { parsePath, transformPath, type PathSegment } from '../geometry/path.js';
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
      this.#native = backend.createPath(pathData(this.segments));
      this.#backend = backend;
    }
    return this.#native;
  }
}

/** Skia refuses a whole path for one number that a 32-bit float cannot hold. */
const LARGEST = 1e30;

/** One string crosses into native code faster than a call for each segment does. */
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
