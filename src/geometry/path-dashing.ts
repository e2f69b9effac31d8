/** The dashes of a path as subpaths of their own. Curves stay curves. */

import {
  contoursOf,
  segmentsOfContour,
  splitBezier,
  type Bezier,
  type Contour,
} from './contours.js';
import type { PlainSegment } from './plain-path.js';

const CHORDS_OF_A_CURVE = 32;

/** `dashes` has dashes and gaps in turn. Undefined if there would be more than `most` dashes. */
export function dashPath(
  segments: readonly PlainSegment[],
  dashes: readonly number[],
  offset: number,
  most: number,
): PlainSegment[] | undefined {
  const period = dashes.reduce((sum, length) => sum + length, 0);
  const cut: Contour[] = [];
  let steps = 0;
  for (const contour of contoursOf(segments, false)) {
    const rulers = contour.curves.map(rulerOf);
    const total = rulers.reduce((sum, ruler) => sum + ruler[ruler.length - 1], 0);
    let start = -(((offset % period) + period) % period);
    for (let index = 0; start < total * (1 - 1e-9); index = (index + 2) % dashes.length) {
      if (++steps > most) return undefined;
      const end = start + dashes[index];
      if (start <= 0 && end >= total) cut.push(contour);
      else if (start >= 0 || end > 0) cut.push(stretchBetween(contour, rulers, start, end));
      start = end + dashes[index + 1];
    }
  }
  return cut.filter(({ curves }) => curves.length > 0).flatMap(segmentsOfContour);
}

function stretchBetween(
  contour: Contour,
  rulers: readonly number[][],
  from: number,
  to: number,
): Contour {
  const curves: Bezier[] = [];
  let passed = 0;
  for (const [index, ruler] of rulers.entries()) {
    const length = ruler[ruler.length - 1];
    if (length > 0 && from < passed + length && (to > passed || from === passed)) {
      const [start, end] = [timeAt(ruler, from - passed), timeAt(ruler, to - passed)];
      const [head] = splitBezier(contour.curves[index], end);
      curves.push(splitBezier(head, end === 0 ? 0 : start / end)[1]);
    }
    passed += length;
  }
  return { curves, isClosed: false };
}

/** How long a curve is up to each of some even steps in time, from 0. */
function rulerOf(curve: Bezier): number[] {
  const count = curve.length === 4 ? 1 : CHORDS_OF_A_CURVE;
  const lengths = [0];
  let [x, y] = curve;
  for (let step = 1; step <= count; step++) {
    const [toX, toY] = splitBezier(curve, step / count)[1];
    lengths.push(lengths[step - 1] + Math.hypot(toX - x, toY - y));
    [x, y] = [toX, toY];
  }
  return lengths;
}

function timeAt(ruler: readonly number[], length: number): number {
  const after = ruler.findIndex((mark) => mark > length);
  if (after <= 0) return after === 0 ? 0 : 1;
  const share = (length - ruler[after - 1]) / (ruler[after] - ruler[after - 1]);
  return (after - 1 + share) / (ruler.length - 1);
}
