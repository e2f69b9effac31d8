/** The part of a path that lies in a box, by cutting along each side in turn. Curves stay curves. */

import type { Box } from './box.js';
import {
  contoursOf,
  segmentsOfContour,
  splitBezier,
  type Bezier,
  type Contour,
} from './contours.js';
import type { PlainSegment } from './plain-path.js';

/** What is kept has `sign * (coordinate - at) >= 0`. */
interface BoxSide {
  readonly axis: 0 | 1;
  readonly at: number;
  readonly sign: 1 | -1;
}

const SAMPLES = 16;
const BISECTIONS = 40;

/** An `area` is closed along the sides of the box, and a `line` is interrupted there. */
export function cutPath(
  segments: readonly PlainSegment[],
  box: Box,
  as: 'area' | 'line',
): PlainSegment[] {
  let contours = contoursOf(segments, as === 'area');
  for (const side of sidesOf(box)) {
    contours = contours.flatMap((contour) =>
      contour.curves.every((curve) => staysInside(curve, side))
        ? contour
        : cutContour(contour, [side], as, true),
    );
  }
  return contours.flatMap(segmentsOfContour);
}

/** Interrupts a line where it runs through a box. */
export function cutOutOfLine(segments: readonly PlainSegment[], box: Box): PlainSegment[] {
  return contoursOf(segments, false)
    .flatMap((contour) => cutContour(contour, sidesOf(box), 'line', false))
    .flatMap(segmentsOfContour);
}

function sidesOf({ x, y, width, height }: Box): BoxSide[] {
  return [
    { axis: 0, at: x, sign: 1 },
    { axis: 0, at: x + width, sign: -1 },
    { axis: 1, at: y, sign: 1 },
    { axis: 1, at: y + height, sign: -1 },
  ];
}

/** A curve stays among its control points. */
function staysInside(curve: Bezier, { axis, at, sign }: BoxSide): boolean {
  for (let index: number = axis; index < curve.length; index += 2) {
    if (!(sign * (curve[index] - at) >= 0)) return false;
  }
  return true;
}

function cutContour(
  contour: Contour,
  sides: readonly BoxSide[],
  as: 'area' | 'line',
  keepsInside: boolean,
): Contour[] {
  const stretches: Bezier[][] = [[]];
  for (const curve of contour.curves) {
    if (keepsInside && sides.every((side) => staysInside(curve, side))) {
      stretches[stretches.length - 1].push(curve);
      continue;
    }
    let parts = [curve];
    for (const side of sides) parts = parts.flatMap((part) => splitAtSide(part, side));
    for (const part of parts) {
      const isInside = sides.every((side) => depthAt(part, 0.5, side) >= 0);
      if (isInside === keepsInside) stretches[stretches.length - 1].push(part);
      else stretches.push([]);
    }
  }
  if (stretches.length === 1) return [contour];
  if (contour.isClosed) stretches[0] = [...(stretches.pop() ?? []), ...stretches[0]];
  const kept = stretches.filter((curves) => curves.length > 0);
  if (as === 'line') return kept.map((curves) => ({ curves, isClosed: false }));
  const curves = kept.flatMap((stretch, index) => {
    const next = kept[(index + 1) % kept.length][0];
    return [...stretch, [...stretch[stretch.length - 1].slice(-2), next[0], next[1]]];
  });
  return curves.length === 0 ? [] : [{ curves, isClosed: true }];
}

function splitAtSide(curve: Bezier, side: BoxSide): Bezier[] {
  const depths = curve.filter((_, index) => index % 2 === side.axis).map((at) => at - side.at);
  if (depths.every((depth) => depth >= 0) || depths.every((depth) => depth <= 0)) return [curve];
  const crossings =
    depths.length === 2 ? [depths[0] / (depths[0] - depths[1])] : crossingsOf(curve, side);
  const parts: Bezier[] = [];
  let [rest, done] = [curve, 0];
  for (const crossing of crossings) {
    const [before, after] = splitBezier(rest, (crossing - done) / (1 - done));
    before[before.length - 2 + side.axis] = after[side.axis] = side.at;
    parts.push(before);
    [rest, done] = [after, crossing];
  }
  return [...parts, rest];
}

function crossingsOf(curve: Bezier, side: BoxSide): number[] {
  const isInside = (time: number): boolean => depthAt(curve, time, side) >= 0;
  const crossings: number[] = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    let [from, to] = [sample / SAMPLES, (sample + 1) / SAMPLES];
    const startsInside = isInside(from);
    if (startsInside === isInside(to)) continue;
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (from + to) / 2;
      if (isInside(middle) === startsInside) from = middle;
      else to = middle;
    }
    crossings.push(from);
  }
  return crossings;
}

function depthAt(curve: Bezier, time: number, { axis, at, sign }: BoxSide): number {
  return sign * (splitBezier(curve, time)[1][axis] - at);
}
