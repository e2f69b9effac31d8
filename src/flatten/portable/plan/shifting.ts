import { transformPaint } from '../../../drawing/paint/server.js';
import { transformBox, type Point } from '../../../geometry/box.js';
import { multiply, translation, type Matrix } from '../../../geometry/matrix.js';
import type { Figure, FigurePainting } from '../figures.js';

/** Moves figures, in their coordinates where it can. canvg crops a blur without heeding transforms. */
export function shifted(figures: Figure[], { x, y }: Point): Figure[] {
  return x === 0 && y === 0 ? figures : figures.map((figure) => shift(figure, translation(x, y)));
}

export function transformPainting(
  matrix: Matrix,
  { fill, stroke }: FigurePainting,
): FigurePainting {
  return {
    fill: fill && { ...fill, paint: transformPaint(matrix, fill.paint) },
    stroke: stroke && { ...stroke, paint: transformPaint(matrix, stroke.paint) },
  };
}

function shift(figure: Figure, move: Matrix): Figure {
  const bounds = transformBox(move, figure.bounds);
  const matrix = figure.matrix ? multiply(move, figure.matrix) : move;
  if (figure.kind === 'image') return { ...figure, matrix, bounds };
  if (figure.kind !== 'group')
    return { ...figure, ...transformPainting(move, figure), matrix, bounds };
  if (figure.matrix ?? figure.clip ?? figure.mask ?? figure.filter)
    return { ...figure, matrix, bounds };
  return { ...figure, children: figure.children.map((child) => shift(child, move)), bounds };
}
