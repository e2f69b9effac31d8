import { LimitError, type Limits } from '../core/limits.js';
import { checkTime } from '../core/stopwatch.js';
import type { Size } from '../geometry/box.js';

/** Painting this many pixels takes about as long as one small shape. */
const PIXELS_PER_OPERATION = 16_384;
/** A large picture is the caller's wish, so covering it never counts for more than this. */
const OPERATIONS_PER_PICTURE = 64;
/** How many times `limits.pixels` Skia may keep until the painting ends. */
const RETAINED_PICTURES = 2;

/** What one painting may still do. A painter shares it with its layers. */
export class PaintBudget {
  /** Whether there is a time limit, under which drawing is not put off for long. */
  readonly isTimed: boolean;
  #operations = 0;
  #pixels = 0;
  #retainedPixels = 0;
  readonly #pixelsPerOperation: number;

  constructor(
    readonly limits: Limits,
    { width, height }: Size,
  ) {
    this.isTimed = (limits.time ?? Infinity) < Infinity;
    const share = (width * height) / OPERATIONS_PER_PICTURE;
    this.#pixelsPerOperation = Math.max(PIXELS_PER_OPERATION, share);
  }

  spend(operations: number, pixels = 0): void {
    checkTime();
    this.#operations += operations + pixels / this.#pixelsPerOperation;
    if (this.#operations <= this.limits.paintOperations) return;
    throw new LimitError('paintOperations', this.limits);
  }

  /** Checks that one more surface fits beside the open layers. */
  checkSurface({ width, height }: Size): void {
    if (this.#pixels + width * height <= this.limits.pixels) return;
    throw new LimitError('pixels', this.limits);
  }

  /** Counts pixels that nothing can free before the painting ends. */
  retain({ width, height }: Size): void {
    this.#retainedPixels += width * height;
    if (this.#retainedPixels <= RETAINED_PICTURES * this.limits.pixels) return;
    throw new LimitError('pixels', this.limits);
  }

  openLayer({ width, height }: Size): void {
    this.#pixels += width * height;
  }

  closeLayer({ width, height }: Size): void {
    this.#pixels -= width * height;
  }
}
