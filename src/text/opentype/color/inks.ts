/** The colours and gradients of COLR, from the first palette of CPAL. */

import type { Point } from '../../../geometry/box.js';
import type { Matrix } from '../../../geometry/matrix.js';
import type { Rgba } from '../../../values/color/color.js';
import type { GradientStop, Ink, Spread } from '../../../values/color/ink.js';
import type { FontAllowance } from '../allowance.js';
import { finite } from '../guard.js';
import { fractionAt, PAINT, paintAfter } from './paints.js';

const TEXT_COLOR = 0xffff;
const SPREADS: readonly Spread[] = ['pad', 'repeat', 'reflect'];
const STEPS_PER_STOP = 10;

export class InkReader {
  readonly #colr: DataView;
  readonly #cpal: DataView;
  readonly #allowance: FontAllowance;

  constructor(colr: DataView, cpal: DataView, allowance: FontAllowance) {
    this.#colr = colr;
    this.#cpal = cpal;
    this.#allowance = allowance;
  }

  /** Undefined for the paint of the text. */
  solid(entry: number, alpha: number): Ink | undefined {
    return entry === TEXT_COLOR ? undefined : { kind: 'solid', color: this.#color(entry, alpha) };
  }

  inkAt(at: number, matrix: Matrix, alpha: number): Ink | undefined {
    const colr = this.#colr;
    const [format, varies] = [colr.getUint8(at) & ~1, colr.getUint8(at) % 2 === 1];
    if (format === PAINT.solid) {
      return this.solid(colr.getUint16(at + 1), alpha * fractionAt(colr, at + 3));
    }
    const line = paintAfter(colr, at);
    const given = this.#stopsAt(line, varies ? 10 : 6, alpha);
    if (given.length === 0) return this.solid(0, 0);
    // No ink sweeps around a point, so such a gradient is shown as its middle colour.
    if (format > PAINT.radial) return { kind: 'solid', color: given[given.length >> 1].color };

    // Stops may lie anywhere, and they repeat from the first to the last.
    const from = given[0].offset;
    const span = given[given.length - 1].offset - from || 2 ** -14;
    const stops = given.map(({ offset, color }) => ({ offset: (offset - from) / span, color }));
    Object.values(matrix).forEach(finite);
    const common = { matrix, stops, spread: SPREADS.at(colr.getUint8(line)) ?? 'pad' };
    const pointAt = (to: number): Point => ({
      x: colr.getInt16(at + to),
      y: colr.getInt16(at + to + 2),
    });
    if (format === PAINT.linear) {
      const first = pointAt(4);
      const last = projected(first, pointAt(8), pointAt(12));
      const [start, end] = [from, from + span].map((share) => along(first, last, share));
      return { kind: 'linear', ...common, start, end };
    }
    const [focus, center] = [from, from + span].map((share) =>
      along(pointAt(4), pointAt(10), share),
    );
    const [inner, outer] = [colr.getUint16(at + 8), colr.getUint16(at + 14)];
    const [focalRadius, radius] = [from, from + span].map((share) =>
      Math.max(0, inner + share * (outer - inner)),
    );
    return { kind: 'radial', ...common, focus, focalRadius, center, radius };
  }

  #stopsAt(line: number, size: number, alpha: number): GradientStop[] {
    const colr = this.#colr;
    const length = colr.getUint16(line + 1);
    this.#allowance.spend(STEPS_PER_STOP * length);
    return Array.from({ length }, (_, index) => {
      const at = line + 3 + size * index;
      const color = this.#color(colr.getUint16(at + 2), alpha * fractionAt(colr, at + 4));
      return { offset: fractionAt(colr, at), color };
    }).sort((a, b) => a.offset - b.offset);
  }

  /** A stop cannot take the paint of the text, and is black instead. */
  #color(entry: number, alpha: number): Rgba {
    const cpal = this.#cpal;
    const at = cpal.getUint32(8) + 4 * (cpal.getUint16(12) + entry);
    const [blue, green, red, own] =
      entry === TEXT_COLOR ? [0, 0, 0, 255] : [0, 1, 2, 3].map((to) => cpal.getUint8(at + to));
    return { red, green, blue, alpha: (own / 255) * Math.min(Math.max(alpha, 0), 1) };
  }
}

function along(from: Point, to: Point, share: number): Point {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** Colours are constant along the line from `start` to `turn`, so the gradient runs across that. */
function projected(start: Point, end: Point, turn: Point): Point {
  const [x, y] = [turn.y - start.y, start.x - turn.x];
  if (x === 0 && y === 0) return end;
  const share = ((end.x - start.x) * x + (end.y - start.y) * y) / (x * x + y * y);
  return { x: start.x + share * x, y: start.y + share * y };
}
