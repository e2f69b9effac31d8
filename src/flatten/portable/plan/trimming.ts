/** Shapes cut down to a box, for renderers without clips. Often the clip is then not needed at all. */

import { hasArea, inflateBox, intersectBoxes, type Box } from '../../../geometry/box.js';
import { IDENTITY } from '../../../geometry/matrix.js';
import { pathBounds } from '../../../geometry/path-bounds.js';
import { cutOutOfLine, cutPath } from '../../../geometry/path-cutting.js';
import { transformPlainPath, type PlainSegment } from '../../../geometry/plain-path.js';
import { holdsBox, type Figure, type PathFigure } from '../figures.js';
import { withSolidDashes } from './dashes.js';

/** A fill ends at the box. A stroke ends just outside it, where its new ends cannot show. */
export function trimmed(path: PathFigure, box: Box): PathFigure[] {
  const { fill, stroke } = path;
  const segments = transformPlainPath(path.segments, path.matrix);
  const reach = stroke ? reachOf(stroke, segments) : 0;
  const [room, extent] = [inflateBox(box, reach), pathBounds(segments)];
  if (extent === undefined) return [];
  const fits = holdsBox(room, extent);
  const solid = fits ? [path] : withSolidDashes(path);
  if (solid[0] !== path) return solid.flatMap((part) => trimmed(part, box));
  // Dashes would start anew at each cut.
  if (fits || stroke?.dashes.length) {
    const bounds = inflateBox(extent, reach);
    return [{ ...path, bounds: intersectBoxes(path.bounds, bounds) ?? bounds }];
  }
  const part = (cut: PlainSegment[], margin: number, without: 'fill' | 'stroke'): PathFigure[] => {
    const left = pathBounds(cut);
    if (left === undefined) return [];
    const bounds = inflateBox(left, margin);
    return [{ ...path, segments: cut, matrix: IDENTITY, [without]: undefined, bounds }];
  };
  return [
    ...(fill ? part(cutPath(segments, box, 'area'), 0, 'stroke') : []),
    ...(stroke ? part(cutPath(segments, room, 'line'), reach, 'fill') : []),
  ];
}

/** Lines end just inside the holes that a clip will make in them, as where a label lies on an edge. */
export function interrupted(figure: Figure, holes: readonly Box[]): Figure[] {
  const near = holes.filter((hole) => intersectBoxes(hole, figure.bounds));
  if (near.length === 0 || figure.kind !== 'path' || figure.fill || figure.labels) return [figure];
  return withSolidDashes(figure).map((line) => {
    const { stroke } = line;
    if (stroke === undefined || stroke.dashes.length > 0) return line;
    const inner = near.map((hole) => inflateBox(hole, -stroke.width / 2)).filter(hasArea);
    const segments = inner.reduce(cutOutOfLine, transformPlainPath(line.segments, line.matrix));
    return { ...line, segments, matrix: IDENTITY };
  });
}

function reachOf(
  { width, join, cap, miterLimit }: NonNullable<PathFigure['stroke']>,
  segments: readonly PlainSegment[],
): number {
  const miter = join === 'miter' && segments.length > 2 ? miterLimit : 1;
  return (Math.max(miter, cap === 'square' ? Math.SQRT2 : 1) * width) / 2;
}
