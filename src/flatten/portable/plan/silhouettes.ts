/** Figures in one colour, with the alpha that they had. */

import type { Rgba } from '../../../values/color/color.js';
import { hasColors, type Figure, type FigurePaint } from '../figures.js';
import type { Planner } from './planner.js';

/** Undefined if they hold what only a filter can recolour, such as a bitmap. */
export function silhouettesOf(
  figures: readonly Figure[],
  color: Rgba,
  planner: Planner,
): Figure[] | undefined {
  planner.spend(figures.length);
  const all = figures.map((figure) => silhouetteOf(figure, color, planner));
  return all.every((figure) => figure !== undefined) ? all : undefined;
}

function silhouetteOf(figure: Figure, color: Rgba, planner: Planner): Figure | undefined {
  if (figure.kind === 'image') return undefined;
  if (figure.kind === 'group') {
    if (figure.filter?.primitives.some(({ kind }) => kind !== 'gaussian-blur')) return undefined;
    const children = silhouettesOf(figure.children, color, planner);
    return children && { ...figure, children, labels: undefined, blendMode: undefined };
  }
  if (figure.kind === 'text' && figure.runs.some(hasColors)) return undefined;
  const [fill, stroke] = [figure.fill, figure.stroke].map(
    (use) => use && inColor(use.paint, color, planner),
  );
  if ((figure.fill && !fill) || (figure.stroke && !stroke)) return undefined;
  return {
    ...figure,
    ...(figure.kind === 'text' && { isCopy: true }),
    labels: undefined,
    fill: figure.fill && fill && { ...figure.fill, paint: fill },
    stroke: figure.stroke && stroke && { ...figure.stroke, paint: stroke },
  };
}

function inColor(paint: FigurePaint, color: Rgba, planner: Planner): FigurePaint | undefined {
  if (paint.kind === 'pattern') {
    const children = silhouettesOf(paint.content.children, color, planner);
    return children && { ...paint, content: { ...paint.content, children } };
  }
  const tinted = ({ alpha }: Rgba): Rgba => ({ ...color, alpha });
  if (paint.kind === 'solid') return { kind: 'solid', color: tinted(paint.color) };
  const stops = paint.stops.map((stop) => ({ ...stop, color: tinted(stop.color) }));
  const isEven = stops.every((stop) => stop.color.alpha === stops[0].color.alpha);
  return isEven ? { kind: 'solid', color: stops[0].color } : { ...paint, stops };
}
