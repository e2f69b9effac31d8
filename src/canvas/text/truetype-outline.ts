/** Outlines as TrueType has them: https://learn.microsoft.com/typography/opentype/spec/glyf */

import svgpath from 'svgpath';
import { boxAround, type Point } from '../../geometry/box.js';
import { printPath, type PathSegment } from '../../geometry/path.js';

interface ContourPoint extends Point {
  readonly isOnCurve: boolean;
}

/** A glyph of a `glyf` table. */
export interface TrueTypeOutline {
  /** Of 16 bits each. */
  readonly words: readonly number[];
  readonly left: number;
}

export const BLANK_OUTLINE: TrueTypeOutline = { words: [], left: 0 };

/** Within this reach of the origin, the step from any point to another fits in 16 bits. */
export const OUTLINE_REACH = 16_000;
const MOST_POINTS = 10_000;
/** How far the best quadratic misses a cubic, for each unit of the cubic's third difference. */
const MISS = Math.sqrt(3) / 36;

/** The path is in the font's units, with y pointing up. Undefined if it is too large for a glyph. */
export function trueTypeOutlineOf(path: readonly PathSegment[]): TrueTypeOutline | undefined {
  const contours = contoursOf(path).filter((contour) => contour.length > 2);
  const points = contours.flat();
  const box = boxAround(points);
  if (box === undefined) return BLANK_OUTLINE;
  const corners = [box.x, box.y, box.x + box.width, box.y + box.height];
  const fits = corners.every((value) => Math.abs(value) <= OUTLINE_REACH);
  if (!fits || points.length > MOST_POINTS) return undefined;
  let last = -1;
  const ends = contours.map(({ length }) => (last += length));
  const flags = points.map(({ isOnCurve }) => Number(isOnCurve));
  // One instruction, which does nothing, makes an odd number of flags fill whole words.
  const bytes = flags.length % 2 === 0 ? [0, 0, ...flags] : [0, 1, 0x18, ...flags];
  const packed = bytes.flatMap((byte, at) => (at % 2 === 0 ? (byte << 8) | bytes[at + 1] : []));
  const steps = (axis: keyof Point): number[] =>
    points.map((point, at) => point[axis] - (at === 0 ? 0 : points[at - 1][axis]));
  const words = [contours.length, ...corners, ...ends, ...packed, ...steps('x'), ...steps('y')];
  return { words, left: box.x };
}

function contoursOf(path: readonly PathSegment[]): ContourPoint[][] {
  const contours: ContourPoint[][] = [];
  const add = (x: number, y: number, isOnCurve = true): void =>
    void contours.at(-1)?.push({ x: Math.round(x), y: Math.round(y), isOnCurve });
  let isOpen = false;
  svgpath(printPath(path))
    .unarc()
    .iterate((segment, _index, x, y) => {
      const [command, ...values] = segment as PathSegment;
      if (command === 'M' || command === 'Z') {
        isOpen = false;
        return;
      }
      if (!isOpen) {
        isOpen = true;
        contours.push([]);
        add(x, y);
      }
      if (command === 'H') add(values[0], y);
      else if (command === 'V') add(x, values[0]);
      else {
        const chain = command === 'C' ? quadraticsOf([x, y, ...values]) : values;
        for (let at = 0; at < chain.length; at += 2) {
          add(chain[at], chain[at + 1], (chain.length - at) % 4 === 2);
        }
      }
    });
  return contours;
}

/** The control and end points of quadratics that stay within half a unit of a cubic. */
function quadraticsOf(cubic: readonly number[]): number[] {
  const axes = [0, 1].map((axis) => {
    const [start, first, second, end] = [0, 2, 4, 6].map((at) => cubic[at + axis]);
    const [a, b] = [end - start + 3 * (first - second), 3 * (start - 2 * first + second)];
    return { a, b, c: 3 * (first - start), d: start };
  });
  const count =
    Math.min(Math.ceil(Math.cbrt(2 * MISS * Math.hypot(axes[0].a, axes[1].a))), 32) || 1;
  const at = (t: number): number[] => axes.map(({ a, b, c, d }) => ((a * t + b) * t + c) * t + d);
  return Array.from({ length: count }, (_, part) => {
    const [from, middle, to] = [0, 0.5, 1].map((share) => at((part + share) / count));
    return [...middle.map((value, axis) => 2 * value - (from[axis] + to[axis]) / 2), ...to];
  }).flat();
}
