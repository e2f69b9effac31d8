import { transformPoint, type Matrix } from './matrix.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Point, Size {}

export const EMPTY_BOX: Box = { x: 0, y: 0, width: 0, height: 0 };

/** The smallest box that holds all the points, if there are any. */
export function boxAround(points: Iterable<Point>): Box | undefined {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return left <= right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}

export function unionBoxes(first: Box, second: Box): Box {
  return boxAround([...corners(first), ...corners(second)]) ?? first;
}

/** The smallest upright box that holds the transformed one. */
export function transformBox(matrix: Matrix, box: Box): Box {
  return boxAround(corners(box).map((corner) => transformPoint(matrix, corner))) ?? box;
}

/** What a percentage measures when it is neither horizontal nor vertical, as in a radius. */
export function normalizedDiagonal({ width, height }: Size): number {
  return Math.sqrt((width * width + height * height) / 2);
}

function corners({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}
