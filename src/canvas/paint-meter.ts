/** What each kind of drawing costs. Times are the worst that was measured, in nanoseconds. */

import { EMPTY_BOX, type Size } from '../geometry/box.js';
import type { Backlog } from './backlog.js';
import type { Brush } from './brush.js';
import type { PaintBudget } from './paint-budget.js';
import { scanWorkOf, type ScannedShape } from './scan-work.js';

const DASHES_PER_OPERATION = 4;
const SEGMENTS_PER_OPERATION = 64;
const CURVES_PER_OPERATION = 8;
const MOST_CURVES_IN_A_CIRCLE = 128;
const STOPS_PER_OPERATION = 8;
/** A PDF keeps the text of each segment and each stop, so they count for more there. */
const WEIGHT_IN_A_PDF = 4;
/** Stepping an edge down one row takes as long as painting this many pixels. */
const PIXELS_PER_ROW = 60;
/** What one pixel of a shape's box counts for. Most shapes cover only a part of their box. */
const SOLID_WEIGHT = 0.25;
const SHADED_WEIGHT = 2;

const TIME_PER_PIXEL = 8;
/** Skia looks through all the stops of a gradient for each pixel. */
const TIME_PER_STOP = 0.1;
const TIME_PER_SEGMENT = 2000;
const TIME_PER_PIXEL_IN_A_PDF = 150;

function areaOf({ width, height }: Size): number {
  return width * height;
}

/** Counts what one painter draws against the limits, before it is drawn. */
export class PaintMeter {
  readonly #budget: PaintBudget;
  readonly #backlog: Backlog;
  readonly #isVector: boolean;
  /** These two describe the brush in use. */
  #weight = SOLID_WEIGHT;
  #stops = 0;

  constructor(budget: PaintBudget, backlog: Backlog, isVector: boolean) {
    this.#budget = budget;
    this.#backlog = backlog;
    this.#isVector = isVector;
  }

  chooseBrush(brush: Brush): void {
    this.#weight = brush.kind === 'solid' ? SOLID_WEIGHT : SHADED_WEIGHT;
    this.#stops = 0;
    if (brush.kind === 'tile' && this.#isVector) this.countBitmap(brush.tile, EMPTY_BOX);
  }

  /** For the brush in use. A gradient that repeats has its stops many times over. */
  countStops(stops: number): void {
    this.#stops = stops;
    if (stops > STOPS_PER_OPERATION) this.#countRecords(stops / STOPS_PER_OPERATION);
  }

  countShape(shape: ScannedShape): void {
    const { path, dashes, box, pen } = shape;
    this.#countRecords(path.size / SEGMENTS_PER_OPERATION);
    this.#budget.spend(dashes / DASHES_PER_OPERATION);
    const timeOfSegments = (path.size + dashes) * TIME_PER_SEGMENT;
    if (this.#isVector) {
      const curves = countCurvesOfDashes(shape);
      this.#budget.spend(curves / CURVES_PER_OPERATION);
      return this.#backlog.expect(timeOfSegments + curves * TIME_PER_SEGMENT);
    }
    const { rows, nanoseconds } = scanWorkOf(shape);
    const pixels = areaOf(box);
    const search = this.#stops * TIME_PER_STOP;
    const covered = pen === undefined ? pixels : Math.min(pixels, areaOfStroke(shape, pen.width));
    this.#budget.spend(0, rows * PIXELS_PER_ROW + covered * (this.#weight + search));
    this.#backlog.expect(timeOfSegments + nanoseconds + pixels * (TIME_PER_PIXEL + search));
  }

  /** A bitmap that is shrunk is first halved again and again, and one in a PDF is compressed. */
  countBitmap(bitmap: Size, shown: Size): void {
    this.#budget.spend(0, areaOf(shown) * SHADED_WEIGHT);
    this.#backlog.expect(
      this.#isVector
        ? areaOf(bitmap) * TIME_PER_PIXEL_IN_A_PDF
        : (areaOf(bitmap) + areaOf(shown)) * TIME_PER_PIXEL,
    );
  }

  #countRecords(operations: number): void {
    this.#budget.spend(this.#isVector ? operations * WEIGHT_IN_A_PDF : operations);
  }
}

/** A PDF gets a dashed stroke as its outline, with more curves the wider each round part is. */
function countCurvesOfDashes({ path, pen, dashes, matrix: { a, b, c, d } }: ScannedShape): number {
  if (pen === undefined || dashes === 0) return 0;
  const circles = (pen.cap === 'round' ? dashes : 0) + (pen.join === 'round' ? path.size : 0);
  const width = pen.width * Math.max(1, Math.hypot(a, b, c, d));
  return circles * Math.min(4 * Math.sqrt(width), MOST_CURVES_IN_A_CIRCLE);
}

/** It is too large rather than too small, and measures nothing. */
function areaOfStroke({ path, box, matrix: { a, b, c, d } }: ScannedShape, width: number): number {
  return path.size * (box.width + box.height) * width * Math.hypot(a, b, c, d);
}
