/** https://drafts.fxtf.org/filter-effects-1/#FilterProperty */

import type { Drawing, Painter } from '../../canvas/painter.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { EMPTY_BOX, scalesOf, transformBox, type Box } from '../../geometry/box.js';
import { invert, multiply, scaling, type Matrix } from '../../geometry/matrix.js';
import type { BridgeContext } from '../bridge-context.js';
import type { EffectTarget, FilterEffect } from '../effects.js';
import type { PaintState } from '../paint-state.js';
import { grow, isEmpty, pixelsUnder } from './area.js';
import { FilterElement } from './filter-element.js';
import { filterFunction, functionRegion, type FilterFunction } from './functions.js';
import { FilterGraph } from './graph.js';
import { drawn, drawRaster } from './surfaces.js';
import { wireFilter, type Stage } from './wiring.js';

/** In shapes that could be painted in the time that it takes to prepare. */
const COST_OF_A_FUNCTION = 8;

/** For a filter that is reached again through one of its own images. */
const CYCLIC: FilterEffect = { region: () => undefined, paint: () => undefined };

/** As in Chromium, a reference that leads to no filter is ignored. */
export function createFilter(node: StyleNode, context: BridgeContext): FilterEffect | undefined {
  const items: (FilterElement | FilterFunction)[] = [];
  for (const filter of node.style.get('filter')) {
    if (filter.kind !== 'url') {
      items.push(filter);
      continue;
    }
    const target = context.resolve(node, filter.url, ['filter']);
    if (target === undefined) continue;
    const element = context.resource(target, () => new FilterElement(target, context));
    if (element === undefined) return CYCLIC;
    items.push(element);
  }
  return items.length === 0 ? undefined : new FilterList(items);
}

export class FilterList implements FilterEffect {
  constructor(private readonly items: readonly (FilterElement | FilterFunction)[]) {}

  region({ boundingBox = EMPTY_BOX, contentBounds = EMPTY_BOX }: EffectTarget): Box | undefined {
    const region = this.items.reduce(
      (input, item) =>
        item instanceof FilterElement ? item.region(boundingBox) : functionRegion(item, input),
      contentBounds,
    );
    return isEmpty(region) ? undefined : region;
  }

  paint(painter: Painter, target: EffectTarget, paintSource: Drawing, state: PaintState): void {
    const { boundingBox: box = EMPTY_BOX, contentBounds = EMPTY_BOX } = target;
    const { matrix, resolution } = painter;
    const isUpright = matrix.a > 0 && matrix.d > 0 && matrix.b === 0 && matrix.c === 0;
    const user = multiply(scaling(resolution, resolution), isUpright ? matrix : scaleOf(matrix));
    const toUser = invert(user);
    const fromDevice = invert(matrix);
    if (toUser === undefined || fromDevice === undefined) return;

    const graph = new FilterGraph();
    const setting = { user, box, state };
    let stage: Stage = {
      step: graph.add(drawn(paintSource, contentBounds, user), []),
      space: 'srgb',
    };
    for (const item of this.items) {
      painter.budget.spend(item instanceof FilterElement ? item.readingCost : COST_OF_A_FUNCTION);
      // Chromium applies a function in the colour space in which the filter before it ends.
      stage =
        item instanceof FilterElement
          ? wireFilter(item, stage, graph, setting)
          : { ...stage, step: graph.add(filterFunction(item, user, stage.space), [stage.step]) };
    }

    const visible = pixelsUnder(transformBox(multiply(user, fromDevice), painter.clipBox));
    const result = graph.render(stage.step, isUpright ? visible : grow(visible, 1, 1), painter);
    painter.scoped(() => {
      painter.transform(toUser);
      drawRaster(painter, result, !isUpright || painter.isVector);
    });
  }
}

/** Primitives work along the axes of user space, so a turn or a skew is left for the result. */
function scaleOf(matrix: Matrix): Matrix {
  const { x, y } = scalesOf(matrix);
  return scaling(x, y);
}
