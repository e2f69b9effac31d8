/** A coarse picture of how much some shapes cover, which can be blurred and turned back into outlines. */

import type { Box, Point } from './box.js';

const SCANLINES_OF_A_CELL = 5;
/** How many standard deviations a blur reaches. */
const BLUR_REACH = 3;
/** In cells: how far an outline may stray where its points are thinned out. */
const STRAY = 0.08;
const LONGEST_STRAIGHT = 48;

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
    for (const value of this.#values) if (value > most) most = value;
    return most;
  }

  fill(polygons: readonly (readonly Point[])[], isEvenOdd: boolean, alpha: number): void {
    const covered = new Float32Array(this.#values.length);
    for (const [line, crossings] of this.#scanlinesOf(polygons).entries()) {
      const start = Math.floor(line / SCANLINES_OF_A_CELL) * this.#columns;
      let [winding, from] = [0, 0];
      for (const [to, turn] of crossings.sort((first, second) => first[0] - second[0])) {
        const isInside = isEvenOdd ? winding % 2 !== 0 : winding !== 0;
        for (let column = Math.floor(from); isInside && column < to; column++) {
          covered[start + column] += Math.min(to, column + 1) - Math.max(from, column);
        }
        [winding, from] = [winding + turn, to];
      }
    }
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
    const [values, columns] = [this.#values, this.#columns];
    // An edge between two middles of cells has twice the index of its first, plus 1 if it runs down.
    const exits = new Map<number, number>();
    for (let at = 0; at < values.length - columns - 1; at++) {
      const isFirstIn = values[at] > level;
      const isSecondIn = values[at + 1] > level;
      const isThirdIn = values[at + columns + 1] > level;
      const isFourthIn = values[at + columns] > level;
      if (isFirstIn === isSecondIn && isFirstIn === isThirdIn && isFirstIn === isFourthIn) continue;
      const inside = [isFirstIn, isSecondIn, isThirdIn, isFourthIn];
      const edges = [2 * at, 2 * at + 3, 2 * (at + columns), 2 * at + 1];
      for (let entry = 0; entry < 4; entry++) {
        if (inside[entry] || !inside[(entry + 1) % 4]) continue;
        let exit = entry + 1;
        while (inside[(exit + 1) % 4]) exit++;
        exits.set(edges[entry], edges[exit % 4]);
      }
    }
    const outlines: Point[][] = [];
    for (const [first] of exits) {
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
  #scanlinesOf(polygons: readonly (readonly Point[])[]): [x: number, turn: number][][] {
    const lines = Array.from(
      { length: this.#rows * SCANLINES_OF_A_CELL },
      (): [number, number][] => [],
    );
    const lineAt = ({ y }: Point): number =>
      ((y - this.#origin.y) / this.#cell) * SCANLINES_OF_A_CELL - 0.5;
    for (const points of polygons) {
      for (const [index, from] of points.entries()) {
        const to = points[(index + 1) % points.length];
        const [start, end] = [lineAt(from), lineAt(to)];
        const last = Math.min(Math.max(start, end), lines.length);
        for (let line = Math.max(Math.ceil(Math.min(start, end)), 0); line < last; line++) {
          const x = from.x + ((to.x - from.x) * (line - start)) / (end - start);
          const column = Math.min(Math.max((x - this.#origin.x) / this.#cell, 0), this.#columns);
          lines[line].push([column, Math.sign(end - start)]);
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
