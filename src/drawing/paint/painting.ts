/** https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint */

import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import type { StyleData } from '../../cascade/computed/style-data.js';
import { PROPERTIES } from '../../cascade/properties/table.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { inflateBox, type Box } from '../../geometry/box.js';
import type { Paint } from '../../values/paint.js';
import type { DrawingFill, DrawingPaint, DrawingStroke } from '../nodes.js';
import type { Resolver } from '../resolver.js';
import { CONTEXT_PAINTS } from './context.js';
import { createGradient } from './gradient.js';
import { createPattern } from './pattern.js';
import { TRANSPARENT } from './server.js';

export type StrokeShape = Omit<DrawingStroke, 'paint' | 'opacity'>;

export interface Painting {
  readonly fill: DrawingFill | undefined;
  readonly stroke: DrawingStroke | undefined;
}

export const UNPAINTED: Painting = { fill: undefined, stroke: undefined };

const SERVERS = ['linearGradient', 'radialGradient', 'pattern'];
const SOLID: readonly number[] = [];

/** How an element fills and strokes something with a bounding box, be it a shape or text. */
export function paintingOf(node: StyleNode, box: Box | undefined, resolver: Resolver): Painting {
  const known = resolver.paintings.get(node.data);
  if (known !== undefined) return known;
  const painting = resolvePainting(node, box, resolver);
  if (isSameEverywhere(node.data)) resolver.paintings.set(node.data, painting);
  return painting;
}

/** A paint server measures the element's box, and a percentage its viewport. */
function isSameEverywhere(data: StyleData): boolean {
  const fill = data.get(PROPERTIES.fill).kind;
  const stroke = data.get(PROPERTIES.stroke).kind;
  if (fill !== 'color' && fill !== 'none') return false;
  if (stroke !== 'color') return stroke === 'none';
  const dashes = PROPERTIES['stroke-dasharray'];
  return (
    typeof data.get(PROPERTIES['stroke-width']) === 'number' && data.get(dashes) === dashes.initial
  );
}

function resolvePainting(node: StyleNode, box: Box | undefined, resolver: Resolver): Painting {
  const { style } = node;
  if (style.get('visibility') !== 'visible') return UNPAINTED;
  const fill = resolvePaint(style.get('fill'), node, box, resolver);
  const stroke = resolvePaint(style.get('stroke'), node, box, resolver);
  const shape = stroke && strokeShapeOf(style);
  return {
    fill: fill && { paint: fill, opacity: style.get('fill-opacity'), rule: style.get('fill-rule') },
    stroke: shape && strokeOf(stroke, style.get('stroke-opacity'), shape),
  };
}

function strokeOf(paint: DrawingPaint, opacity: number, shape: StrokeShape): DrawingStroke {
  const { width, cap, join, miterLimit, dashes, dashOffset } = shape;
  return { paint, opacity, width, cap, join, miterLimit, dashes, dashOffset };
}

export function resolvePaint(
  paint: Paint,
  node: StyleNode,
  box: Box | undefined,
  resolver: Resolver,
): DrawingPaint | undefined {
  switch (paint.kind) {
    case 'none':
      return undefined;
    case 'color':
      return { kind: 'solid', color: paint.color };
    case 'context-fill':
    case 'context-stroke':
      resolver.pending.add('context-paint');
      return CONTEXT_PAINTS[paint.kind];
    case 'url': {
      const target = resolver.follow(node, paint.url, SERVERS);
      const create = target?.localName === 'pattern' ? createPattern : createGradient;
      const served = target && resolver.resource(target, create)?.(box);
      if (served !== undefined) return served === TRANSPARENT ? undefined : served;
      return paint.fallback ? resolvePaint(paint.fallback, node, box, resolver) : undefined;
    }
  }
}

/** Undefined if the stroke has no width. */
export function strokeShapeOf(style: ComputedStyle): StrokeShape | undefined {
  const width = style.get('stroke-width');
  if (!(width > 0)) return undefined;
  const dashes = evenDashes(style.get('stroke-dasharray'));
  return {
    width,
    cap: style.get('stroke-linecap'),
    join: style.get('stroke-linejoin'),
    miterLimit: style.get('stroke-miterlimit'),
    dashes,
    dashOffset: dashes === SOLID ? 0 : style.get('stroke-dashoffset'),
  };
}

/** Dashes without a gap between them are a solid line. */
function evenDashes(given: readonly number[]): readonly number[] {
  const dashes = given.length % 2 === 0 ? given : [...given, ...given];
  return dashes.some((length, index) => index % 2 === 1 && length > 0) ? dashes : SOLID;
}

export function scaleDashes<Stroke extends StrokeShape>(stroke: Stroke, factor: number): Stroke {
  const dashes = stroke.dashes.map((length) => length * factor);
  return { ...stroke, dashes, dashOffset: stroke.dashOffset * factor };
}

/** Holds what is painted of an outline with a box. Without `hasCorners`, no miter can stick out. */
export function paintedBounds(
  box: Box | undefined,
  { fill, stroke }: Painting,
  hasCorners = true,
): Box | undefined {
  if (box === undefined || stroke === undefined) return fill && box;
  const miter = hasCorners && stroke.join === 'miter' ? stroke.miterLimit : 1;
  const reach = Math.max(miter, stroke.cap === 'square' ? Math.SQRT2 : 1);
  return inflateBox(box, (reach * stroke.width) / 2);
}
