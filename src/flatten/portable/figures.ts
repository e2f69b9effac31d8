/**
 * What a portable file will show: the drawing without all that cannot be seen or does nothing.
 * Transforms are worked into the coordinates, so nearly all boxes here are in the picture's pixels.
 */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { DrawingFilter } from '../../drawing/filters/primitives.js';
import {
  SHAPED,
  type BlendMode,
  type ClipShape,
  type DrawingFill,
  type DrawingGroup,
  type DrawingImage,
  type DrawingStroke,
  type DrawingTextRun,
} from '../../drawing/nodes.js';
import { unionBoxes, type Box, type Size } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { PlainSegment } from '../../geometry/plain-path.js';
import type { Ink } from '../../values/color/ink.js';

/** An alpha, or a width in pixels, that changes no colour of 8 bits. D3 hides things with `1e-6`. */
export const LEAST_VISIBLE = 1 / 1024;

export type Figure = GroupFigure | PathFigure | TextFigure | ImageFigure;

export type FigureLabels = Pick<DrawingGroup, 'id' | 'title' | 'description' | 'link'>;

interface FigureBase {
  /** Holds all that it paints, in the space around it. */
  readonly bounds: Box;
  readonly labels?: FigureLabels;
}

export interface FigureEffects {
  readonly opacity?: number;
  readonly clip?: readonly ClipShape[];
  readonly mask?: FigureMask;
  readonly filter?: FigureFilter;
  readonly blendMode?: BlendMode;
  readonly isIsolated?: boolean;
  /** Only for what cannot be worked into coordinates: a filter, or a stroke that is stretched. */
  readonly matrix?: Matrix;
}

export interface GroupFigure extends FigureBase, FigureEffects {
  readonly kind: 'group';
  readonly children: readonly Figure[];
}

/** The luminance of its content counts. */
export interface FigureMask {
  readonly content: GroupFigure;
  readonly isLinear: boolean;
}

export interface FigureFilter extends DrawingFilter {
  /** What its `image` primitives show, by their index. */
  readonly pictures?: ReadonlyMap<number, GroupFigure>;
}

export interface FigurePattern extends Size {
  readonly kind: 'pattern';
  readonly matrix: Matrix;
  readonly content: GroupFigure;
}

export type FigurePaint = Ink | FigurePattern;

/** Paints and the lengths of the stroke are in the space around the figure. */
export interface FigurePainting {
  readonly fill: (Omit<DrawingFill, 'paint'> & { readonly paint: FigurePaint }) | undefined;
  readonly stroke: (Omit<DrawingStroke, 'paint'> & { readonly paint: FigurePaint }) | undefined;
}

export interface PathFigure extends FigureBase, FigurePainting {
  readonly kind: 'path';
  readonly segments: readonly PlainSegment[];
  /** To be worked into the segments, and nothing else. */
  readonly matrix: Matrix;
  readonly hasCrispEdges: boolean;
}

export interface TextFigure extends FigureBase, FigurePainting {
  readonly kind: 'text';
  readonly runs: readonly DrawingTextRun[];
  /** To be worked into the runs, and nothing else. */
  readonly matrix: Matrix;
  readonly isCopy: boolean;
  readonly source: StyleNode | undefined;
}

export interface ImageFigure extends FigureBase {
  readonly kind: 'image';
  readonly image: DrawingImage;
  readonly matrix: Matrix;
}

/** Where a node of the drawing is shown. */
export interface Vantage {
  /** From the space around the node to the one that is written. */
  readonly matrix: Matrix;
  /** Nothing shows outside this, in the written space. */
  readonly sight: Box;
  /** Whether a clip bounds the sight, so that shapes are best cut down to it. */
  readonly isClipped: boolean;
  /** How many pixels of the picture a written unit takes, at most. */
  readonly scale: number;
  /** Whether it lies in a link or has a tooltip, for which even a transparent shape counts. */
  readonly isTarget: boolean;
}

/** Undefined without children. */
export function groupFigure(
  children: readonly Figure[],
  effects: FigureEffects & Partial<FigureBase> = {},
): GroupFigure | undefined {
  if (children.length === 0) return undefined;
  return { kind: 'group', children, ...effects, bounds: effects.bounds ?? boundsOfAll(children) };
}

export function boundsOfAll(figures: readonly Figure[]): Box {
  let { bounds } = figures[0];
  for (let index = 1; index < figures.length; index++) {
    bounds = unionBoxes(bounds, figures[index].bounds);
  }
  return bounds;
}

/** Whether the first box holds the second, give or take what rounding may have added. */
export function holdsBox(outer: Box, inner: Box, slack = 1e-3): boolean {
  return (
    inner.x >= outer.x - slack &&
    inner.y >= outer.y - slack &&
    inner.x + inner.width <= outer.x + outer.width + slack &&
    inner.y + inner.height <= outer.y + outer.height + slack
  );
}

/** Whether its glyphs may have colours of their own. */
export function hasColors(run: DrawingTextRun): boolean {
  return run[SHAPED].runs.some(({ face }) => face.hasColor);
}
