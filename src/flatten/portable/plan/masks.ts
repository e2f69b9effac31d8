/** Masks as SVG 1.1 has them: one picture, whose luminance counts. */

import type { DrawingGroup, DrawingMask, MaskLayer } from '../../../drawing/nodes.js';
import { inflateBox, intersectBoxes, type Box } from '../../../geometry/box.js';
import { IDENTITY } from '../../../geometry/matrix.js';
import { boxOutline } from '../../../geometry/outlines.js';
import { toPlainPath } from '../../../geometry/plain-path.js';
import { boundsOfAll, groupFigure, type Figure, type Vantage } from '../figures.js';
import { clipped } from './clips.js';
import { boxHolesOf, maskAsClip, maskInWhite, OPAQUE_WHITE } from './mask-shapes.js';
import type { Planner } from './planner.js';
import { recolored, silhouette } from './recoloring.js';
import { interrupted } from './trimming.js';

const TO_WHITE = [0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0];

export function masked(
  figures: Figure[],
  group: DrawingGroup,
  { layers }: DrawingMask,
  outer: Vantage,
  planner: Planner,
): Figure[] {
  if (figures.length === 0) return figures;
  const sight = intersectBoxes(outer.sight, inflateBox(boundsOfAll(figures), 1 / outer.scale));
  if (sight === undefined) return [];
  const vantage = { ...outer, sight, isClipped: false, isTarget: false };
  const contentOf = (layer: MaskLayer): Figure[] => planner.plan(layer.content, vantage);
  const [lowest] = layers;
  if (layers.length === 1 && lowest.mode !== 'alpha') {
    const isLinear = lowest.mode === 'linear-luminance';
    const content = isLinear ? contentOf(lowest) : maskInWhite(contentOf(lowest));
    return clippedInstead(figures, content, outer) ?? under(figures, content, isLinear);
  }
  let coverage: Figure[] = [];
  for (const layer of layers) {
    const { mode, composite } = layer;
    const white =
      mode === 'alpha'
        ? whitened(contentOf(layer))
        : under([whiteBox(sight)], contentOf(layer), mode === 'linear-luminance');
    if (composite === 'subtract' || composite === 'exclude') {
      planner.report(group, `mask-composite: ${composite} has no portable form, so layers add up`);
    }
    coverage = composite === 'intersect' ? under(white, coverage) : [...coverage, ...white];
  }
  return clippedInstead(figures, coverage, outer) ?? under(figures, coverage);
}

function clippedInstead(
  figures: Figure[],
  content: Figure[],
  vantage: Vantage,
): Figure[] | undefined {
  const clip = maskAsClip(content);
  if (clip === undefined) return undefined;
  const holes = boxHolesOf(content);
  const cut = figures.flatMap((figure) => interrupted(figure, holes));
  return clipped(cut, clip, { ...vantage, matrix: IDENTITY });
}

function under(children: Figure[], picture: readonly Figure[], isLinear = false): Figure[] {
  const content = groupFigure(picture);
  if (content === undefined || children.length === 0) return [];
  const bounds = intersectBoxes(boundsOfAll(children), content.bounds);
  return bounds ? [{ kind: 'group', children, mask: { content, isLinear }, bounds }] : [];
}

/** White content lets as much through by its luminance as by its alpha. */
function whitened(children: Figure[]): Figure[] {
  const silhouettes = recolored(children, silhouette(OPAQUE_WHITE));
  if (silhouettes !== undefined) return silhouettes;
  const region = boundsOfAll(children);
  const primitives = [
    { kind: 'color-matrix', values: TO_WHITE, inputs: ['source'], region, colorSpace: 'srgb' },
  ] as const;
  return [{ kind: 'group', children, filter: { primitives, region }, bounds: region }];
}

function whiteBox(bounds: Box): Figure {
  return {
    kind: 'path',
    segments: toPlainPath(boxOutline(bounds)),
    matrix: IDENTITY,
    fill: { paint: { kind: 'solid', color: OPAQUE_WHITE }, opacity: 1, rule: 'nonzero' },
    stroke: undefined,
    hasCrispEdges: false,
    bounds,
  };
}
