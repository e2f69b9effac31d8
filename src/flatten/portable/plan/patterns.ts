/** Patterns, which renderers blur, shift or lack. Where there are few tiles, each is drawn. */

import { clipToBox, clipToOutline } from '../../../drawing/effects/clip.js';
import { createGroup } from '../../../drawing/groups.js';
import type {
  DrawingGroup,
  DrawingNode,
  DrawingPath,
  DrawingPattern,
} from '../../../drawing/nodes.js';
import { intersectBoxes, transformBox } from '../../../geometry/box.js';
import { invert, multiply, scaling, translation } from '../../../geometry/matrix.js';
import { groupFigure, type Figure, type FigurePattern, type Vantage } from '../figures.js';
import { largestScaleOf } from '../scales.js';
import type { Planner } from './planner.js';

/** How many segments the tiles of one shape may come to. */
const MOST_SEGMENTS = 4000;
const SEGMENTS_OF_A_CHARACTER = 20;

/** The tile is written at the size that it shows at, since some renderers make a bitmap of it. */
export function planPattern(
  { width, height, matrix, content }: DrawingPattern,
  { scale }: Vantage,
  planner: Planner,
): FigurePattern | undefined {
  const size = largestScaleOf(matrix);
  const sight = { x: 0, y: 0, width: width * size, height: height * size };
  const vantage = { matrix: scaling(size, size), sight, scale, isClipped: false, isTarget: false };
  const tile = groupFigure(planner.plan(content, vantage));
  const rest = multiply(matrix, scaling(1 / size, 1 / size));
  return tile && { kind: 'pattern', ...sight, matrix: rest, content: tile };
}

/** The fill of a path as tiles under a clip. Undefined if it is no pattern, or takes too many. */
export function tilesOf(
  path: DrawingPath,
  vantage: Vantage,
  planner: Planner,
): Figure[] | undefined {
  const { fill, boundingBox } = path;
  if (fill?.paint.kind !== 'pattern' || boundingBox === undefined) return undefined;
  const { width, height, matrix, content } = fill.paint;
  const toTiles = invert(multiply(vantage.matrix, matrix));
  const seen = intersectBoxes(transformBox(vantage.matrix, boundingBox), vantage.sight);
  if (toTiles === undefined || seen === undefined) return [];
  const area = transformBox(toTiles, seen);
  const [left, right] = tileRange(area.x, area.width, width);
  const [top, bottom] = tileRange(area.y, area.height, height);
  const count = (right - left) * (bottom - top);
  if (!(count === 1 || count * weightOf(content) <= MOST_SEGMENTS)) return undefined;
  const clip = clipToBox({ x: 0, y: 0, width, height });
  const tiles: DrawingGroup[] = [];
  for (let index = 0; index < count; index++) {
    const [column, row] = [index % (right - left), Math.floor(index / (right - left))];
    const place = translation((left + column) * width, (top + row) * height);
    tiles.push(createGroup(path, [content], { matrix: multiply(matrix, place), clip }));
  }
  const effects = { opacity: fill.opacity, clip: clipToOutline(path.segments, fill.rule) };
  return planner.plan(createGroup(path, tiles, effects), vantage);
}

function tileRange(start: number, length: number, period: number): [number, number] {
  return [Math.floor(start / period + 1e-4), Math.ceil((start + length) / period - 1e-4)];
}

/** Patterns inside of tiles, and effects, would multiply. */
function weightOf(node: DrawingNode): number {
  if (node.kind === 'image') return MOST_SEGMENTS / 100;
  if (node.kind === 'group') {
    if (node.filter ?? node.mask) return Infinity;
    return node.children.reduce((sum, child) => sum + weightOf(child), 1);
  }
  if (node.fill?.paint.kind === 'pattern' || node.stroke?.paint.kind === 'pattern') return Infinity;
  if (node.kind === 'path') return node.segments.length;
  return node.runs.reduce((sum, { text }) => sum + text.length * SEGMENTS_OF_A_CHARACTER, 0);
}
