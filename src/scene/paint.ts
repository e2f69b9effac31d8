/** https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint */

import { OPAQUE, solidBrush, transformBrush, type Brush } from '../canvas/brush.js';
import type { FillRule } from '../canvas/context-2d.js';
import type { Painter } from '../canvas/painter.js';
import type { Pen } from '../canvas/pen.js';
import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { Box } from '../geometry/box.js';
import { invert } from '../geometry/matrix.js';
import type { PaintOrder } from '../values/paint-order.js';
import type { Paint } from '../values/paint.js';
import type { BridgeContext } from './bridge-context.js';
import { createGradient } from './gradient.js';
import type { PaintState } from './paint-state.js';
import { createPattern } from './pattern.js';

/** A colour, a gradient or a pattern. */
export interface PaintSource {
  /** For an object with the given bounding box, under the painter's matrix. */
  brush(painter: Painter, box: Box | undefined, state: PaintState): Brush | undefined;
}

export interface Paints {
  readonly fill: PaintSource | undefined;
  readonly stroke: PaintSource | undefined;
}

/** How the style of an element fills and strokes, for shapes and text alike. */
export class Painting implements Paints {
  readonly fill: PaintSource | undefined;
  readonly stroke: PaintSource | undefined;
  /** Undefined if nothing is stroked. */
  readonly pen: Pen | undefined;
  readonly order: PaintOrder;
  readonly isVisible: boolean;
  readonly #fillOpacity: number;
  readonly #strokeOpacity: number;
  readonly #fillRule: FillRule;
  readonly #clipRule: FillRule;

  /** @internal */
  constructor(node: StyleNode, context: BridgeContext) {
    const { style } = node;
    this.fill = createPaint(style.get('fill'), node, context);
    this.stroke = createPaint(style.get('stroke'), node, context);
    this.pen = this.stroke && penOf(style);
    this.order = style.get('paint-order');
    this.isVisible = style.get('visibility') === 'visible';
    this.#fillOpacity = style.get('fill-opacity');
    this.#strokeOpacity = style.get('stroke-opacity');
    this.#fillRule = style.get('fill-rule');
    this.#clipRule = style.get('clip-rule');
  }

  rule(isClip: boolean): FillRule {
    return isClip ? this.#clipRule : this.#fillRule;
  }

  /** Opaque in a clip path. `target` is asked for its box only if the paint needs it. */
  fillBrush(painter: Painter, target: Boxed, state: PaintState, opacity = 1): Brush | undefined {
    if (state.isClip) return OPAQUE;
    return brushOf(this.fill, painter, target, state, opacity * this.#fillOpacity);
  }

  /** Undefined in a clip path. */
  strokeBrush(painter: Painter, target: Boxed, state: PaintState, opacity = 1): Brush | undefined {
    if (state.isClip || this.pen === undefined) return undefined;
    return brushOf(this.stroke, painter, target, state, opacity * this.#strokeOpacity);
  }
}

interface Boxed {
  readonly boundingBox: Box | undefined;
}

function brushOf(
  source: PaintSource | undefined,
  painter: Painter,
  target: Boxed,
  state: PaintState,
  opacity: number,
): Brush | undefined {
  if (source === undefined || opacity === 0) return undefined;
  const box = source instanceof SolidPaint ? undefined : target.boundingBox;
  const brush = source.brush(painter, box, state);
  return brush === undefined || opacity === 1 ? brush : { ...brush, opacity };
}

/** @internal Undefined if the stroke has no width. */
export function penOf(style: ComputedStyle): Pen | undefined {
  const width = style.get('stroke-width');
  if (!(width > 0)) return undefined;
  return {
    width,
    cap: style.get('stroke-linecap'),
    join: style.get('stroke-linejoin'),
    miterLimit: style.get('stroke-miterlimit'),
    dashes: style.get('stroke-dasharray'),
    dashOffset: style.get('stroke-dashoffset'),
  };
}

/** @internal */
export function createPaint(
  paint: Paint,
  node: StyleNode,
  context: BridgeContext,
): PaintSource | undefined {
  switch (paint.kind) {
    case 'none':
      return undefined;
    case 'color':
      return new SolidPaint(solidBrush(paint.color));
    case 'context-fill':
      return CONTEXT_FILL;
    case 'context-stroke':
      return CONTEXT_STROKE;
    case 'url': {
      const fallback = paint.fallback ? createPaint(paint.fallback, node, context) : undefined;
      const target = context.resolve(node, paint.url, SERVERS);
      const create = target?.localName === 'pattern' ? createPattern : createGradient;
      const server = target && context.resource(target, create);
      if (server === undefined || fallback === undefined) return server ?? fallback;
      return { brush: (...given) => server.brush(...given) ?? fallback.brush(...given) };
    }
  }
}

const SERVERS = ['linearGradient', 'radialGradient', 'pattern'];

class SolidPaint implements PaintSource {
  constructor(private readonly solid: Brush) {}

  brush(): Brush {
    return this.solid;
  }
}

const CONTEXT_FILL = contextPaint('fill');
const CONTEXT_STROKE = contextPaint('stroke');

/** A gradient or pattern stays in the user space and the box of the element that it comes from. */
function contextPaint(kind: keyof Paints): PaintSource {
  return {
    brush(painter, _box, { context }) {
      const source = context?.paints[kind];
      if (source instanceof SolidPaint) return source.brush();
      const inverse = context && invert(context.matrix);
      if (context === undefined || source === undefined || inverse === undefined) return undefined;
      const { matrix } = painter;
      painter.transform(inverse);
      const brush = source.brush(painter, context.owner.boundingBox, context.state);
      painter.setMatrix(matrix);
      return brush && transformBrush(inverse, brush);
    },
  };
}
