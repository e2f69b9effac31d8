/** The part of a path that lies in a box, by cutting along each side in turn. Curves stay curves. */

import type { Box } from './box.js';
import type { PlainSegment } from './plain-path.js';

/** The x and y of each point of a line or a curve, from its start to its end. */
type Bezier = readonly number[];

/** What is kept has `sign * (coordinate - at) >= 0`. */
interface BoxSide {
  readonly axis: 0 | 1;
  readonly at: number;
  readonly sign: 1 | -1;
}

interface Contour {
  readonly curves: readonly Bezier[];
  readonly isClosed: boolean;
}

const SAMPLES = 16;
const BISECTIONS = 40;

/** An `area` is closed along the sides of the box, and a `line` is interrupted there. */
export function cutPath(
  segments: readonly PlainSegment[],
  { x, y, width, height }: Box,
  as: 'area' | 'line',
): PlainSegment[] {
  const sides: BoxSide[] = [
    { axis: 0, at: x, sign: 1 },
    { axis: 0, at: x + width, sign: -1 },
    { axis: 1, at: y, sign: 1 },
    { axis: 1, at: y + height, sign: -1 },
  ];
  let contours = contoursOf(segments, as === 'area');
  for (const side of sides) contours = contours.flatMap((each) => cutContour(each, side, as));
  return contours.flatMap(segmentsOf);
}

function contoursOf(segments: readonly PlainSegment[], closesAll: boolean): Contour[] {
  const contours: Contour[] = [];
  let curves: Bezier[] = [];
  let [start, point]: Bezier[] = [
    [0, 0],
    [0, 0],
  ];
  const finish = (isClosed: boolean): void => {
    const hasGap = point[0] !== start[0] || point[1] !== start[1];
    if (isClosed && hasGap) curves.push([...point, ...start]);
    if (curves.length > 0) contours.push({ curves, isClosed });
    [curves, point] = [[], start];
  };
  for (const [command, ...values] of segments) {
    if (command === 'M' || command === 'Z') finish(closesAll || command === 'Z');
    else curves.push([...point, ...values]);
    if (command === 'M') start = values;
    if (command !== 'Z') point = values.slice(-2);
  }
  finish(closesAll);
  return contours;
}

function cutContour(contour: Contour, side: BoxSide, as: 'area' | 'line'): Contour[] {
  const stretches: Bezier[][] = [[]];
  for (const curve of contour.curves) {
    for (const part of splitAtSide(curve, side)) {
      if (depthAt(part, 0.5, side) >= 0) stretches[stretches.length - 1].push(part);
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

/** De Casteljau's algorithm. */
function splitBezier(curve: Bezier, time: number): [number[], number[]] {
  const [before, after] = [curve.slice(0, 2), [...curve]];
  for (let end = curve.length - 2; end > 0; end -= 2) {
    for (let at = 0; at < end; at++) after[at] += (after[at + 2] - after[at]) * time;
    before.push(after[0], after[1]);
  }
  return [before, after];
}

function segmentsOf({ curves, isClosed }: Contour): PlainSegment[] {
  const drawn = curves.map(
    (curve) => ['LQC'[curve.length / 2 - 2], ...curve.slice(2)] as unknown as PlainSegment,
  );
  return [['M', curves[0][0], curves[0][1]], ...drawn, ...(isClosed ? [['Z'] as const] : [])];
}
