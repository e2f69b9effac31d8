/** Paths as lists of lines and curves that each know their start, so that they can be cut anywhere. */

import type { PlainSegment } from './plain-path.js';

/** The x and y of each point of a line or a curve, from its start to its end. */
export type Bezier = readonly number[];

/** A subpath. A closed one ends where it starts. */
export interface Contour {
  readonly curves: readonly Bezier[];
  readonly isClosed: boolean;
}

export function contoursOf(segments: readonly PlainSegment[], closesAll: boolean): Contour[] {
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
  for (const segment of segments) {
    const command = segment[0];
    const values = segment.slice(1) as number[];
    if (command === 'M' || command === 'Z') finish(closesAll || command === 'Z');
    else curves.push(point.concat(values));
    if (command === 'M') start = values;
    if (command !== 'Z') point = values.length === 2 ? values : values.slice(-2);
  }
  finish(closesAll);
  return contours;
}

/** De Casteljau's algorithm. */
export function splitBezier(curve: Bezier, time: number): [number[], number[]] {
  const [before, after] = [curve.slice(0, 2), [...curve]];
  for (let end = curve.length - 2; end > 0; end -= 2) {
    for (let at = 0; at < end; at++) after[at] += (after[at + 2] - after[at]) * time;
    before.push(after[0], after[1]);
  }
  return [before, after];
}

export function segmentsOfContour({ curves, isClosed }: Contour): PlainSegment[] {
  const drawn = curves.map(
    (curve) => ['LQC'[curve.length / 2 - 2], ...curve.slice(2)] as unknown as PlainSegment,
  );
  return [['M', curves[0][0], curves[0][1]], ...drawn, ...(isClosed ? [['Z'] as const] : [])];
}
