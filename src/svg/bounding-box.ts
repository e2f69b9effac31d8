/** https://svgwg.org/svg2-draft/coords.html#BoundingBoxes */

import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import { memoizeByNode } from '../cascade/tree/node-memo.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { EMPTY_BOX, transformBox, unionBoxes, type Box } from '../geometry/box.js';
import { IDENTITY, multiply, translation, type Matrix } from '../geometry/matrix.js';
import { pathBounds } from '../geometry/path-bounds.js';
import type { PathSegment } from '../geometry/path.js';
import { svgReferenceBox, type GeometryBox } from '../values/shape/clip-path.js';
import { composeTransforms } from '../values/transform/transform.js';
import { renderedChildren } from './conditions.js';
import { instanceOf } from './instances.js';
import { outlineOf, placedBox } from './shapes.js';
import { strokeBounds } from '../geometry/stroke-bounds.js';
import {
  establishesViewport,
  isOutermost,
  viewportBox,
  viewportMatrix,
  viewportOf,
} from './viewport.js';

/** Both boxes come from one walk, since a child's transform may depend on either. */
interface Bounds {
  readonly 'fill-box': Box;
  readonly 'stroke-box': Box;
}

/** `unknown` is for what needs fonts or the size of a picture to be measured. */
export type Measurement = Bounds | 'empty' | 'unknown';

const TEXT = new Set(['text', 'tspan', 'textPath']);

/**
 * The box that `transform-box` or a `clip-path` names, in the node's own user space; for a `<use>`,
 * that is after its `x` and `y`. Undefined if it cannot be known, as for text.
 */
export function referenceBox(node: StyleNode, kind: GeometryBox): Box | undefined {
  return WITHOUT_FONTS.referenceBox(node, kind);
}

/** The box that the node's `transform-box` names. */
export function transformBoxOf(node: StyleNode): Box | undefined {
  return referenceBox(node, node.style.get('transform-box'));
}

/** What a container draws: its children, or the instance of a `<use>`. */
export function contentOf<E>(node: StyleNode<E>): StyleNode<E>[] {
  if (node.localName !== 'use') return renderedChildren(node, node.tree.language);
  const instance = instanceOf(node);
  return instance === undefined || instance.style.get('display') === 'none' ? [] : [instance];
}

/** What moves a node's content apart from its transform: a viewport, or a `<use>`'s `x` and `y`. */
export function contentMatrix(node: StyleNode): Matrix {
  if (establishesViewport(node)) return viewportMatrix(node);
  return node.localName === 'use'
    ? translation(node.style.get('x'), node.style.get('y'))
    : IDENTITY;
}

/** The box around a shape's stroke, or around its fill if it has none. */
function strokedBox(outline: readonly PathSegment[], style: ComputedStyle): Box | undefined {
  const fill = pathBounds(outline);
  const width = style.get('stroke-width');
  if (fill === undefined || width === 0 || style.get('stroke').kind === 'none') return fill;
  const stroke = strokeBounds(outline, {
    width,
    cap: style.get('stroke-linecap'),
    join: style.get('stroke-linejoin'),
    miterLimit: style.get('stroke-miterlimit'),
  });
  return unionBoxes(fill, stroke ?? fill);
}

function selectBox(node: StyleNode, kind: GeometryBox, get: () => Measurement): Box | undefined {
  if (isOutermost(node)) return viewportBox(node);
  const name = svgReferenceBox(kind);
  if (name === 'view-box') {
    const { width, height } = viewportOf(node);
    return { x: 0, y: 0, width, height };
  }
  const measurement = get();
  if (measurement === 'unknown') return undefined;
  return measurement === 'empty' ? EMPTY_BOX : measurement[name];
}

/** Measures elements, and also text if it is told how. */
export class BoxRuler {
  readonly #measureText: (node: StyleNode) => Measurement;
  /** Each of many nested groups may ask for its box. */
  readonly #contentBounds = memoizeByNode((node: StyleNode) => this.#measureContent(node));

  constructor(measureText: (node: StyleNode) => Measurement = () => 'unknown') {
    this.#measureText = measureText;
  }

  referenceBox(node: StyleNode, kind: GeometryBox): Box | undefined {
    return selectBox(node, kind, () => this.#measure(node));
  }

  #measure(node: StyleNode): Measurement {
    const { localName, style } = node;
    if (TEXT.has(localName)) return this.#measureText(node);
    if (localName === 'image' && [style.get('width'), style.get('height')].includes('auto')) {
      return 'unknown';
    }
    if (localName === 'image' || localName === 'foreignObject') {
      return boundsOf(placedBox(style), placedBox(style));
    }
    const outline = outlineOf(node);
    if (outline === undefined) return this.#contentBounds(node);
    return boundsOf(pathBounds(outline), strokedBox(outline, style));
  }

  #measureContent(node: StyleNode): Measurement {
    let fill: Box | undefined;
    let stroke: Box | undefined;
    for (const child of contentOf(node)) {
      const bounds = this.#measure(child);
      if (bounds === 'unknown') return bounds;
      if (bounds === 'empty') continue;
      const box = selectBox(child, child.style.get('transform-box'), () => bounds) ?? EMPTY_BOX;
      const transform = child.style.moved(composeTransforms(child.style.transforms, box));
      const matrix = multiply(transform, contentMatrix(child));
      fill = include(fill, transformBox(matrix, bounds['fill-box']));
      stroke = include(stroke, transformBox(matrix, bounds['stroke-box']));
    }
    return boundsOf(fill, stroke);
  }
}

const WITHOUT_FONTS = new BoxRuler();

function boundsOf(fill: Box | undefined, stroke: Box | undefined): Measurement {
  if (fill === undefined || stroke === undefined) return 'empty';
  return { 'fill-box': fill, 'stroke-box': stroke };
}

export function include(whole: Box | undefined, part: Box): Box {
  return whole === undefined ? part : unionBoxes(whole, part);
}
