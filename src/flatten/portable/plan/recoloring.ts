/** Copies of figures in other colours, for shadows, masks and colour filters. */

import { toHex, type Rgba } from '../../../values/color/color.js';
import { hasColors, type Figure, type FigurePaint, type GroupFigure } from '../figures.js';

export type Recolor = (color: Rgba) => Rgba;

export interface Recoloring {
  /** The opacity of a paint is part of the alpha that this gets. */
  readonly change: Recolor;
  /** Whether the figures are also shown as they were, so that these have no ids and no words. */
  readonly isCopy: boolean;
}

/** Gives one colour, with the alpha that each paint had. */
export function silhouette(color: Rgba): Recoloring {
  return { change: ({ alpha }) => ({ ...color, alpha }), isCopy: true };
}

/** Undefined if they hold what only a filter can recolour, such as a bitmap. */
export function recolored(figures: readonly Figure[], how: Recoloring): Figure[] | undefined {
  const all = figures.map((figure) => recoloredFigure(figure, how));
  return all.every((figure) => figure !== undefined) ? all : undefined;
}

export function onlyBlurs({ filter }: GroupFigure): boolean {
  return filter?.primitives.every(({ kind }) => kind === 'gaussian-blur') ?? true;
}

/** Whether each pixel that they paint is covered wholly, but for their edges. */
export function areOpaque(figures: readonly Figure[]): boolean {
  return figures.every((figure) => {
    if (figure.kind === 'image') return figure.image.mediaType === 'image/jpeg';
    if (figure.kind === 'group') {
      return !(figure.opacity ?? figure.mask ?? figure.filter) && areOpaque(figure.children);
    }
    return [figure.fill, figure.stroke].every(
      (use) =>
        !use || (use.opacity === 1 && colorsOf(use.paint)?.every(({ alpha }) => alpha === 1)),
    );
  });
}

/** Whether all that they paint has the same colour, at any alpha. */
export function haveOneColor(figures: readonly Figure[]): boolean {
  const colors = new Set<string>();
  const change: Recolor = (color) => {
    colors.add(toHex(color));
    return color;
  };
  return recolored(figures, { change, isCopy: true }) !== undefined && colors.size <= 1;
}

/** Undefined for a pattern. */
export function colorsOf(paint: FigurePaint): Rgba[] | undefined {
  if (paint.kind === 'pattern') return undefined;
  return paint.kind === 'solid' ? [paint.color] : paint.stops.map(({ color }) => color);
}

function recoloredFigure(figure: Figure, how: Recoloring): Figure | undefined {
  if (figure.kind === 'image') return undefined;
  const labels = how.isCopy ? undefined : figure.labels;
  if (figure.kind === 'group') {
    const blends = (figure.blendMode ?? 'normal') !== 'normal';
    const children = onlyBlurs(figure) && !blends ? recolored(figure.children, how) : undefined;
    return children && { ...figure, children, labels };
  }
  if (figure.kind === 'text' && figure.runs.some(hasColors)) return undefined;
  const [fill, stroke] = [figure.fill, figure.stroke].map(
    (use) => use && recoloredPaint(use.paint, use.opacity, how),
  );
  if ((figure.fill && !fill) || (figure.stroke && !stroke)) return undefined;
  return {
    ...figure,
    ...(figure.kind === 'text' && how.isCopy && { isCopy: true }),
    labels,
    fill: figure.fill && fill && { ...figure.fill, ...fill },
    stroke: figure.stroke && stroke && { ...figure.stroke, ...stroke },
  };
}

function recoloredPaint(
  paint: FigurePaint,
  opacity: number,
  how: Recoloring,
): { paint: FigurePaint; opacity: number } | undefined {
  if (paint.kind === 'pattern') {
    const children = recolored(paint.content.children, how);
    return children && { paint: { ...paint, content: { ...paint.content, children } }, opacity };
  }
  const change: Recolor = (color) => how.change({ ...color, alpha: color.alpha * opacity });
  if (paint.kind === 'solid') {
    return { paint: { kind: 'solid', color: change(paint.color) }, opacity: 1 };
  }
  const stops = paint.stops.map((stop) => ({ ...stop, color: change(stop.color) }));
  const [{ color }] = stops;
  const isEven = stops.every((stop) =>
    (['red', 'green', 'blue', 'alpha'] as const).every((part) => stop.color[part] === color[part]),
  );
  return { paint: isEven ? { kind: 'solid', color } : { ...paint, stops }, opacity: 1 };
}
