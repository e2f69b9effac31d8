import type { Matrix } from './matrix.js';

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
  const x = Math.min(first.x, second.x);
  const y = Math.min(first.y, second.y);
  const width = Math.max(first.x + first.width, second.x + second.width) - x;
  return { x, y, width, height: Math.max(first.y + first.height, second.y + second.height) - y };
}

/** The smallest upright box that holds the transformed one. */
export function transformBox({ a, b, c, d, e, f }: Matrix, box: Box): Box {
  const { x: left, y: top } = box;
  const right = left + box.width;
  const bottom = top + box.height;
  const x = Math.min(a * left, a * right) + Math.min(c * top, c * bottom) + e;
  const y = Math.min(b * left, b * right) + Math.min(d * top, d * bottom) + f;
  const endX = Math.max(a * left, a * right) + Math.max(c * top, c * bottom) + e;
  const endY = Math.max(b * left, b * right) + Math.max(d * top, d * bottom) + f;
  return x <= endX ? { x, y, width: endX - x, height: endY - y } : box;
}

/** What a percentage measures when it is neither horizontal nor vertical, as in a radius. */
export function normalizedDiagonal({ width, height }: Size): number {
  return Math.sqrt((width * width + height * height) / 2);
}

/** Undefined if they share no area. */
export function intersectBoxes(first: Box, second: Box): Box | undefined {
  const x = Math.max(first.x, second.x);
  const y = Math.max(first.y, second.y);
  const width = Math.min(first.x + first.width, second.x + second.width) - x;
  const height = Math.min(first.y + first.height, second.y + second.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

export function inflateBox({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** The whole pixels that a box touches. */
export function roundOut(box: Box): Box {
  const x = Math.floor(box.x);
  const y = Math.floor(box.y);
  const width = Math.ceil(box.x + box.width) - x;
  return { x, y, width, height: Math.ceil(box.y + box.height) - y };
}

export function hasArea(box: Box | undefined): box is Box {
  return box !== undefined && box.width > 0 && box.height > 0;
}

export function boxContains(box: Box, { x, y }: Point): boolean {
  return x >= box.x && y >= box.y && x <= box.x + box.width && y <= box.y + box.height;
}

/** Maps the unit square onto a box. */
export function boxMatrix({ x, y, width, height }: Box): Matrix {
  return { a: width, b: 0, c: 0, d: height, e: x, f: y };
}

/** How long a unit along each axis becomes. */
export function scalesOf({ a, b, c, d }: Matrix): Point {
  return { x: Math.hypot(a, b), y: Math.hypot(c, d) };
}
