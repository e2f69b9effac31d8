/** The boxes of a formula: https://w3c.github.io/mathml-core/#box-model */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import type { TextWork } from '../../../text/work.js';
import { outlineOfBox, snapToPixels } from '../decor/rounded-box.js';
import { lengthAttribute } from '../../../svg/length-attributes.js';
import type { Ink } from '../../../values/color/ink.js';
import { solidInk, type Mark } from '../marks.js';
import type { MathMetrics } from './math-metrics.js';
import type { Operator } from './operators.js';

export interface MathExtent {
  readonly ascent: number;
  readonly descent: number;
}

export interface MathBox extends MathExtent {
  readonly width: number;
  /** How far a large operator leans over its subscript. */
  readonly italicCorrection?: number;
  /** Its marks, with the left end of its baseline at a point. */
  readonly paint: (x: number, y: number) => Mark[];
}

/** A box inside another, with its baseline `y` below the other's. */
export interface PlacedMath {
  readonly box: MathBox;
  readonly x: number;
  readonly y: number;
}

/** What a stretchy operator has to cover. */
export interface StretchTarget {
  readonly vertical?: MathExtent;
  readonly width?: number;
}

/** What the layout of one kind of element needs of the formula around it. */
export interface Formula {
  readonly work: TextWork;
  layOut(node: StyleNode, target?: StretchTarget): MathBox;
  /** The children that take part in layout. */
  childrenOf(node: StyleNode): readonly StyleNode[];
  /** The operator at its core, if the element is one or only embellishes one. */
  operatorOf(node: StyleNode): Operator | undefined;
  metricsOf(node: StyleNode): MathMetrics;
  reportUnsupported(node: StyleNode, message: string): void;
}

export function greatest<T>(items: readonly T[], measure: (item: T) => number, least = 0): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), least);
}

/** A box that is just tall enough for its parts. */
export function combine(parts: readonly PlacedMath[], width: number): MathBox {
  const least = parts.length === 0 ? 0 : -Infinity;
  return {
    width,
    ascent: greatest(parts, ({ box, y }) => box.ascent - y, least),
    descent: greatest(parts, ({ box, y }) => box.descent + y, least),
    paint: (x, y) => parts.flatMap((part) => part.box.paint(x + part.x, y + part.y)),
  };
}

export function centered(box: MathBox, width: number, y: number): PlacedMath {
  return { box, x: (width - box.width) / 2, y };
}

/** Undefined if the element is hidden. */
export function inkOf({ style }: StyleNode): Ink | undefined {
  return style.get('visibility') === 'visible' ? solidInk(style.get('color')) : undefined;
}

/** The bar of a fraction or a root, on whole pixels about its baseline. */
export function barBox(node: StyleNode, width: number, thickness: number): MathBox {
  const paint = (x: number, y: number): Mark[] => {
    const ink = inkOf(node);
    if (ink === undefined || thickness === 0) return [];
    const bar = snapToPixels({ x, y, width, height: thickness });
    const outline = outlineOfBox({ ...bar, y: bar.y - Math.floor(bar.height / 2) });
    return [{ kind: 'shape', outline, ink }];
  };
  return { width, ascent: 0, descent: 0, paint };
}

export function isDisplayStyle({ style }: StyleNode): boolean {
  return style.get('math-style') === 'normal';
}

/** Undefined unless the attribute is `true` or `false`. */
export function flagOf(node: StyleNode, name: string): boolean | undefined {
  const text = node.getAttribute(name)?.toLowerCase();
  return text === 'true' || text === 'false' ? text === 'true' : undefined;
}

/** MathML takes no bare number for a length, but for 0. */
export function mathLength(node: StyleNode, name: string, basis: number): number | undefined {
  return Number(node.getAttribute(name)) ? undefined : lengthAttribute(node, name, basis);
}
