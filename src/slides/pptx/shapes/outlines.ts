/** The paths of a figure at a size. */
import type { Box, Point, Size } from '../../../geometry/box.js';
import type { PathSegment } from '../../../geometry/path.js';
import { clamp } from '../../../values/math/units.js';
import type { Outline } from '../../deck/geometry.js';
import { parameterAt, PathBuilder, pointOn } from '../../deck/path-builder.js';
import { EMU_PER_PIXEL } from '../attributes.js';
import type { FigurePath, ShapeFigure } from './figure.js';
import { evaluateGuides, UNITS_PER_DEGREE } from './guides.js';
import { withinReach, type ShapePlacement } from './placement.js';

const SHADES: ReadonlyMap<string, number> = new Map([
  ['darken', -0.4],
  ['darkenLess', -0.2],
  ['lighten', 0.4],
  ['lightenLess', 0.2],
]);

/** The arc starts at the pen. Its angles are those of rays from the centre. */
function addArc(path: PathBuilder, [radiusX, radiusY, start, swing]: readonly number[]): void {
  const ellipse = { x: 0, y: 0, radiusX, radiusY };
  const parameterOf = (degrees: number): number => {
    const parameter = parameterAt(ellipse, degrees);
    return parameter + 360 * Math.round((degrees - parameter) / 360);
  };
  const first = (start / UNITS_PER_DEGREE) % 360;
  const from = parameterOf(first);
  const to = parameterOf(first + clamp(swing / UNITS_PER_DEGREE, -360, 360));
  const { x, y } = pointOn(ellipse, from);
  path.arc({ ...ellipse, x: path.pen.x - x, y: path.pen.y - y }, from, to - from);
}

function trace({ commands }: FigurePath, valueOf: (operand: string) => number): PathSegment[] {
  const path = new PathBuilder();
  for (const [letter, ...operands] of commands) {
    const values = operands.map((operand) => valueOf(operand));
    const points = (count: number): Point[] =>
      Array.from({ length: count }, (_, at) => ({
        x: values.at(2 * at) ?? 0,
        y: values.at(2 * at + 1) ?? 0,
      }));
    if (letter === 'L' && path.segments.at(-1)?.[0] === 'Z') path.moveTo(path.pen);
    if (letter === 'M') path.moveTo(points(1)[0]);
    else if (letter === 'L') path.lineTo(points(1)[0]);
    else if (letter === 'Q') path.curveTo(...points(2));
    else if (letter === 'C') path.curveTo(...points(3));
    else if (letter === 'A') addArc(path, values);
    else if (letter === 'Z') path.close();
  }
  return path.segments;
}

/** In the shape's own space, in pixels, and mirrored. */
export function layOutFigure(
  figure: ShapeFigure,
  { size, flipX, flipY }: ShapePlacement,
): { outlines: Outline[]; textBox: Box } {
  const units: Size = { width: size.width * EMU_PER_PIXEL, height: size.height * EMU_PER_PIXEL };
  const valueOf = evaluateGuides([...figure.adjustments, ...figure.guides], units);
  // Coordinates come in pairs, so an even place is one across.
  const toPixels = (values: readonly number[], extent: Size): number[] =>
    values.map((value, at) => {
      const [side, isFlipped] = at % 2 ? (['height', flipY] as const) : (['width', flipX] as const);
      const pixels = extent[side] > 0 ? (value * size[side]) / extent[side] : value / EMU_PER_PIXEL;
      return withinReach(isFlipped ? size[side] - pixels : pixels);
    });
  const outlines = figure.paths.map((path): Outline => ({
    segments: trace(path, valueOf).map(([letter, ...at]) => [letter, ...toPixels(at, path)]),
    isFilled: path.fill !== 'none',
    isStroked: path.isStroked,
    shade: SHADES.get(path.fill) ?? 0,
  }));
  const sides = figure.textSides.map((side) => valueOf(side));
  const [left, top, right, bottom] = toPixels(sides, units);
  const [x, y] = [Math.min(left, right), Math.min(top, bottom)];
  return {
    outlines,
    textBox: { x, y, width: Math.abs(right - left), height: Math.abs(bottom - top) },
  };
}
