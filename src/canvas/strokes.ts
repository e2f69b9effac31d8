import { multiply, IDENTITY, translation } from '../geometry/matrix.js';
import { strokeOutline, type DashedPen } from '../geometry/stroke-outline.js';
import { checkChoice, checkList, checkNumber, checkObject } from './arguments.js';
import type { Brush } from './brush.js';
import type { Painter } from './painter.js';
import type { Path } from './path.js';
import type { Polygon } from './poly-polygon.js';

/** As in SVG, whose defaults these have. */
export type StrokeAttributes = Partial<DashedPen>;

/** Its square caps cover the pixels at both ends. */
export const HAIRLINE: DashedPen = {
  width: 1,
  cap: 'square',
  join: 'miter',
  miterLimit: 2,
  dashes: [],
  dashOffset: 0,
};

export function penOf(name: string, attributes: StrokeAttributes): DashedPen {
  const { width = 1, cap = 'butt', join = 'miter' } = checkObject(name, attributes);
  const { miterLimit = 4, dashes = [], dashOffset = 0 } = attributes;
  return {
    width: checkNumber(`${name}.width`, width, 0),
    cap: checkChoice(`${name}.cap`, cap, ['butt', 'round', 'square']),
    join: checkChoice(`${name}.join`, join, ['miter', 'round', 'bevel']),
    miterLimit: checkNumber(`${name}.miterLimit`, miterLimit, 1),
    dashes: checkList(`${name}.dashes`, dashes).map((dash) => checkNumber('a dash', dash, 0)),
    dashOffset: checkNumber(`${name}.dashOffset`, dashOffset),
  };
}

export function outlineOf(path: Path, pen: DashedPen): Polygon[] {
  return strokeOutline(path.segments, pen).map((points) => ({ points, closed: true }));
}

/** Moves a path to the device, where whole coordinates then name the middles of pixels. */
export function onPixels(painter: Painter, path: Path): Path {
  return path.transformed(multiply(translation(0.5, 0.5), painter.matrix));
}

/** One device pixel wide, whatever the painter's matrix. */
export function strokeHairline(painter: Painter, path: Path, brush: Brush): void {
  const placed = onPixels(painter, path);
  painter.scoped(() => {
    painter.setMatrix(IDENTITY);
    painter.stroke(placed, brush, HAIRLINE);
  });
}
