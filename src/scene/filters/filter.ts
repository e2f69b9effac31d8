/** Runs the primitives of a filter on pixels. */

import type { PaintCall, Painter } from '../../canvas/painter.js';
import type {
  DrawingFilter,
  FilterInput,
  FilterPrimitive,
} from '../../drawing/filters/primitives.js';
import { outerBoundsOf } from '../../drawing/groups.js';
import type { DrawingNode } from '../../drawing/nodes.js';
import { EMPTY_BOX, scalesOf, transformBox, type Box, type Point } from '../../geometry/box.js';
import { invert, multiply, scaling, type Matrix } from '../../geometry/matrix.js';
import { grow, isEmpty, pixelsUnder } from './area.js';
import { blending } from './blend.js';
import { colorMatrix } from './color-matrix.js';
import { componentTransfer } from './component-transfer.js';
import { arithmeticComposite, composite } from './composite.js';
import { convolution } from './convolve-matrix.js';
import { displacementMap } from './displacement-map.js';
import { dropShadow } from './drop-shadow.js';
import { flood } from './flood.js';
import { gaussianBlur } from './gaussian-blur.js';
import { FilterGraph } from './graph.js';
import { lighting } from './lighting.js';
import { merge } from './merge.js';
import { morphology } from './morphology.js';
import { offset } from './offset.js';
import type { Operation, Placement, Step } from './operation.js';
import { SOURCE_ALPHA } from './source-alpha.js';
import { drawn, drawRaster } from './surfaces.js';
import { tiling } from './tile.js';
import { turbulence } from './turbulence.js';

/** What a filter works on. Whoever is given a painter here finds it in the filter's user space. */
export interface FilterSources {
  readonly paintSource: PaintCall;
  readonly sourceBounds: Box | undefined;
  /** Paints the content of an `<feImage>`. */
  paintNode(painter: Painter, node: DrawingNode): void;
}

/** In shapes that could be painted in the time that it takes to prepare. */
const COST_OF_A_PRIMITIVE = 8;

export function paintFiltered(
  painter: Painter,
  filter: DrawingFilter,
  sources: FilterSources,
): void {
  const { matrix, resolution } = painter;
  const isUpright = matrix.a > 0 && matrix.d > 0 && matrix.b === 0 && matrix.c === 0;
  const user = multiply(scaling(resolution, resolution), isUpright ? matrix : scaleOf(matrix));
  const [toUser, fromDevice] = [invert(user), invert(matrix)];
  if (toUser === undefined || fromDevice === undefined) return;
  painter.budget.spend(COST_OF_A_PRIMITIVE * filter.primitives.length);
  const graph = new FilterGraph();
  const output = wire(filter, graph, user, sources);
  const visible = pixelsUnder(transformBox(multiply(user, fromDevice), painter.clipBox));
  const result = graph.render(output, isUpright ? visible : grow(visible, 1, 1), painter);
  painter.scoped(() => {
    painter.transform(toUser);
    drawRaster(painter, result, !isUpright || painter.isVector);
  });
}

/** Primitives work along the axes of user space, so a turn or a skew is left for the result. */
function scaleOf(matrix: Matrix): Matrix {
  const { x, y } = scalesOf(matrix);
  return scaling(x, y);
}

/** Chromium clips each result to its region, but lets primitives read the source beyond that. */
function wire(
  filter: DrawingFilter,
  graph: FilterGraph,
  user: Matrix,
  sources: FilterSources,
): Step {
  const { primitives } = filter;
  const source = graph.add(drawn(sources.paintSource, sources.sourceBounds ?? EMPTY_BOX, user), []);
  const steps = new Map<FilterInput, Step>([
    ['source', source],
    ['source-alpha', graph.add(SOURCE_ALPHA, [source])],
  ]);
  const pixelsOf = (region: Box): Box =>
    isEmpty(region) ? EMPTY_BOX : pixelsUnder(transformBox(user, region));
  let last = source;
  primitives.forEach((primitive, index) => {
    const { inputs, region, colorSpace: space } = primitive;
    const [first] = inputs;
    const clip = pixelsOf(region);
    const operation =
      primitive.kind === 'tile'
        ? tiling(pixelsOf((typeof first === 'number' ? primitives[first] : filter).region))
        : operationOf(primitive, { user, space, clip }, sources);
    last = graph.add(
      operation,
      inputs.map((input) => steps.get(input) ?? source),
      clip,
    );
    steps.set(index, last);
  });
  return last;
}

function operationOf(
  primitive: Exclude<FilterPrimitive, { kind: 'tile' }>,
  placement: Placement,
  sources: FilterSources,
): Operation {
  const { user, space } = placement;
  const inPixels = ({ x, y }: Point): Point => ({ x: x * user.a, y: y * user.d });
  switch (primitive.kind) {
    case 'arithmetic':
      return arithmeticComposite(primitive.factors, space);
    case 'blend':
      return blending(primitive.mode, space);
    case 'color-matrix':
      return colorMatrix(primitive.values, space);
    case 'component-transfer':
      return componentTransfer(
        [primitive.red, primitive.green, primitive.blue, primitive.alpha],
        space,
      );
    case 'composite':
      return composite(primitive.operator, space);
    case 'convolve-matrix':
      return convolution(primitive, placement);
    case 'diffuse-lighting':
    case 'specular-lighting':
      return lighting(primitive, placement);
    case 'displacement-map':
      return displacementMap(
        inPixels(primitive.scale),
        [primitive.xChannel, primitive.yChannel],
        space,
      );
    case 'drop-shadow':
      return dropShadow(
        inPixels(primitive.offset),
        inPixels(primitive.deviation),
        primitive.color,
        space,
      );
    case 'flood':
      return flood(primitive.color);
    case 'gaussian-blur':
      return gaussianBlur(primitive.deviation.x * user.a, primitive.deviation.y * user.d, space);
    case 'image': {
      const { content } = primitive;
      return drawn(
        (on) => sources.paintNode(on, content),
        outerBoundsOf(content) ?? EMPTY_BOX,
        user,
      );
    }
    case 'merge':
      return merge(space);
    case 'morphology':
      return morphology(primitive.operator, inPixels(primitive.radius), space);
    case 'offset':
      return offset(inPixels(primitive.offset));
    case 'turbulence':
      return turbulence(primitive, placement);
  }
}
