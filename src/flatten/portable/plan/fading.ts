/** Opacity goes into the paints where that looks the same, since renderers differ in fading groups. */

import { intersectBoxes } from '../../../geometry/box.js';
import { boundsOfAll, hasColors, type Figure } from '../figures.js';
import { onlyBlurs } from './recoloring.js';

/** Each is compared with each. */
const MOST_COMPARED = 48;
/** So that nested opacities do not each walk all that is below them. */
const DEEPEST_FOLD = 6;

export function faded(figures: Figure[], opacity: number): Figure[] {
  if (figures.length === 0) return figures;
  const folded = foldAll(figures, opacity, 0);
  return folded ?? [{ kind: 'group', children: figures, opacity, bounds: boundsOfAll(figures) }];
}

function foldAll(figures: readonly Figure[], opacity: number, depth: number): Figure[] | undefined {
  if (figures.length > MOST_COMPARED || depth > DEEPEST_FOLD) return undefined;
  const folded: Figure[] = [];
  for (const figure of figures) {
    if (folded.some(({ bounds }) => intersectBoxes(bounds, figure.bounds))) return undefined;
    const each = fold(figure, opacity, depth);
    if (each === undefined) return undefined;
    folded.push(each);
  }
  return folded;
}

function fold(figure: Figure, opacity: number, depth: number): Figure | undefined {
  if (figure.kind === 'image') return undefined;
  if (figure.kind === 'group') {
    if (figure.opacity !== undefined) return { ...figure, opacity: figure.opacity * opacity };
    if (!onlyBlurs(figure) || figure.blendMode) return undefined;
    if (figure.filter) return { ...figure, children: faded([...figure.children], opacity) };
    const children = foldAll(figure.children, opacity, depth + 1);
    return children && { ...figure, children };
  }
  const { fill, stroke } = figure;
  if (fill && stroke) return undefined;
  if (figure.kind === 'text' && figure.runs.some(hasColors)) return undefined;
  return {
    ...figure,
    fill: fill && { ...fill, opacity: fill.opacity * opacity },
    stroke: stroke && { ...stroke, opacity: stroke.opacity * opacity },
  };
}
