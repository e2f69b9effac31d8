/** Paths, text and bitmaps in their places. */

import type {
  DrawingFill,
  DrawingImage,
  DrawingPath,
  DrawingStroke,
  DrawingText,
  DrawingTextRun,
} from '../../../drawing/nodes.js';
import { SOURCE } from '../../../drawing/nodes.js';
import { scaleDashes } from '../../../drawing/paint/painting.js';
import { transformPaint, TRANSPARENT } from '../../../drawing/paint/server.js';
import { inflateBox, intersectBoxes, transformBox, type Box } from '../../../geometry/box.js';
import { invert, multiply, scaling } from '../../../geometry/matrix.js';
import {
  boundsOfAll,
  holdsBox,
  LEAST_VISIBLE,
  type Figure,
  type FigurePaint,
  type FigurePainting,
  type PathFigure,
  type Vantage,
} from '../figures.js';
import { keepsShapes, largestScaleOf } from '../scales.js';
import { hasAwkwardDashes, withSolidDashes } from './dashes.js';
import { planPattern, tilesOf } from './patterns.js';
import type { Planner } from './planner.js';
import { padded } from './spreads.js';
import { trimmed } from './trimming.js';

/** Rounding must not make a hairline of a stroke that is meant to be one pixel wide. */
const HAIRLINE_WIDTH = 1 - 1e-6;
/** Renderers lose shapes that reach this many times the size of the picture beyond it. */
const FAR = 4;
/** In pixels, for a dash and its gap. */
const FINEST_DASHES = 0.02;

export function planLeaf(
  node: DrawingPath | DrawingText | DrawingImage,
  bounds: Box,
  vantage: Vantage,
  planner: Planner,
): Figure[] {
  if (node.kind === 'image') return [planImage(node, bounds, vantage, planner)];
  if (node.stroke && !keepsShapes(vantage.matrix)) return stretched(node, bounds, vantage, planner);
  if (node.kind === 'path') return planPath(node, bounds, vantage, planner);
  const { fill, stroke } = paintingOf(node, bounds, vantage, planner);
  const runs = holdsBox(vantage.sight, bounds)
    ? node.runs
    : node.runs.filter((run) => mayShow(run, node, vantage));
  if (!(fill ?? stroke) || runs.length === 0) return [];
  for (const { text } of runs) planner.characters += text.length;
  const { isCopy, [SOURCE]: source } = node;
  return [
    {
      kind: 'text',
      runs,
      matrix: vantage.matrix,
      fill,
      stroke,
      isCopy,
      source,
      bounds,
      labels: undefined,
    },
  ];
}

function planImage(image: DrawingImage, bounds: Box, vantage: Vantage, planner: Planner): Figure {
  const { bytes, mediaType } = image;
  planner.showings.set(bytes, (planner.showings.get(bytes) ?? 0) + 1);
  if (mediaType !== 'image/png' && mediaType !== 'image/jpeg') {
    planner.report(
      image,
      `a picture stays ${mediaType}, but many renderers read only PNG and JPEG`,
    );
  }
  return { kind: 'image', image, matrix: vantage.matrix, bounds };
}

function planPath(node: DrawingPath, bounds: Box, vantage: Vantage, planner: Planner): Figure[] {
  const tiles = tilesOf(node, vantage, planner);
  const { fill, stroke } = paintingOf(
    tiles ? { ...node, fill: undefined } : node,
    bounds,
    vantage,
    planner,
  );
  if (!(fill ?? stroke)) return tiles ?? [];
  const { matrix, sight, scale, isClipped } = vantage;
  const isHairline = stroke !== undefined && stroke.width * scale < HAIRLINE_WIDTH;
  const path: PathFigure = {
    kind: 'path',
    segments: node.segments,
    matrix,
    fill,
    stroke,
    hasCrispEdges: node.hasCrispEdges && !isHairline,
    bounds,
    labels: undefined,
  };
  const room = isClipped ? sight : inflateBox(sight, FAR * Math.max(sight.width, sight.height));
  const parts = hasAwkwardDashes(path) ? withSolidDashes(path) : [path];
  const figures = holdsBox(room, bounds) ? parts : parts.flatMap((part) => trimmed(part, room));
  return tiles ? [...tiles, ...figures] : figures;
}

/** A pen that is stretched needs a transform. Only the stretch stays in it, and not the size. */
function stretched(
  node: DrawingPath | DrawingText,
  bounds: Box,
  vantage: Vantage,
  planner: Planner,
): Figure[] {
  const size = largestScaleOf(vantage.matrix);
  const matrix = multiply(vantage.matrix, scaling(1 / size, 1 / size));
  const inverse = invert(matrix);
  if (inverse === undefined || node.bounds === undefined) return [];
  const sight = transformBox(inverse, vantage.sight);
  const inner = { ...vantage, matrix: scaling(size, size), sight };
  const children = planLeaf(node, transformBox(inner.matrix, node.bounds), inner, planner);
  if (children.length === 0) return [];
  const left = intersectBoxes(bounds, transformBox(matrix, boundsOfAll(children)));
  return [{ kind: 'group', children, matrix, bounds: left ?? bounds }];
}

function paintingOf(
  { fill, stroke }: Pick<DrawingPath, 'fill' | 'stroke'>,
  bounds: Box,
  vantage: Vantage,
  planner: Planner,
): FigurePainting {
  const pen = stroke && penAt(stroke, vantage);
  return {
    fill: fill && placed(fill, bounds, vantage, planner),
    stroke: pen && placed(pen, bounds, vantage, planner),
  };
}

function placed<Use extends DrawingFill | DrawingStroke>(
  use: Use,
  bounds: Box,
  vantage: Vantage,
  planner: Planner,
): (Omit<Use, 'paint'> & { paint: FigurePaint }) | undefined {
  const { paint, opacity } = use;
  const rest: Omit<Use, 'paint'> = use;
  if (opacity * (paint.kind === 'solid' ? paint.color.alpha : 1) < LEAST_VISIBLE) {
    return vantage.isTarget ? { ...rest, paint: TRANSPARENT, opacity: 1 } : undefined;
  }
  if (paint.kind === 'solid') return use as Use & { paint: FigurePaint };
  const moved = transformPaint(vantage.matrix, paint);
  const planned =
    moved.kind === 'pattern' ? planPattern(moved, vantage, planner) : padded(moved, bounds);
  return planned && { ...rest, paint: planned };
}

/** Batik and PDFKit garble strokes and dashes that are far too fine to see. Such dashes are a tint. */
function penAt(stroke: DrawingStroke, { matrix, scale }: Vantage): DrawingStroke | undefined {
  const size = largestScaleOf(matrix);
  if (stroke.width * size * scale < LEAST_VISIBLE) return undefined;
  if (stroke.dashes.length === 0)
    return size === 1 ? stroke : { ...stroke, width: stroke.width * size };
  const pen = size === 1 ? stroke : { ...scaleDashes(stroke, size), width: stroke.width * size };
  const period = pen.dashes.reduce((sum, length) => sum + length, 0);
  if (period === 0 || period * scale >= FINEST_DASHES) return pen;
  const inked = pen.dashes.reduce((sum, length, index) => sum + (index % 2 === 0 ? length : 0), 0);
  const share = pen.cap === 'butt' ? inked / period : 1;
  return { ...pen, dashes: [], dashOffset: 0, opacity: pen.opacity * share };
}

function mayShow(run: DrawingTextRun, { stroke }: DrawingText, vantage: Vantage): boolean {
  const { ascent, descent, size } = run.font;
  const cell = {
    x: Math.min(run.width, 0),
    y: -ascent,
    width: Math.abs(run.width),
    height: ascent + descent,
  };
  const ink = inflateBox(transformBox(run.matrix, inflateBox(cell, size)), stroke?.width ?? 0);
  return intersectBoxes(transformBox(vantage.matrix, ink), vantage.sight) !== undefined;
}
