/** https://svgwg.org/svg2-draft/shapes.html */

import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { parsePoints } from '../geometry/attribute-scanner.js';
import type { Box, Point } from '../geometry/box.js';
import { ellipseOutline, roundedBoxOutline } from '../geometry/outlines.js';
import type { PathSegment } from '../geometry/path.js';
import { lengthAttribute } from './length-attributes.js';
import { viewportOf } from './viewport.js';

const OUTLINES = new Map<string, (node: StyleNode) => readonly PathSegment[]>([
  ['path', ({ style }) => style.get('d')],
  ['rect', ({ style }) => rectOutline(style)],
  ['circle', ({ style }) => ovalOutline(style, { x: style.get('r'), y: style.get('r') })],
  ['ellipse', ({ style }) => ovalOutline(style, radiiOf(style))],
  ['line', lineOutline],
  ['polyline', (node) => pointsOutline(node, [])],
  ['polygon', (node) => pointsOutline(node, [['Z']])],
]);

/** The path of a shape in its own user space: empty if it draws nothing, undefined if no shape. */
export function outlineOf(node: StyleNode): readonly PathSegment[] | undefined {
  return OUTLINES.get(node.localName)?.(node);
}

/** The box that `x`, `y`, `width` and `height` give, with `auto` as 0. */
export function placedBox(style: ComputedStyle): Box {
  const width = style.get('width');
  const height = style.get('height');
  return {
    x: style.get('x'),
    y: style.get('y'),
    width: typeof width === 'number' ? width : 0,
    height: typeof height === 'number' ? height : 0,
  };
}

/** `rx` and `ry`. One that is `auto` or negative takes the other's value. */
export function radiiOf(style: ComputedStyle): Point {
  const x = usedRadius(style.get('rx'));
  const y = usedRadius(style.get('ry'));
  return { x: x ?? y ?? 0, y: y ?? x ?? 0 };
}

function usedRadius(radius: number | 'auto'): number | undefined {
  return radius === 'auto' || radius < 0 ? undefined : radius;
}

function rectOutline(style: ComputedStyle): PathSegment[] {
  const box = placedBox(style);
  if (box.width <= 0 || box.height <= 0) return [];
  const { x, y } = radiiOf(style);
  const corner = { x: Math.min(x, box.width / 2), y: Math.min(y, box.height / 2) };
  return roundedBoxOutline(box, [corner, corner, corner, corner]);
}

function ovalOutline(style: ComputedStyle, radii: Point): PathSegment[] {
  if (radii.x <= 0 || radii.y <= 0) return [];
  return ellipseOutline({ x: style.get('cx'), y: style.get('cy') }, radii.x, radii.y);
}

function lineOutline(node: StyleNode): PathSegment[] {
  const { width, height } = viewportOf(node);
  const read = (name: string, basis: number): number => lengthAttribute(node, name, basis) ?? 0;
  return [
    ['M', read('x1', width), read('y1', height)],
    ['L', read('x2', width), read('y2', height)],
  ];
}

function pointsOutline(node: StyleNode, ending: readonly PathSegment[]): PathSegment[] {
  const points = parsePoints(node.getAttribute('points') ?? '');
  const lines = points.map(({ x, y }, index): PathSegment => [index === 0 ? 'M' : 'L', x, y]);
  return lines.length === 0 ? [] : [...lines, ...ending];
}

export function hasCrispEdges(style: ComputedStyle): boolean {
  const rendering = style.get('shape-rendering');
  return rendering === 'crispedges' || rendering === 'optimizespeed';
}
