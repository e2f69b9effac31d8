/**
 * Estimates the work of turning a path into pixels. Skia steps each edge down through the rows of
 * pixels, and keeps the edges of a row in order, so crowded rows cost more for each edge.
 */

import { scalesOf, type Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import { toPlainPath } from '../geometry/plain-path.js';
import type { Path } from './path.js';
import type { Pen } from './pen.js';

export interface ScanWork {
  /** The rows that each edge passes, added up. */
  readonly rows: number;
  /** How long it may take at worst. */
  readonly nanoseconds: number;
}

export interface ScannedShape {
  readonly path: Path;
  readonly pen: Pen | undefined;
  readonly dashes: number;
  readonly matrix: Matrix;
  /** The pixels that it may touch. */
  readonly box: Box;
}

/** These are the worst that was measured, in nanoseconds. */
const TIME_PER_ROW = 100;
const TIME_PER_RUN_IN_A_ROW = 1;
const TIME_PER_CROSSING = 2;

/** A segment that is a curve or has a pen passes each row of its box about this often at most. */
const PASSES_PER_SEGMENT = 4;
/** A path that cannot pass more rows than this is not worth measuring. */
const FEW_ROWS = 20_000;
const MOST_BANDS = 65_536;

export function scanWorkOf(shape: ScannedShape): ScanWork {
  const { path, dashes, box } = shape;
  const mostRows = (path.size + dashes) * PASSES_PER_SEGMENT * box.height;
  if (mostRows <= FEW_ROWS) return { rows: 0, nanoseconds: mostRows * TIME_PER_ROW };
  const tally = new EdgeTally(box);
  tallyEdges(shape, tally);
  return tally.work();
}

/** A curve is taken for the lines between its control points. */
function tallyEdges({ path, pen, dashes, matrix, box }: ScannedShape, tally: EdgeTally): void {
  const { b, d, f } = matrix;
  const scales = scalesOf(matrix);
  const width = (pen?.width ?? 0) * Math.max(scales.x, scales.y);
  const dashesPerUnit = dashes && dashes / path.length;
  let x = 0;
  let y = 0;
  let start: readonly [string, number, number] = ['M', 0, 0];
  const lineTo = (toX: number, toY: number): void => {
    const from = b * x + d * y + f;
    const to = b * toX + d * toY + f;
    const top = Math.min(from, to);
    const bottom = Math.max(from, to);
    if (pen === undefined) tally.add(top, bottom, bottom - top, 1);
    else if (width <= 1) tally.addHairline(Math.min(bottom - top, box.height));
    else {
      // A join and a dash each have two edges that may be as tall as the pen is wide.
      const ends = 1 + (dashes && dashesPerUnit * Math.hypot(toX - x, toY - y));
      tally.add(top - width / 2, bottom + width / 2, 2 * (bottom - top + ends * width), 4 * ends);
    }
    x = toX;
    y = toY;
  };
  for (const segment of toPlainPath(path.segments)) {
    const command = segment[0];
    if (command === 'Z' || (command === 'M' && pen === undefined)) lineTo(start[1], start[2]);
    if (segment[0] === 'M') {
      start = segment;
      x = segment[1];
      y = segment[2];
    } else {
      for (let at = 1; at < segment.length; at += 2) {
        lineTo(segment[at] as number, segment[at + 1] as number);
      }
    }
  }
}

/** Counts the edges that pass each band of rows in a box. */
class EdgeTally {
  readonly #box: Box;
  readonly #bandHeight: number;
  /** How many more edges each band has than the one above it. */
  readonly #changes: Float64Array;
  #rows = 0;
  #hairlineRows = 0;
  #edges = 0;

  constructor(box: Box) {
    const bands = Math.min(Math.ceil(box.height), MOST_BANDS);
    this.#box = box;
    this.#bandHeight = box.height / bands;
    this.#changes = new Float64Array(bands + 2);
  }

  /** Spreads some edges, which together pass so many rows, evenly between two heights. */
  add(top: number, bottom: number, rows: number, edges: number): void {
    const { y, height } = this.#box;
    const from = Math.max(top - y, 0);
    const to = Math.min(bottom - y, height);
    const share = (to - from) / (bottom - top);
    if (!(to > from && share * rows > 0)) return;
    const first = Math.floor(from / this.#bandHeight);
    const end = Math.max(first + 1, Math.ceil(to / this.#bandHeight));
    const density = (share * rows) / ((end - first) * this.#bandHeight);
    this.#changes[first] += density;
    this.#changes[end] -= density;
    this.#rows += share * rows;
    this.#edges += Math.min(edges, share * rows);
  }

  /** A line no wider than a pixel is drawn by itself, and crowds no other. */
  addHairline(rows: number): void {
    this.#hairlineRows += rows || 0;
  }

  work(): ScanWork {
    let crowd = 0;
    for (let band = 0, edges = 0; band < this.#changes.length; band++) {
      crowd = Math.max(crowd, (edges += this.#changes[band]));
    }
    const rows = this.#rows + this.#hairlineRows;
    const runs = this.#rows * Math.min(crowd, this.#box.width);
    const crossings = this.#edges * crowd;
    return {
      rows,
      nanoseconds:
        rows * TIME_PER_ROW + runs * TIME_PER_RUN_IN_A_ROW + crossings * TIME_PER_CROSSING,
    };
  }
}
