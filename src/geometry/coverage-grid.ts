/** A coarse picture of how much some shapes cover, which can be blurred and turned back into outlines. */

import type { Box, Point } from './box.js';

const SCANLINES_OF_A_CELL = 5;
/** How many standard deviations a blur reaches. */
const BLUR_REACH = 3;
/** In cells: how far an outline may stray where its points are thinned out. */
const STRAY = 0.08;
const LONGEST_STRAIGHT = 48;

interface Crossing {
  readonly column: number;
  readonly turn: number;
}

const byColumn = (first: Crossing, second: Crossing): number => first.column - second.column;

export class CoverageGrid {
  readonly #origin: Point;
  readonly #cell: number;
  readonly #columns: number;
  readonly #rows: number;
  #values: Float32Array;

  /** The shapes, and their blur, must stay a cell away from the sides of `area`. */
  constructor(area: Box, cell: number) {
    this.#origin = area;
    this.#cell = cell;
    this.#columns = Math.ceil(area.width / cell);
    this.#rows = Math.ceil(area.height / cell);
    this.#values = new Float32Array(this.#columns * this.#rows);
  }

  get peak(): number {
    let most = 0;
    const values = this.#values;
    for (let at = 0; at < values.length; at++) if (values[at] > most) most = values[at];
    return most;
  }

  fill(polygons: readonly (readonly Point[])[], isEvenOdd: boolean, alpha: number): void {
    const covered = new Float32Array(this.#values.length);
    this.#scanlinesOf(polygons).forEach((crossings, line) => {
      const start = Math.floor(line / SCANLINES_OF_A_CELL) * this.#columns;
      let winding = 0;
      let from = 0;
      for (const { column: to, turn } of crossings.sort(byColumn)) {
        const isInside = isEvenOdd ? winding % 2 !== 0 : winding !== 0;
        for (let column = Math.floor(from); isInside && column < to; column++) {
          covered[start + column] += Math.min(to, column + 1) - Math.max(from, column);
        }
        winding += turn;
        from = to;
      }
    });
    this.#lay(covered, alpha / SCANLINES_OF_A_CELL);
  }

  /** Paints another grid of the same area over this one. */
  paint(other: CoverageGrid, alpha: number): void {
    this.#lay(other.#values, alpha);
  }

  blur(deviation: number): void {
    const spread = deviation / this.#cell;
    const reach = Math.ceil(BLUR_REACH * spread);
    const bell = Array.from({ length: 2 * reach + 1 }, (_, at) =>
      Math.exp(-(((at - reach) / spread) ** 2) / 2),
    );
    const total = bell.reduce((sum, weight) => sum + weight);
    this.#values = convolve(convolve(this.#values, 1, bell, total), this.#columns, bell, total);
  }

  /** Polygons that hold all that is covered more than `level`, by either rule. This is marching squares. */
  outlinesAt(level: number): Point[][] {
    const exits = exitsAt(level, this.#values, this.#columns);
    const outlines: Point[][] = [];
    for (const first of exits.keys()) {
      const points: Point[] = [];
      for (let edge: number | undefined = first; edge !== undefined && exits.has(edge);) {
        points.push(this.#pointOn(edge, level));
        const next = exits.get(edge);
        exits.delete(edge);
        edge = next;
      }
      outlines.push(thinned(points, STRAY * this.#cell));
    }
    return outlines.filter((points) => points.length > 2);
  }

  #lay(covered: Float32Array, factor: number): void {
    const values = this.#values;
    for (let at = 0; at < values.length; at++)
      values[at] += (1 - values[at]) * covered[at] * factor;
  }

  /** For each scanline: where it crosses the polygons, in cells, and whether they run down there. */
  #scanlinesOf(polygons: readonly (readonly Point[])[]): Crossing[][] {
    // Those that cross nothing stay holes.
    const lines = new Array<Crossing[]>(this.#rows * SCANLINES_OF_A_CELL);
    const lineAt = ({ y }: Point): number =>
      ((y - this.#origin.y) / this.#cell) * SCANLINES_OF_A_CELL - 0.5;
    for (const points of polygons) {
      for (let index = 0; index < points.length; index++) {
        const from = points[index];
        const to = points[(index + 1) % points.length];
        const start = lineAt(from);
        const end = lineAt(to);
        const last = Math.min(Math.max(start, end), lines.length);
        for (let line = Math.max(Math.ceil(Math.min(start, end)), 0); line < last; line++) {
          const x = from.x + ((to.x - from.x) * (line - start)) / (end - start);
          const column = Math.min(Math.max((x - this.#origin.x) / this.#cell, 0), this.#columns);
          (lines[line] ??= []).push({ column, turn: Math.sign(end - start) });
        }
      }
    }
    return lines;
  }

  #pointOn(edge: number, level: number): Point {
    const values = this.#values;
    const columns = this.#columns;
    const at = edge >> 1;
    const down = edge & 1;
    const share = (level - values[at]) / (values[at + (down ? columns : 1)] - values[at]);
    return {
      x: this.#origin.x + ((at % columns) + 0.5 + (1 - down) * share) * this.#cell,
      y: this.#origin.y + (Math.floor(at / columns) + 0.5 + down * share) * this.#cell,
    };
  }
}

/**
 * For each edge by which an outline enters a square between four middles of cells, the one by which it
 * leaves. An edge has twice the index of its first cell, plus 1 if it runs down.
 */
function exitsAt(level: number, values: Float32Array, columns: number): Map<number, number> {
  const exits = new Map<number, number>();
  // A bit for each corner that is inside, clockwise from the top left. The right ones become the left.
  let corners = (values[0] > level ? 0b0010 : 0) | (values[columns] > level ? 0b0100 : 0);
  for (let at = 0; at < values.length - columns - 1; at++) {
    corners = ((corners >> 1) & 0b0001) | ((corners << 1) & 0b1000);
    if (values[at + 1] > level) corners |= 0b0010;
    if (values[at + columns + 1] > level) corners |= 0b0100;
    if (corners === 0 || corners === 0b1111) continue;
    const edges = [2 * at, 2 * at + 3, 2 * (at + columns), 2 * at + 1];
    for (let entry = 0; entry < 4; entry++) {
      if (corners & (1 << entry) || !(corners & (1 << ((entry + 1) % 4)))) continue;
      let exit = entry + 1;
      while (corners & (1 << ((exit + 1) % 4))) exit++;
      exits.set(edges[entry], edges[exit % 4]);
    }
  }
  return exits;
}

/** Each value becomes the weighted mean of its neighbours, which lie `stride` apart. */
function convolve(
  values: Float32Array,
  stride: number,
  weights: readonly number[],
  total: number,
): Float32Array {
  const means = new Float32Array(values.length);
  const reach = (weights.length >> 1) * stride;
  for (let index = 0; index < values.length; index++) {
    let sum = 0;
    for (let tap = 0, at = index - reach; tap < weights.length; tap++, at += stride) {
      if (at >= 0 && at < values.length) sum += values[at] * weights[tap];
    }
    means[index] = sum / total;
  }
  return means;
}

function thinned(points: readonly Point[], stray: number): Point[] {
  const kept = [points[0]];
  let anchor = 0;
  for (let at = 2; at <= points.length; at++) {
    const from = points[anchor];
    const to = points[at % points.length];
    const across = to.x - from.x;
    const down = to.y - from.y;
    const limit = stray * Math.sqrt(across * across + down * down);
    let isStraight = at - anchor <= LONGEST_STRAIGHT;
    for (let between = anchor + 1; isStraight && between < at; between++) {
      const { x, y } = points[between];
      isStraight = Math.abs(across * (y - from.y) - down * (x - from.x)) < limit;
    }
    if (isStraight) continue;
    anchor = at - 1;
    kept.push(points[anchor]);
  }
  return kept;
}
