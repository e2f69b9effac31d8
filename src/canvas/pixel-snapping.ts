/** A browser's canvas always anti-aliases, so crisp edges are made by moving them onto the pixel grid. */

import type { Matrix } from '../geometry/matrix.js';
import type { PathSegment } from '../geometry/path.js';
import { Path } from './path.js';

/**
 * A path on the device, with its corners on the grid: or on the middles of pixels, for a stroke of
 * an odd width. Undefined unless all its edges are level or upright.
 */
export function snapToPixels(path: Path, matrix: Matrix, strokeWidth = 0): Path | undefined {
  if (matrix.b !== 0 || matrix.c !== 0) return undefined;
  const shift = (strokeWidth % 2) / 2;
  const snap = (value: number): number => Math.round(value - shift) + shift;
  const snapped: PathSegment[] = [];
  let pen = [0, 0];
  let start = pen;
  for (const [command, ...values] of path.segments) {
    const end = command === 'Z' ? start : endOf(command, values, pen);
    if (end === undefined) return undefined;
    if (command === 'M') start = end;
    else if (end[0] !== pen[0] && end[1] !== pen[1]) return undefined;
    pen = end;
    const [x, y] = [snap(matrix.a * end[0] + matrix.e), snap(matrix.d * end[1] + matrix.f)];
    snapped.push(command === 'Z' ? ['Z'] : [command === 'M' ? 'M' : 'L', x, y]);
  }
  return new Path(snapped);
}

function endOf(command: string, values: number[], [x, y]: number[]): number[] | undefined {
  if (command === 'H') return [values[0], y];
  if (command === 'V') return [x, values[0]];
  return command === 'M' || command === 'L' ? values : undefined;
}
