/** A filter keeps the space that it was given in, since its primitives measure in that. */

import type { DrawingFilter, FilterPrimitive } from '../../../drawing/filters/primitives.js';
import type { DrawingGroup } from '../../../drawing/nodes.js';
import { transformBox } from '../../../geometry/box.js';
import { IDENTITY, isIdentity } from '../../../geometry/matrix.js';
import {
  boundsOfAll,
  groupFigure,
  type Figure,
  type GroupFigure,
  type Vantage,
} from '../figures.js';
import { largestScaleOf } from '../scales.js';
import { filterAsShapes } from './filter-shapes.js';
import type { Planner } from './planner.js';

/** Batik refuses a file with any other mode in an `<feBlend>` than these. */
const OLD_BLEND_MODES: readonly string[] = ['normal', 'multiply', 'screen', 'darken', 'lighten'];

export function planFilter(
  group: DrawingGroup,
  filter: DrawingFilter,
  outer: Vantage,
  planner: Planner,
): Figure[] {
  const { matrix } = outer;
  const scale = outer.scale * largestScaleOf(matrix);
  const vantage = { ...outer, matrix: IDENTITY, sight: filter.region, scale, isClipped: false };
  const children = planner.planAll(group.children, vantage);
  const shapes = filterAsShapes(filter.primitives, children, vantage, planner);
  if (shapes !== undefined) {
    if (shapes.length === 0 || isIdentity(matrix)) return shapes;
    return [
      {
        kind: 'group',
        children: shapes,
        matrix,
        bounds: transformBox(matrix, boundsOfAll(shapes)),
      },
    ];
  }
  const pictures = new Map<number, GroupFigure>();
  for (const [index, primitive] of filter.primitives.entries()) {
    const picture =
      primitive.kind === 'image' && groupFigure(planner.plan(primitive.content, vantage));
    if (picture) pictures.set(index, picture);
  }
  planner.report(group, 'a filter stays, which some renderers ignore or only approximate');
  const primitives = filter.primitives.map((primitive): FilterPrimitive => {
    if (primitive.kind !== 'blend' || OLD_BLEND_MODES.includes(primitive.mode)) return primitive;
    const mode = /dodge|difference|exclusion/.test(primitive.mode) ? 'screen' : 'multiply';
    planner.report(group, `SVG 1.1 cannot blend by ${primitive.mode}, so a filter uses ${mode}`);
    return { ...primitive, mode };
  });
  const bounds = transformBox(matrix, filter.region);
  return [{ kind: 'group', children, matrix, filter: { ...filter, primitives, pictures }, bounds }];
}
